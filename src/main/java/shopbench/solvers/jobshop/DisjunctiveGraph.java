package shopbench.solvers.jobshop;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/**
 * A job shop's complete selection: the order on each machine, with every operation's head (earliest start) and tail
 * (the longest path from its start to the end).
 *
 * <p>A solution is all the operations in an order that respects jobs and machines. That order is kept up through each
 * move, so heads and tails are single sweeps. One extra node, {@link #none}, stands wherever a neighbour is missing;
 * its times are all 0, which spares the sweeps any branch.
 */
final class DisjunctiveGraph {
    final int none;
    final int[] duration;
    final int[] machine;
    final int[] jobPrevious;
    final int[] jobNext;
    final int[] machinePrevious;
    final int[] machineNext;
    /** Each operation's head plus its duration. */
    final int[] end;

    final int[] tail;

    private final int machineCount;
    private final int[] lastOperations;
    private final int[] order;
    private final int[] placeInOrder;
    private final boolean[] carried;
    private final int[] carriedList;
    private int makespan;

    DisjunctiveGraph(Shop shop) {
        none = shop.operationCount();
        machineCount = shop.machineCount();
        duration = new int[none + 1];
        machine = new int[none + 1];
        jobPrevious = new int[none + 1];
        jobNext = new int[none + 1];
        for (int operation = 0; operation < none; operation++) {
            duration[operation] = Math.toIntExact(shop.usualDuration(operation));
            machine[operation] = shop.usualMachine(operation);
            jobPrevious[operation] = shop.stepOf(operation) == 0 ? none : operation - 1;
            jobNext[operation] = operation == shop.lastOperation(shop.jobOf(operation)) ? none : operation + 1;
        }
        lastOperations =
                IntStream.range(0, shop.jobCount()).map(shop::lastOperation).toArray();
        machinePrevious = new int[none + 1];
        machineNext = new int[none + 1];
        end = new int[none + 1];
        tail = new int[none + 1];
        order = new int[none];
        placeInOrder = new int[none];
        carried = new boolean[none + 1];
        carriedList = new int[none];
    }

    /** A schedule's operations in an order that respects its jobs and machines. */
    static int[] orderOf(Schedule schedule) {
        Shop shop = schedule.shop();
        // Only operations that take no time can tie, and between those either way round gives the same times or better.
        return IntStream.range(0, shop.operationCount())
                .boxed()
                .sorted(Comparator.comparingLong(schedule::start).thenComparingLong(schedule::end))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    int makespan() {
        return makespan;
    }

    int head(int operation) {
        return end[operation] - duration[operation];
    }

    /** The last operation of each job. Not a copy. */
    int[] lastOperations() {
        return lastOperations;
    }

    int[] order() {
        return order.clone();
    }

    void set(int[] operations) {
        int[] lastOnMachine = new int[machineCount];
        Arrays.fill(lastOnMachine, none);
        for (int place = 0; place < none; place++) {
            int operation = operations[place];
            order[place] = operation;
            placeInOrder[operation] = place;
            link(lastOnMachine[machine[operation]], operation);
            machineNext[operation] = none;
            lastOnMachine[machine[operation]] = operation;
        }
        retime(0, none - 1);
    }

    /** Moves an operation directly behind a later one on its machine. The caller knows that this closes no cycle. */
    void moveAfter(int moved, int anchor) {
        link(machinePrevious[moved], machineNext[moved]);
        link(moved, machineNext[anchor]);
        link(anchor, moved);
        int first = placeInOrder[moved];
        int last = placeInOrder[anchor];
        carryAlong(first, last, 1, jobPrevious, machinePrevious);
        retime(first, last);
    }

    /** Moves an operation directly before an earlier one on its machine. The caller knows that this closes no cycle. */
    void moveBefore(int moved, int anchor) {
        link(machinePrevious[moved], machineNext[moved]);
        link(machinePrevious[anchor], moved);
        link(moved, anchor);
        int first = placeInOrder[anchor];
        int last = placeInOrder[moved];
        carryAlong(last, first, -1, jobNext, machineNext);
        retime(first, last);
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
        for (int place = firstChanged; place < none; place++) {
            int operation = order[place];
            end[operation] =
                    Math.max(end[jobPrevious[operation]], end[machinePrevious[operation]]) + duration[operation];
        }
        for (int place = lastChanged; place >= 0; place--) {
            int operation = order[place];
            tail[operation] = Math.max(tail[jobNext[operation]], tail[machineNext[operation]]) + duration[operation];
        }
        int latest = 0;
        for (int operation : lastOperations) {
            latest = Math.max(latest, end[operation]);
        }
        makespan = latest;
    }
}
