package shopbench.solvers.jobshop.tabu;

import shopbench.solvers.jobshop.CriticalBlocks;
import shopbench.solvers.jobshop.DisjunctiveGraph;

/**
 * The N7 moves at one end of a critical block: each operation to that end, and the operation at that end into the block.
 *
 * <p>A price is the <i>estimate</i> of Balas and Vazacopoulos (1998): the longest path through the operations that change
 * places, with all other heads and tails as they are. Going inwards, each move passes one operation more than the last,
 * so four running figures for the passed stretch price a move in constant time.
 *
 * <p>The names are those for a block's rear. For its front, time runs backwards: ends and tails trade places.
 */
final class BlockMoves {
    interface Listener {
        /** A move of the operation at one place of the path to another. It closes no cycle. */
        void offer(int from, int to, int estimate);
    }

    /** Keeps a step short where blocks have thousands of jobs. */
    private static final int LONGEST_MOVE = 64;

    private final CriticalBlocks path;
    private final Listener listener;
    private final int outwards;
    private final int none;
    private final int[] duration;
    private final int[] end;
    private final int[] tail;
    private final int[] jobPrevious;
    private final int[] jobNext;
    private final int[] machinePrevious;
    private final int[] machineNext;

    BlockMoves(DisjunctiveGraph graph, CriticalBlocks path, boolean atRear, Listener listener) {
        this.path = path;
        this.listener = listener;
        outwards = atRear ? 1 : -1;
        none = graph.times.none;
        duration = graph.times.duration;
        end = atRear ? graph.end : graph.tail;
        tail = atRear ? graph.tail : graph.end;
        jobPrevious = atRear ? graph.times.jobPrevious : graph.times.jobNext;
        jobNext = atRear ? graph.times.jobNext : graph.times.jobPrevious;
        machinePrevious = atRear ? graph.machinePrevious : graph.machineNext;
        machineNext = atRear ? graph.machineNext : graph.machinePrevious;
    }

    /** Offers the moves to the rear of the {@code count} operations before it. */
    void toRear(int rear, int count) {
        int last = path.operationAt(rear);
        int tailBehind = tail[machineNext[last]];
        // The passed stretch: its work, and its longest paths from a job, to a job, and from a job to a job.
        int work = 0;
        int fromJob = 0;
        int toJob = 0;
        int jobToJob = 0;
        int passed = last;
        for (int distance = 1; distance <= Math.min(count, LONGEST_MOVE); distance++) {
            int ready = end[jobPrevious[passed]];
            work += duration[passed];
            toJob = Math.max(toJob, tail[jobNext[passed]]) + duration[passed];
            fromJob = Math.max(fromJob, ready + work);
            jobToJob = Math.max(jobToJob, ready + toJob);
            int moved = machinePrevious[passed];
            int next = jobNext[moved];
            // This rules out a path from the job's next step to the passed operations, and so a cycle.
            if (next == none || (next != last && tail[next] - duration[next] < tail[last])) {
                int free = end[machinePrevious[moved]];
                int start = Math.max(Math.max(free + work, fromJob), end[jobPrevious[moved]]);
                int through = start + duration[moved] + Math.max(tail[next], tailBehind);
                listener.offer(rear - outwards * distance, rear, Math.max(through, Math.max(jobToJob, free + toJob)));
            }
            passed = moved;
        }
    }

    /** Offers the moves of the rear operation past two or more of the {@code count} before it. */
    void fromRear(int rear, int count) {
        int moved = path.operationAt(rear);
        int previous = jobPrevious[moved];
        int movedReady = end[previous];
        int movedTail = tail[jobNext[moved]];
        int tailBehind = tail[machineNext[moved]];
        int passedTail = tailBehind;
        int fromJob = 0;
        int passed = machinePrevious[moved];
        for (int distance = 1; distance <= Math.min(count, LONGEST_MOVE); distance++) {
            if (previous != none && (previous == passed || movedReady - duration[previous] >= end[passed])) {
                return;
            }
            passedTail = Math.max(passedTail, tail[jobNext[passed]]) + duration[passed];
            fromJob = Math.max(fromJob, end[jobPrevious[passed]] + passedTail);
            passed = machinePrevious[passed];
            if (distance > 1) {
                int through = Math.max(end[passed], movedReady) + duration[moved] + Math.max(movedTail, passedTail);
                listener.offer(rear, rear - outwards * distance, Math.max(through, fromJob));
            }
        }
    }
}
