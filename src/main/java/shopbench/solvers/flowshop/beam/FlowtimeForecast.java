package shopbench.solvers.flowshop.beam;

import java.util.Arrays;
import java.util.stream.IntStream;
import shopbench.model.Permutations;
import shopbench.solvers.flowshop.FlowTimes;

/**
 * Jobs go to the front. A job's first trait is its size, which delays every job that is left. The second is its price in
 * the assignment of sizes to places, by which a job is cheapest at its place in the order of rising size.
 */
final class FlowtimeForecast extends Forecast {
    /** Keeps a bound with all its lags within an int. */
    private static final int MOST_LAG = 1_000_000_000;

    private final double cushion;
    private final double allPrices;
    private final double softnessScale;
    private final double idleWeight;
    private final double steadySlope;
    private final int lag;

    FlowtimeForecast(FlowTimes times, double[] whims) {
        super(times);
        Arrays.setAll(traits[0], job -> meanOf(job) - 0.45 * deviationOf(job) + 0.42 * frontLoadOf(job));
        int[] rising = Permutations.sortedBy(times.jobs(), job -> Math.round(1000 * traits[0][job]));
        double smaller = 0;
        for (int rank = 0; rank < rising.length; rank++) {
            double size = traits[0][rising[rank]];
            traits[1][rising[rank]] = smaller + size * (rising.length - rank);
            smaller += size;
        }
        allPrices = Arrays.stream(traits[1]).sum();
        lag = (int) Math.min((double) MOST_LAG / times.machines(), spread * (2.58 + 0.05 * whims[0]));
        cushion = ampleTime() + (double) lag * times.machines();
        softnessScale = 2.84 * StrictMath.exp(0.1 * whims[1]);
        idleWeight = 0.52 + 0.03 * whims[2];
        steadySlope = 0.17 + 0.05 * whims[3];
    }

    /** Positive if the job's work lies mostly on the first machines. */
    private double frontLoadOf(int job) {
        return IntStream.range(0, times.machines())
                .mapToDouble(machine -> nearness(machine) * times.of(job, machine))
                .average()
                .orElseThrow();
    }

    @Override
    Outlook at(int depth, Columns columns) {
        int left = times.jobs() - depth;
        double shareLeft = (double) left / times.jobs();
        double late = fewness(left);
        // A tick on the bounds delays all the jobs left. Dividing by that makes it the unit, as it is for makespan.
        double unit = (left + 0.5) * StrictMath.exp(idleWeight + 0.4 * shareLeft + 0.24 * late);
        double perSize = (0.43 - 0.08 * shareLeft) / unit;
        double perPrice = perSize * (0.57 - 0.09 * shareLeft);
        double perFlowtime = (1 + 1.59 * shareLeft) / unit;
        double use = useOfBuffers(left);
        double[] perTrait = {left * perSize, -perPrice};
        return new Outlook(
                Node.FRONT,
                (float) (spread * (2.27 + softnessScale * StrictMath.pow(left / 10.0, 1.06))),
                lag,
                new float[][] {leanings(steadySlope + 0.72 * shareLeft - 0.86 * late, 0.55, 0)},
                Buffers.of(spread, times.machines(), 2.9, use * (0.065 + 0.2 * late), 5.1, use * 0.068),
                perFlowtime,
                perTrait,
                prices(perTrait, perFlowtime, columns),
                cushion + allPrices * perPrice,
                traits);
    }
}
