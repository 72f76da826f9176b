package shopbench.solvers.flowshop;

import java.util.stream.IntStream;
import shopbench.model.Permutations;

/** The classical flow-shop heuristics that only sort the jobs. Ties go to the earlier job. */
final class SortingRules {
    private SortingRules() {}

    /**
     * Johnson's rule on two artificial machines, the sums of the first and of the last {@code span}: first the jobs that
     * are no longer on the first, by rising time there, and then the rest by falling time on the second.
     */
    static int[] johnson(FlowTimes times, int span) {
        return Permutations.sortedBy(times.jobs(), job -> {
            long first = sum(times, job, 0, span);
            long second = sum(times, job, times.machines() - span, times.machines());
            return first <= second ? first : Long.MAX_VALUE - second;
        });
    }

    /** By falling slope: jobs whose times grow along the route go first. */
    static int[] palmer(FlowTimes times) {
        int machines = times.machines();
        return Permutations.sortedBy(
                times.jobs(),
                job -> IntStream.range(0, machines)
                        .mapToLong(machine -> (machines - 2L * machine - 1) * times.of(job, machine))
                        .sum());
    }

    /** Johnson's two groups by the first and the last machine, each sorted by its shortest two neighbouring times. */
    static int[] gupta(FlowTimes times) {
        int last = times.machines() - 1;
        return Permutations.sortedBy(times.jobs(), job -> {
            long shortestPair = IntStream.range(0, last)
                    .mapToLong(machine -> sum(times, job, machine, machine + 2))
                    .min()
                    .orElse(0);
            return times.of(job, 0) < times.of(job, last) ? shortestPair : Long.MAX_VALUE - shortestPair;
        });
    }

    private static long sum(FlowTimes times, int job, int from, int to) {
        long sum = 0;
        for (int machine = from; machine < to; machine++) {
            sum += times.of(job, machine);
        }
        return sum;
    }
}
