package shopbench.solvers.jobshop.tabu;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Queue;
import shopbench.model.Permutations;
import shopbench.model.Problem;
import shopbench.solvers.jobshop.JobTimes;

/** The makespan if one machine could interrupt its operations and all others had no limit: Jackson's preemptive schedule. */
public final class PreemptiveBound {
    private PreemptiveBound() {}

    /** Nothing, for any problem but a plain job shop's makespan. */
    public static OptionalLong boundFor(Problem problem) {
        return new TabuSolver().spec().objectionTo(problem).isEmpty()
                ? OptionalLong.of(of(new JobTimes(problem.shop())))
                : OptionalLong.empty();
    }

    static long of(JobTimes times) {
        int[] heads = new int[times.none + 1];
        int[] tails = new int[times.none + 1];
        for (int operation = 0, mirrored = times.none - 1; operation < times.none; operation++, mirrored--) {
            int before = times.jobPrevious[operation];
            int after = times.jobNext[mirrored];
            heads[operation] = heads[before] + times.duration[before];
            tails[mirrored] = tails[after] + times.duration[after];
        }
        int[] workLeft = times.duration.clone();
        return Arrays.stream(times.onMachine)
                .mapToLong(operations -> onMachine(operations, heads, tails, workLeft))
                .max()
                .orElse(0);
    }

    /** At every moment the machine works on the ready operation with the longest tail. */
    private static long onMachine(int[] operations, int[] heads, int[] tails, int[] workLeft) {
        int[] arrivals = Permutations.sortedBy(operations.length, index -> heads[operations[index]]);
        Queue<Integer> ready = new PriorityQueue<>(Comparator.comparingInt(operation -> -tails[operation]));
        long time = 0;
        long bound = 0;
        for (int arrived = 0; arrived <= arrivals.length; arrived++) {
            long next = arrived < arrivals.length ? heads[operations[arrivals[arrived]]] : Long.MAX_VALUE;
            while (!ready.isEmpty() && workLeft[ready.element()] <= next - time) {
                time += workLeft[ready.element()];
                bound = Math.max(bound, time + tails[ready.remove()]);
            }
            if (arrived < arrivals.length) {
                if (!ready.isEmpty()) {
                    workLeft[ready.element()] -= (int) (next - time);
                }
                time = next;
                ready.add(operations[arrivals[arrived]]);
            }
        }
        return bound;
    }
}
