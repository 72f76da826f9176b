package shopbench.solvers.jobshop;

import java.util.Arrays;
import shopbench.model.Permutations;

/**
 * A job shop's complete selection: the order on each machine, with every operation's head (earliest start) and tail
 * (the longest path from its start to the end).
 *
 * <p>A solution is all the operations in an order that respects jobs and machines. That order is kept up through each
 * move, so heads and tails are single sweeps.
 */
public final class DisjunctiveGraph {
    public final JobTimes times;
    public final int[] machinePrevious;
    public final int[] machineNext;
    /** Each operation's head plus its duration. */
    public final int[] end;

    public final int[] tail;

    private final int none;
    private final int[] order;
    private final int[] placeInOrder;
    private final boolean[] carried;
    private final int[] carriedList;
    private int firstTimed;
    private int pastTimed;

    public DisjunctiveGraph(JobTimes times) {
        this.times = times;
        none = times.none;
        machinePrevious = new int[none + 1];
        machineNext = new int[none + 1];
        end = new int[none + 1];
        tail = new int[none + 1];
        order = new int[none];
        placeInOrder = new int[none + 1];
        placeInOrder[none] = none;
        carried = new boolean[none + 1];
        carriedList = new int[none];
    }

    public int makespan() {
        int latest = 0;
        for (int operation : times.lastOperations) {
            latest = Math.max(latest, end[operation]);
        }
        return latest;
    }

    public int head(int operation) {
        return end[operation] - times.duration[operation];
    }

    public int[] order() {
        return order.clone();
    }

    public void set(int[] operations) {
        int[] lastOnMachine = new int[times.machines];
        Arrays.fill(lastOnMachine, none);
        for (int place = 0; place < none; place++) {
            int operation = operations[place];
            order[place] = operation;
            placeInOrder[operation] = place;
            link(lastOnMachine[times.machine[operation]], operation);
            machineNext[operation] = none;
            lastOnMachine[times.machine[operation]] = operation;
        }
        confineTo(0, none);
        retime(0, none - 1);
    }

    public int operationAt(int place) {
        return order[place];
    }

    /** In the order. No operation at all comes after the last. */
    public int placeOf(int operation) {
        return placeInOrder[operation];
    }

    /**
     * Promises that moves will stay between these places until the next {@link #set}. Until then the heads after them, the
     * tails before them and the makespan are stale.
     */
    public void confineTo(int from, int to) {
        firstTimed = from;
        pastTimed = to;
    }

    /**
     * Moves an operation just past another on its machine: a later one in direction 1, an earlier one in direction -1. The
     * caller knows that this closes no cycle.
     */
    public void move(int moved, int anchor, int direction) {
        if (direction > 0) {
            moveAfter(moved, anchor);
        } else {
            moveBefore(moved, anchor);
        }
    }

    private void moveAfter(int moved, int anchor) {
        link(machinePrevious[moved], machineNext[moved]);
        link(moved, machineNext[anchor]);
        link(anchor, moved);
        int first = placeInOrder[moved];
        int last = placeInOrder[anchor];
        carryAlong(first, last, 1, times.jobPrevious, machinePrevious);
        retime(first, last);
    }

    private void moveBefore(int moved, int anchor) {
        link(machinePrevious[moved], machineNext[moved]);
        link(machinePrevious[anchor], moved);
        link(moved, anchor);
        int first = placeInOrder[anchor];
        int last = placeInOrder[moved];
        carryAlong(last, first, -1, times.jobNext, machineNext);
        retime(first, last);
    }

    /**
     * Sorts the order by time again. Moves bring operations that wait for each other side by side in it, where the processor
     * cannot time them at once.
     */
    public void sortByHeads() {
        long[] heads = new long[none];
        Arrays.setAll(heads, this::head);
        int[] sorted = Permutations.sortedBy(order, heads);
        for (int place = 0; place < none; place++) {
            put(sorted[place], place);
        }
    }

    private void link(int before, int after) {
        machineNext[before] = after;
        machinePrevious[after] = before;
    }

    /** Repairs the order between two places: the operation at {@code from}, and all that hang on it, pass the rest. */
    private void carryAlong(int from, int to, int direction, int[] jobTie, int[] machineTie) {
        int count = 0;
        int free = from;
        for (int place = from; place != to + direction; place += direction) {
            int operation = order[place];
            if (place == from || carried[jobTie[operation]] || carried[machineTie[operation]]) {
                carried[operation] = true;
                carriedList[count++] = operation;
            } else {
                put(operation, free);
                free += direction;
            }
        }
        for (int index = 0; index < count; index++, free += direction) {
            carried[carriedList[index]] = false;
            put(carriedList[index], free);
        }
    }

    private void put(int operation, int place) {
        order[place] = operation;
        placeInOrder[operation] = place;
    }

    private void retime(int firstChanged, int lastChanged) {
        for (int place = firstChanged; place < pastTimed; place++) {
            int operation = order[place];
            end[operation] = Math.max(end[times.jobPrevious[operation]], end[machinePrevious[operation]])
                    + times.duration[operation];
        }
        for (int place = lastChanged; place >= firstTimed; place--) {
            int operation = order[place];
            tail[operation] =
                    Math.max(tail[times.jobNext[operation]], tail[machineNext[operation]]) + times.duration[operation];
        }
    }
}
