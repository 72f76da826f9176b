package shopbench.solvers.flowshop;

import java.util.Arrays;
import shopbench.model.Permutations;

/** A whole or partial order of jobs with its heads and tails, from which any insertion is priced in O(machines). */
final class TimedOrder {
    private final FlowTimes times;
    private final int[] jobs;
    // heads[k] is for the first k jobs and tails[k] for the last k, so a change leaves those outside it valid.
    private final int[][] heads;
    private final int[][] tails;
    private final int[] sweep;
    private int size;

    TimedOrder(FlowTimes times) {
        this.times = times;
        jobs = new int[times.jobs()];
        sweep = new int[times.machines()];
        heads = new int[times.jobs() + 1][times.machines()];
        tails = new int[times.jobs() + 1][times.machines()];
    }

    int size() {
        return size;
    }

    int jobAt(int place) {
        return jobs[place];
    }

    int[] toArray() {
        return Arrays.copyOf(jobs, size);
    }

    /** The head of the jobs before that place. Not a copy. */
    int[] headBefore(int place) {
        return heads[place];
    }

    /** The tail of the jobs from that place on. Not a copy. */
    int[] tailFrom(int place) {
        return tails[size - place];
    }

    int makespan() {
        return heads[size][times.machines() - 1];
    }

    void set(int[] order) {
        size = order.length;
        System.arraycopy(order, 0, jobs, 0, size);
        retime(0, size - 1);
    }

    void insert(int job, int place) {
        jobs[size] = job;
        Permutations.shift(jobs, size++, place);
        retime(place, place);
    }

    int remove(int place) {
        int job = jobs[place];
        Permutations.shift(jobs, place, --size);
        retime(place, place - 1);
        return job;
    }

    /** The first of the places where the job would give the shortest makespan. */
    int bestPlaceFor(int job) {
        int best = 0;
        int shortest = Integer.MAX_VALUE;
        for (int place = 0; place <= size; place++) {
            int makespan = times.makespanThrough(heads[place], job, tailFrom(place));
            if (makespan < shortest) {
                shortest = makespan;
                best = place;
            }
        }
        return best;
    }

    /** Moves the job at that place to the first of the places that give the shortest makespan. */
    void shiftToBest(int from) {
        int job = jobs[from];
        int best = from;
        int shortest = makespan();
        System.arraycopy(tailFrom(from + 1), 0, sweep, 0, sweep.length);
        for (int place = from - 1; place >= 0; place--) {
            int makespan = times.passBackwards(heads[place], job, jobs[place], sweep);
            best = makespan <= shortest ? place : best;
            shortest = Math.min(shortest, makespan);
        }
        System.arraycopy(heads[from], 0, sweep, 0, sweep.length);
        for (int place = from + 1; place < size; place++) {
            int makespan = times.passForwards(sweep, jobs[place], job, tailFrom(place + 1));
            best = makespan < shortest ? place : best;
            shortest = Math.min(shortest, makespan);
        }
        if (best != from) {
            shift(from, best);
        }
    }

    void swap(int early, int late) {
        Permutations.swap(jobs, early, late);
        retime(early, late);
    }

    void shift(int from, int to) {
        Permutations.shift(jobs, from, to);
        retime(Math.min(from, to), Math.max(from, to));
    }

    private void retime(int firstChanged, int lastChanged) {
        for (int place = firstChanged; place < size; place++) {
            times.append(heads[place], jobs[place], heads[place + 1]);
        }
        for (int place = lastChanged; place >= 0; place--) {
            times.prepend(jobs[place], tailFrom(place + 1), tailFrom(place));
        }
    }
}
