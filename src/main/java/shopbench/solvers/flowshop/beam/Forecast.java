package shopbench.solvers.flowshop.beam;

import java.util.stream.IntStream;
import shopbench.model.Objective;
import shopbench.solvers.flowshop.FlowTimes;

/**
 * Shopbench's own guide: an estimate of the value that a node will end with.
 *
 * <p>Its core is a <i>soft maximum</i> of the machines' bounds, so idle time costs most on the machines that are likely
 * to be critical, and it hardens into the true bound towards the leaves. To that come a leaning against idle time on the
 * machines near each end of the order, a reward for even {@link Buffers}, and a price for two <i>traits</i> of each placed
 * job. The constants were fitted on random shops; docs/methods.md says how.
 */
abstract sealed class Forecast permits MakespanForecast, FlowtimeForecast {
    static final int TRAITS = 2;
    static final int WHIMS = 8;

    final FlowTimes times;

    /** The standard deviation of the times, which is the unit of every softness. */
    final double spread;

    /** By trait and job. */
    final double[][] traits;

    Forecast(FlowTimes times) {
        this.times = times;
        traits = new double[TRAITS][times.jobs()];
        spread = Math.max(
                1,
                Math.sqrt(IntStream.range(0, times.jobs())
                        .mapToDouble(job -> StrictMath.pow(deviationOf(job), 2))
                        .average()
                        .orElseThrow()));
    }

    /** @param whims the amounts by which the constants are varied; 0 leaves them as fitted */
    static Forecast of(Objective objective, FlowTimes times, double[] whims) {
        return objective == Objective.MAKESPAN
                ? new MakespanForecast(times, whims)
                : new FlowtimeForecast(times, whims);
    }

    /** For children that have placed so many jobs. */
    abstract Outlook at(int depth, Columns columns);

    /** More than leanings, buffers and prices can take off a forecast. */
    final double ampleTime() {
        return 2
                * (IntStream.range(0, times.jobs()).mapToDouble(this::meanOf).sum() + spread * (times.machines() + 20));
    }

    final double meanOf(int job) {
        return (double) times.totalOf(job) / times.machines();
    }

    final double deviationOf(int job) {
        double mean = meanOf(job);
        double squares = 0;
        for (int machine = 0; machine < times.machines(); machine++) {
            squares += (times.of(job, machine) - mean) * (times.of(job, machine) - mean);
        }
        return Math.sqrt(squares / times.machines());
    }

    /** From 1 at a side's first machine to -1 at its last. */
    final double nearness(int machine) {
        return 1 - 2.0 * machine / Math.max(1, times.machines() - 1);
    }

    /** Weights along the line, from the first three Legendre shapes. They add up to about nothing. */
    final float[] leanings(double slope, double bow, double twist) {
        float[] weights = new float[times.machines()];
        for (int machine = 0; machine < weights.length; machine++) {
            double x = nearness(machine);
            weights[machine] =
                    (float) ((slope * x + bow * (x * x - 1.0 / 3) + twist * (x * x - 0.6) * x) / weights.length);
        }
        return weights;
    }

    final float[] prices(double[] perTrait, double perFlowtime, Columns columns) {
        float[] prices = new float[Columns.capacity(columns.count())];
        for (int column = 0; column < columns.count(); column++) {
            int job = columns.jobOf(column);
            prices[column] = (float) (perTrait[0] * traits[0][job]
                    + perTrait[1] * traits[1][job]
                    + perFlowtime * times.of(job, times.machines() - 1));
        }
        return prices;
    }

    /** Buffers are of no use once no job is left to draw on them. */
    static double useOfBuffers(int left) {
        return left / (left + 3.0);
    }

    /** Near 1 while the count is small beside the length of the line, and then falling towards 0. */
    final double fewness(int count) {
        return times.machines() / (double) (times.machines() + count);
    }
}
