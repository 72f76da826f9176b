package shopbench.solvers.flowshop.beam;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import shopbench.solvers.flowshop.FlowTimes;

/**
 * Jobs go to the front and the back in runs, each about twice as long as the one before. So both ends of the order have
 * an early pick of the jobs, and yet the beam's width is mostly spent on one end at a time. A job's traits are its mean
 * time and its times' deviation.
 */
final class MakespanForecast extends Forecast {
    /** By depth: where the job goes. */
    private final int[] sides;
    /** By side and depth: how many jobs are there. */
    private final int[][] placed;

    /** The logarithm of the machines' number over 20, within the range that was fitted. */
    private final double length;

    private final double cushion;
    private final double softnessScale;
    private final double steadySlope;
    private final double earlySlope;
    private final double steadyBow;
    private final double sizeReward;
    private final double bufferScale;

    MakespanForecast(FlowTimes times, double[] whims) {
        super(times);
        Arrays.setAll(traits[0], this::meanOf);
        Arrays.setAll(traits[1], this::deviationOf);
        cushion = ampleTime();
        length = StrictMath.log(Math.max(0.5, Math.min(4, times.machines() / 20.0)));
        double dominance = dominanceOfBottleneck();
        softnessScale = 1.54 * StrictMath.exp(1.01 * length - 0.5 * dominance + 0.6 * whims[0]);
        bufferScale = StrictMath.exp(0.15 * whims[1]);
        steadySlope = 0.2 + 0.56 * length - 0.7 * dominance + 0.1 * whims[2];
        earlySlope = 1.01 + 0.63 * length - 0.35 * dominance + 0.2 * whims[3];
        steadyBow = 0.12 + 0.14 * length + 0.15 * whims[4];
        sizeReward = 0.09 * length + 0.07 * whims[5];
        sides = sides(whims[6] < 0 ? Node.BACK : Node.FRONT, 0.51 + 0.07 * length + 0.1 * StrictMath.tanh(whims[7]));
        placed = new int[2][sides.length];
        for (int depth = 1; depth < sides.length; depth++) {
            placed[sides[depth]][depth] = placed[sides[depth]][depth - 1] + 1;
            placed[Node.opposite(sides[depth])][depth] = depth - placed[sides[depth]][depth];
        }
    }

    /** From 0, where the busiest machine has no more work than chance would give it, towards 1. */
    private double dominanceOfBottleneck() {
        IntSummaryStatistics loads =
                IntStream.range(0, times.machines()).map(times::loadOf).summaryStatistics();
        double usualIdleTime = spread * Math.sqrt((double) times.jobs() * times.machines());
        double excess = Math.max(0, (loads.getMax() - loads.getAverage()) / usualIdleTime - 0.4);
        return excess / (excess + 0.66);
    }

    private int[] sides(int lastSide, double shareBeforeLastRun) {
        int[] byDepth = new int[times.jobs() + 1];
        int side = lastSide;
        double turn = shareBeforeLastRun * times.jobs();
        for (int depth = times.jobs(); depth > 0; depth--) {
            for (; depth <= turn; turn *= 0.47) {
                side = Node.opposite(side);
            }
            byDepth[depth] = side;
        }
        return byDepth;
    }

    @Override
    Outlook at(int depth, Columns columns) {
        int left = times.jobs() - depth;
        double shareLeft = (double) left / times.jobs();
        double early = earliness(sides[depth], depth);
        double late = fewness(left);
        // Long and uneven jobs are hard to fit, so it pays to have them placed.
        double[] perTrait = {
            0.14 * shareLeft - 0.32 * early - 0.17 * late - sizeReward, 0.17 * shareLeft - 0.26 - 0.11 * length
        };
        double use = bufferScale * useOfBuffers(left);
        return new Outlook(
                sides[depth],
                (float) (spread * (0.32 + softnessScale * StrictMath.pow(left / 10.0, 0.58))),
                0,
                new float[][] {leaningsAt(Node.FRONT, depth), leaningsAt(Node.BACK, depth)},
                Buffers.of(
                        spread, times.machines(), 3.22, use * (0.42 + 0.38 * length + 0.04 * late), 5.82, use * 0.34),
                0,
                perTrait,
                prices(perTrait, 0, columns),
                cushion,
                traits);
    }

    private double earliness(int side, int depth) {
        return fewness(2 * placed[side][depth]);
    }

    private float[] leaningsAt(int side, int depth) {
        int left = times.jobs() - depth;
        double early = earliness(side, depth);
        double late = fewness(left);
        float[] leanings = leanings(
                steadySlope + earlySlope * early + (0.21 - 0.62 * length) * late,
                steadyBow + 0.4 * early - 0.21 * late,
                0.92 - 0.75 * early);
        leanings[leanings.length - 1] += (float) (0.5 * (1 - late) / leanings.length);
        return leanings;
    }
}
