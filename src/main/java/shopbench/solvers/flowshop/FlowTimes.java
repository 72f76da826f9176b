package shopbench.solvers.flowshop;

import java.util.Arrays;
import shopbench.model.Shop;

/**
 * A flow shop's times in one flat array, and the recurrences on them.
 *
 * <p>A <i>head</i> holds, for each machine, when it ends a sequence of jobs. A <i>tail</i> holds how long a sequence
 * takes from its start on each machine to its end on the last.
 */
public final class FlowTimes {
    private final int jobs;
    private final int machines;
    private final int[] times;

    public FlowTimes(Shop shop) {
        jobs = shop.jobCount();
        machines = shop.machineCount();
        times = new int[shop.operationCount()];
        Arrays.setAll(times, operation -> Math.toIntExact(shop.usualDuration(operation)));
    }

    public int jobs() {
        return jobs;
    }

    public int machines() {
        return machines;
    }

    public int of(int job, int machine) {
        return times[job * machines + machine];
    }

    public int totalOf(int job) {
        return Arrays.stream(times, job * machines, (job + 1) * machines).sum();
    }

    /** The head after one more job. {@code result} may be {@code head} itself. */
    void append(int[] head, int job, int[] result) {
        int row = job * machines;
        int end = 0;
        for (int machine = 0; machine < machines; machine++) {
            end = Math.max(end, head[machine]) + times[row + machine];
            result[machine] = end;
        }
    }

    /** The tail with one more job before it. {@code result} may be {@code tail} itself. */
    void prepend(int job, int[] tail, int[] result) {
        int row = job * machines;
        int length = 0;
        for (int machine = machines - 1; machine >= 0; machine--) {
            length = Math.max(length, tail[machine]) + times[row + machine];
            result[machine] = length;
        }
    }

    /** The makespan with the job between a head and a tail (Taillard 1990). */
    int makespanThrough(int[] head, int job, int[] tail) {
        int row = job * machines;
        int end = 0;
        int makespan = 0;
        for (int machine = 0; machine < machines; machine++) {
            end = Math.max(end, head[machine]) + times[row + machine];
            makespan = Math.max(makespan, end + tail[machine]);
        }
        return makespan;
    }
}
