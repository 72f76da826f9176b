package shopbench.solvers.jobshop.genetic;

import shopbench.model.Permutations;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.solvers.jobshop.JobTimes;
import shopbench.solvers.jobshop.OperationOrders;
import shopbench.solvers.jobshop.bottleneck.ShiftingBottleneck;

/** The order in which the shifting bottleneck procedure takes the machines, bred by cycle crossover (section 7.6.2). */
final class MachineOrderEncoding implements Encoding<int[]> {
    private final Run run;
    private final JobTimes times;

    MachineOrderEncoding(Run run) {
        this.run = run;
        times = new JobTimes(run.shop());
    }

    @Override
    public long bytesForAMember() {
        return (long) Integer.BYTES * times.machines;
    }

    @Override
    public Scored<int[]> random() {
        return decode(Permutations.random(times.machines, run.random()));
    }

    @Override
    public Scored<int[]> breed(int[] p0, int[] p1, boolean mutate) {
        int[] child = cycleCrossover(p0, p1, run.random().nextInt(p0.length));
        if (mutate) {
            Permutations.swap(
                    child, run.random().nextInt(child.length), run.random().nextInt(child.length));
        }
        return decode(child);
    }

    /** The places of the cycle through {@code start} come from p0, and all others from p1. */
    static int[] cycleCrossover(int[] p0, int[] p1, int start) {
        int[] placeInP0 = Permutations.inverse(p0);
        int[] child = p1.clone();
        int place = start;
        do {
            child[place] = p0[place];
            place = placeInP0[p1[place]];
        } while (place != start);
        return child;
    }

    private Scored<int[]> decode(int[] machines) {
        Scored<int[]> schedule = new ShiftingBottleneck(times, run).inOrder(machines);
        OperationOrders.offer(run, schedule.value(), schedule::solution);
        return new Scored<>(machines, schedule.value());
    }
}
