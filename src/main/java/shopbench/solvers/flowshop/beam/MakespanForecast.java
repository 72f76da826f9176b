package shopbench.solvers.flowshop.beam;

import java.util.Arrays;
import shopbench.solvers.flowshop.FlowTimes;

/** Jobs go to the front and the back in turn. Their traits are their mean time and their times' deviation. */
final class MakespanForecast extends Forecast {
    private final double cushion;
    private final double softnessScale;
    private final double softnessPower;
    private final double steadySlope;
    private final double earlySlope;
    private final double steadyBow;
    private final double sizeReward;

    MakespanForecast(FlowTimes times, double[] whims) {
        super(times);
        Arrays.setAll(traits[0], this::meanOf);
        Arrays.setAll(traits[1], this::deviationOf);
        cushion = ampleTime();
        double length = Math.max(0.5, times.machines() / 20.0);
        softnessScale = 1.57 * StrictMath.pow(length, 0.94) * StrictMath.exp(0.5 * whims[0]);
        softnessPower = 0.6 + 0.15 * whims[1];
        steadySlope = 0.36 + 0.64 * StrictMath.log(length) + 0.15 * whims[2];
        earlySlope = 1.06 + 0.3 * whims[3];
        steadyBow = 0.07 + 0.2 * whims[4];
        sizeReward = 0.12 + 0.1 * whims[5];
    }

    @Override
    Outlook at(int depth, Columns columns) {
        int left = times.jobs() - depth;
        double shareLeft = (double) left / times.jobs();
        double early = fewness(depth - 1);
        double late = fewness(left);
        // Long and uneven jobs are hard to fit, so it pays to have them placed.
        double[] perTrait = {0.12 * shareLeft - 0.43 * early + 0.08 * late - sizeReward, 0.22 * shareLeft - 0.33};
        return new Outlook(
                depth % 2 == 1 ? Node.FRONT : Node.BACK,
                (float) (spread * (0.32 + softnessScale * StrictMath.pow(left / 10.0, softnessPower))),
                0,
                leanings(steadySlope + earlySlope * early + 0.07 * late, steadyBow + 0.23 * early, 0.55 - 0.44 * early),
                0,
                perTrait,
                prices(perTrait, 0, columns),
                cushion,
                traits);
    }
}
