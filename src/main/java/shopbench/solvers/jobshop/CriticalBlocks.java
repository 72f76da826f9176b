package shopbench.solvers.jobshop;

import java.util.random.RandomGenerator;

/** One critical path of a schedule, drawn by lot where it forks, and its blocks. Operations are known by their place on it. */
final class CriticalBlocks {
    interface Visitor {
        void block(int front, int rear, boolean opensPath, boolean closesPath);
    }

    private final RandomGenerator random;
    // The path fills the end of the array.
    private final int[] path;

    CriticalBlocks(int operations, RandomGenerator random) {
        this.random = random;
        path = new int[operations];
    }

    int operationAt(int place) {
        return path[place];
    }

    /** Traces a path back from the makespan, and then visits its blocks from the first. */
    void trace(JobTimes times, int[] end, int[] machinePrevious, int makespan, Visitor visitor) {
        int operation = times.none;
        int ties = 0;
        for (int last : times.lastOperations) {
            if (end[last] == makespan && (++ties == 1 || random.nextInt(ties) == 0)) {
                operation = last;
            }
        }
        int begin = path.length - 1;
        path[begin] = operation;
        for (int head = makespan - times.duration[operation]; head > 0; head -= times.duration[operation]) {
            int inJob = times.jobPrevious[operation];
            int onMachine = machinePrevious[operation];
            // A job that comes back to a machine must be followed along the machine, or the block would have a hole.
            boolean byJob = end[inJob] == head && times.machine[inJob] != times.machine[operation];
            operation = end[onMachine] != head || (byJob && random.nextBoolean()) ? inJob : onMachine;
            path[--begin] = operation;
        }
        for (int front = begin, place = begin; place < path.length; place++) {
            if (place == path.length - 1 || times.machine[path[place + 1]] != times.machine[path[place]]) {
                visitor.block(front, place, front == begin, place == path.length - 1);
                front = place + 1;
            }
        }
    }
}
