package shopbench.solvers.jobshop.bottleneck;

import java.util.Arrays;
import shopbench.solvers.jobshop.JobTimes;

/** A disjunctive graph in which only some machines are sequenced, with its heads and tails. */
final class PartialSelection {
    private final JobTimes times;
    private final int[] machinePrevious;
    private final int[] machineNext;
    private final int[] order;
    private final int[] blockers;
    private final int[] end;
    private final int[] tail;
    private int makespan;

    PartialSelection(JobTimes times) {
        this.times = times;
        machinePrevious = new int[times.none + 1];
        machineNext = new int[times.none + 1];
        Arrays.fill(machinePrevious, times.none);
        Arrays.fill(machineNext, times.none);
        order = new int[times.none];
        blockers = new int[times.none + 1];
        end = new int[times.none + 1];
        tail = new int[times.none + 1];
        retime();
    }

    int makespan() {
        return makespan;
    }

    /** All operations, in an order that respects the jobs and the sequenced machines. */
    int[] order() {
        return order.clone();
    }

    int headOf(int operation) {
        return end[operation] - times.duration[operation];
    }

    /** The longest path after the operation's end. */
    int tailOf(int operation) {
        return tail[operation] - times.duration[operation];
    }

    /** Sequences an open machine. If that would close a cycle, it stays open and the result is false. */
    boolean sequence(int machine, int[] operations) {
        for (int place = 1; place < operations.length; place++) {
            machineNext[operations[place - 1]] = operations[place];
            machinePrevious[operations[place]] = operations[place - 1];
        }
        if (retime()) {
            return true;
        }
        open(machine);
        return false;
    }

    void open(int machine) {
        for (int operation : times.onMachine[machine]) {
            machinePrevious[operation] = times.none;
            machineNext[operation] = times.none;
        }
        retime();
    }

    private boolean retime() {
        int ordered = 0;
        for (int operation = 0; operation < times.none; operation++) {
            blockers[operation] = (times.jobPrevious[operation] == times.none ? 0 : 1)
                    + (machinePrevious[operation] == times.none ? 0 : 1);
            if (blockers[operation] == 0) {
                order[ordered++] = operation;
            }
        }
        makespan = 0;
        for (int place = 0; place < ordered; place++) {
            int operation = order[place];
            end[operation] = Math.max(end[times.jobPrevious[operation]], end[machinePrevious[operation]])
                    + times.duration[operation];
            makespan = Math.max(makespan, end[operation]);
            ordered = release(machineNext[operation], release(times.jobNext[operation], ordered));
        }
        for (int place = ordered - 1; place >= 0; place--) {
            int operation = order[place];
            tail[operation] =
                    Math.max(tail[times.jobNext[operation]], tail[machineNext[operation]]) + times.duration[operation];
        }
        return ordered == times.none;
    }

    private int release(int operation, int ordered) {
        if (operation == times.none || --blockers[operation] > 0) {
            return ordered;
        }
        order[ordered] = operation;
        return ordered + 1;
    }
}
