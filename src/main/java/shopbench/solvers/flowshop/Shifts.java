package shopbench.solvers.flowshop;

import java.util.Arrays;

/**
 * For the job at each place of an order, a range of places to one side that it may move to, and once a {@link
 * ShiftKernel} has looked, the best of them. Among equals that is the nearest.
 */
final class Shifts {
    static final int UNKNOWN = -1;
    /** The most places that a kernel prices at once. */
    static final int MOST_LANES = 16;

    final FlowTimes times;
    final TimedOrder order;
    /** 1 towards the end of the order, -1 towards its beginning. */
    final int direction;

    // By place, with room for a last whole vector. A job with no range has its own place as the furthest.
    final int[] nearest;
    final int[] furthest;
    final int[] best;
    final int[] makespans;

    // A kernel's scratch, by machine and lane.
    final int[] fronts;
    final int[] laneTimes;
    final int[] jobInLane;
    final int[] laneMakespans = new int[MOST_LANES];

    Shifts(FlowTimes times, TimedOrder order, int direction) {
        this.times = times;
        this.order = order;
        this.direction = direction;
        int places = times.jobs() + MOST_LANES;
        nearest = new int[places];
        furthest = new int[places];
        best = new int[places];
        makespans = new int[places];
        fronts = new int[times.machines() * MOST_LANES];
        laneTimes = new int[places * times.machines()];
        jobInLane = new int[places];
        Arrays.fill(jobInLane, UNKNOWN);
    }

    void clear() {
        for (int place = 0; place < nearest.length; place++) {
            nearest[place] = place + direction;
            furthest[place] = place;
        }
        Arrays.fill(best, UNKNOWN);
        Arrays.fill(makespans, Integer.MAX_VALUE);
    }

    /** The head or the tail of the jobs that a job moving from that place leaves behind it. */
    int[] behind(int place) {
        return direction > 0 ? order.headBefore(place) : order.tailFrom(place + 1);
    }

    /** The tail or the head of the jobs beyond that place. */
    int[] beyond(int place) {
        return direction > 0 ? order.tailFrom(place + 1) : order.headBefore(place);
    }

    /** Kernels offer a job's places from the nearest outwards. */
    void consider(int from, int place, int makespan) {
        if (makespan < makespans[from]) {
            makespans[from] = makespan;
            best[from] = place;
        }
    }
}
