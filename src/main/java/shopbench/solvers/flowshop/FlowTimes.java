package shopbench.solvers.flowshop;

import java.util.Arrays;
import java.util.stream.IntStream;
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
        this(
                shop.machineCount(),
                IntStream.range(0, shop.operationCount())
                        .map(operation -> Math.toIntExact(shop.usualDuration(operation)))
                        .toArray());
    }

    /** From times that are listed job by job. */
    public FlowTimes(int machines, int[] times) {
        jobs = times.length / machines;
        this.machines = machines;
        this.times = times.clone();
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

    /** All the work on one machine. */
    public int loadOf(int machine) {
        int load = 0;
        for (int cell = machine; cell < times.length; cell += machines) {
            load += times[cell];
        }
        return load;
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

    /** Adds {@code passed} to the head, and returns the makespan with the job between that and the tail. One sweep does both. */
    int passForwards(int[] head, int passed, int job, int[] tail) {
        int passedRow = passed * machines;
        int row = job * machines;
        int passedEnd = 0;
        int end = 0;
        int makespan = 0;
        for (int machine = 0; machine < machines; machine++) {
            passedEnd = Math.max(passedEnd, head[machine]) + times[passedRow + machine];
            head[machine] = passedEnd;
            end = Math.max(end, passedEnd) + times[row + machine];
            makespan = Math.max(makespan, end + tail[machine]);
        }
        return makespan;
    }

    /** The mirror of {@link #passForwards}: {@code passed} joins the tail. */
    int passBackwards(int[] head, int job, int passed, int[] tail) {
        int passedRow = passed * machines;
        int row = job * machines;
        int passedLength = 0;
        int length = 0;
        int makespan = 0;
        for (int machine = machines - 1; machine >= 0; machine--) {
            passedLength = Math.max(passedLength, tail[machine]) + times[passedRow + machine];
            tail[machine] = passedLength;
            length = Math.max(length, passedLength) + times[row + machine];
            makespan = Math.max(makespan, length + head[machine]);
        }
        return makespan;
    }
}
