package shopbench.solvers.jobshop;

import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;

/** One critical path of a schedule, drawn by lot where it forks, and its blocks. Operations are known by their place on it. */
public final class CriticalBlocks {
    public interface Visitor {
        void block(int front, int rear, boolean opensPath, boolean closesPath);
    }

    private final RandomGenerator random;
    // The path fills the end of the array.
    private final int[] path;
    // The places of the blocks' fronts, from the last block to the first, after the place past the path's end.
    private final int[] fronts;

    public CriticalBlocks(int operations, RandomGenerator random) {
        this.random = random;
        path = new int[operations];
        fronts = new int[operations + 1];
        fronts[0] = operations;
    }

    public int operationAt(int place) {
        return path[place];
    }

    /** Traces a path back from the makespan, and then visits its blocks from the first. */
    public void trace(JobTimes times, int[] end, int[] machinePrevious, int makespan, Visitor visitor) {
        tracePart(lastOperation(times, end, makespan), true, operation -> false, times, end, machinePrevious, visitor);
    }

    /**
     * As {@link #trace}, from any operation back to the first that is left out. A block that goes on beyond the part counts
     * as opening or closing the path, since a new operation at that end gains as little.
     */
    public void tracePart(
            int last,
            boolean closes,
            IntPredicate leftOut,
            JobTimes times,
            int[] end,
            int[] machinePrevious,
            Visitor visitor) {
        int blocks = follow(last, leftOut, times, end, machinePrevious);
        int first = path[fronts[blocks]];
        boolean opens = end[machinePrevious[first]] >= end[times.jobPrevious[first]];
        for (int block = blocks; block > 0; block--) {
            visitor.block(fronts[block], fronts[block - 1] - 1, opens && block == blocks, closes && block == 1);
        }
    }

    private int lastOperation(JobTimes times, int[] end, int makespan) {
        int operation = times.none;
        int ties = 0;
        for (int last : times.lastOperations) {
            if (end[last] == makespan && (++ties == 1 || random.nextInt(ties) == 0)) {
                operation = last;
            }
        }
        return operation;
    }

    /** Returns the number of blocks. The processor cannot guess which way the path turns, so masks replace branches. */
    private int follow(int last, IntPredicate leftOut, JobTimes times, int[] end, int[] machinePrevious) {
        int lots = random.nextInt();
        int blocks = 1;
        int operation = last;
        for (int place = path.length - 1; ; place--) {
            path[place] = operation;
            fronts[blocks] = place;
            int inJob = times.jobPrevious[operation];
            int onMachine = machinePrevious[operation];
            if ((end[inJob] | end[onMachine]) == 0) {
                return blocks;
            }
            // A job that comes back to a machine must be followed along the machine, or the block would have a hole.
            int jobWinsTie = lots >>> place & Math.min(1, times.machine[inJob] ^ times.machine[operation]);
            int byJob = (end[onMachine] - end[inJob] - jobWinsTie) >> (Integer.SIZE - 1);
            operation = onMachine ^ ((onMachine ^ inJob) & byJob);
            if (leftOut.test(operation)) {
                return blocks;
            }
            blocks -= byJob;
        }
    }
}
