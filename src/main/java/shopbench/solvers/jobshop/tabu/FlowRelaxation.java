package shopbench.solvers.jobshop.tabu;

import java.util.Arrays;
import java.util.stream.IntStream;
import shopbench.solvers.jobshop.JobTimes;

/**
 * A smooth estimate of the makespan if all machines took the jobs in one order. It counts only the paths that run along
 * one machine up to a job, along that job's route, and along a second machine to the end: Johnson's two-machine problem,
 * for all pairs of machines at once.
 *
 * <p>A path weighs e to the power of its length over a softness, and an order's weight is that of all its paths. So
 * lengths multiply, and every path counts, the longest most.
 */
final class FlowRelaxation {
    /** In mean operations. */
    private static final double SOFTNESS = 4;

    /** No path is longer than so many softnesses, which keeps its weight within a double. */
    private static final double LONGEST_PATH = 600;

    private final JobTimes times;
    private final double[] weight;
    private final double[] inverseWeight;
    /** By machine: the weight of all its work. */
    private final double[] loads;

    FlowRelaxation(JobTimes times) {
        this.times = times;
        double longest = 2.0
                        * Arrays.stream(times.onMachine)
                                .mapToLong(this::workOf)
                                .max()
                                .orElse(0)
                + IntStream.range(0, times.firstOperations.length)
                        .mapToLong(job -> workOf(times.routeOf(job).toArray()))
                        .max()
                        .orElse(0);
        double softness =
                Math.max(Double.MIN_NORMAL, Math.max(SOFTNESS * times.meanDuration(), longest / LONGEST_PATH));
        weight = Arrays.stream(times.duration)
                .mapToDouble(time -> StrictMath.exp(time / softness))
                .toArray();
        inverseWeight = Arrays.stream(weight).map(each -> 1 / each).toArray();
        loads = Arrays.stream(times.onMachine)
                .mapToDouble(all -> StrictMath.exp(workOf(all) / softness))
                .toArray();
    }

    private long workOf(int[] operations) {
        return Arrays.stream(operations)
                .mapToLong(operation -> times.duration[operation])
                .sum();
    }

    /** For each place, the order's weight if its last job were moved there. */
    double[] weightsWithLastJobAt(int[] order) {
        int others = order.length - 1;
        int moved = order[others];
        double[] weights = new double[order.length];
        double[] behindIt = new double[order.length];
        // By machine, the work before a job and after it, while the moved job is still to come and once it is past.
        double[] before = new double[times.machines];
        Arrays.fill(before, 1);
        double[] after = loads.clone();
        double[] beforeOncePast = scaled(before.clone(), moved, weight);
        double[] afterOncePast = scaled(after.clone(), moved, inverseWeight);
        double aheadOfIt = 0;
        for (int place = 0; place < others; place++) {
            int job = order[place];
            weights[place] = aheadOfIt + pathsThrough(moved, before, afterOncePast);
            aheadOfIt += pathsThrough(job, before, scaled(after, job, inverseWeight));
            behindIt[place] = pathsThrough(job, beforeOncePast, scaled(afterOncePast, job, inverseWeight));
            scaled(before, job, weight);
            scaled(beforeOncePast, job, weight);
        }
        weights[others] = aheadOfIt + pathsThrough(moved, before, afterOncePast);
        for (int place = others - 1; place >= 0; place--) {
            behindIt[place] += behindIt[place + 1];
            weights[place] += behindIt[place];
        }
        return weights;
    }

    /** Adds the job's work to each machine's, or with the inverse weights takes it off. Returns the same array. */
    private double[] scaled(double[] byMachine, int job, double[] factors) {
        for (int operation = times.firstOperations[job];
                operation != times.none;
                operation = times.jobNext[operation]) {
            byMachine[times.machine[operation]] *= factors[operation];
        }
        return byMachine;
    }

    private double pathsThrough(int job, double[] before, double[] after) {
        double arriving = 0;
        double leaving = 0;
        for (int operation = times.firstOperations[job];
                operation != times.none;
                operation = times.jobNext[operation]) {
            int machine = times.machine[operation];
            arriving = (arriving + before[machine]) * weight[operation];
            leaving += arriving * after[machine];
        }
        return leaving;
    }
}
