package shopbench.solvers.nowait;

import java.util.Arrays;
import java.util.BitSet;
import shopbench.model.Objective;
import shopbench.model.Permutations;

/**
 * A whole or partial order with each job's start, from which any move is priced in constant time (section 5).
 *
 * <p>Places count from 1, with the dummy at 0 and after the last. A move keeps stretches of jobs together, and each
 * stretch slides as one: flowtime changes by each slide times its stretch's length, and makespan by the last slide.
 */
final class Tour {
    private final Delays delays;
    private final boolean flowtime;
    private final int[] jobs;
    private final int[] starts;
    private int size;
    private long value;

    Tour(Delays delays, Objective objective) {
        this.delays = delays;
        flowtime = objective == Objective.FLOWTIME;
        jobs = new int[delays.jobs() + 2];
        starts = new int[delays.jobs() + 2];
        Arrays.fill(jobs, delays.dummy());
    }

    int size() {
        return size;
    }

    long value() {
        return value;
    }

    int jobAt(int place) {
        return jobs[place];
    }

    int[] toArray() {
        return Arrays.copyOfRange(jobs, 1, size + 1);
    }

    BitSet jobsLeft() {
        BitSet left = new BitSet();
        left.set(0, delays.jobs());
        Arrays.stream(jobs, 1, size + 1).forEach(left::clear);
        return left;
    }

    int delayAfterLast(int job) {
        return delays.between(jobs[size], job);
    }

    /** A number for the edge from the job at one place to the job at another. */
    int edge(int fromPlace, int toPlace) {
        return jobs[fromPlace] * (delays.jobs() + 1) + jobs[toPlace];
    }

    void set(int[] order) {
        size = order.length;
        System.arraycopy(order, 0, jobs, 1, size);
        jobs[size + 1] = delays.dummy();
        retime();
    }

    /**
     * The change in value if the job were put in so that it stands at that place. For flowtime it leaves out the job's
     * own length, which every whole order has to pay.
     */
    long insertionChange(int job, int place) {
        long start = starts[place - 1] + (long) delays.between(jobs[place - 1], job);
        long slide = start + delays.between(job, jobs[place]) - starts[place];
        return flowtime ? start + (size - place + 1) * slide : slide;
    }

    void insert(int job, int place) {
        System.arraycopy(jobs, place, jobs, place + 1, ++size + 1 - place);
        jobs[place] = job;
        retime();
    }

    long shiftChange(int from, int to) {
        return from < to ? exchangeChange(from, from, to) : exchangeChange(to, from - 1, from);
    }

    void shift(int from, int to) {
        Permutations.shift(jobs, from, to);
        retime();
    }

    /** The change if the stretch from {@code first} to {@code middle} traded places with the next, up to {@code last}. */
    long exchangeChange(int first, int middle, int last) {
        long second = slide(0, first - 1, middle + 1);
        long former = slide(second, last, first);
        long rest = slide(former, middle, last + 1);
        return flowtime ? (last - middle) * second + (middle - first + 1) * former + (size - last) * rest : rest;
    }

    void exchange(int first, int middle, int last) {
        value += exchangeChange(first, middle, last);
        int[] former = Arrays.copyOfRange(jobs, first, middle + 1);
        System.arraycopy(jobs, middle + 1, jobs, first, last - middle);
        System.arraycopy(former, 0, jobs, first + last - middle, former.length);
        int startBehind = starts[last + 1];
        for (int place = first; place <= last + 1; place++) {
            starts[place] = starts[place - 1] + delays.between(jobs[place - 1], jobs[place]);
        }
        for (int place = last + 2, slide = starts[last + 1] - startBehind; place <= size + 1; place++) {
            starts[place] += slide;
        }
    }

    long swapChange(int early, int late) {
        if (late == early + 1) {
            return exchangeChange(early, early, late);
        }
        long advanced = slide(0, early - 1, late);
        long between = slide(advanced, late, early + 1);
        long delayed = slide(between, late - 1, early);
        long rest = slide(delayed, early, late + 1);
        return flowtime ? advanced + (late - early - 1) * between + delayed + (size - late) * rest : rest;
    }

    void swap(int early, int late) {
        Permutations.swap(jobs, early, late);
        retime();
    }

    /** How far the job at {@code place} slides if it follows the one at {@code before}, which has slid so far. */
    private long slide(long slideBefore, int before, int place) {
        return slideBefore + starts[before] + delays.between(jobs[before], jobs[place]) - starts[place];
    }

    private void retime() {
        long ends = 0;
        for (int place = 1; place <= size + 1; place++) {
            starts[place] = starts[place - 1] + delays.between(jobs[place - 1], jobs[place]);
            ends += starts[place - 1] + (long) delays.lengthOf(jobs[place - 1]);
        }
        value = flowtime ? ends : starts[size + 1];
    }
}
