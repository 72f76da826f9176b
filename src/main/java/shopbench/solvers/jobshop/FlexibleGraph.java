package shopbench.solvers.jobshop;

import java.util.Arrays;
import java.util.stream.IntStream;
import shopbench.model.Shop;

/**
 * A job shop's plan in which operations may change machines, with every head and tail. As in {@link JobTimes}, one extra
 * operation stands wherever a neighbour is missing.
 */
final class FlexibleGraph {
    final JobTimes times;
    final int none;
    final int[] machine;
    final int[] duration;
    /** Each machine's operations in turn, from index 1, with {@code none} before the first and after the last. */
    final int[][] queues;

    final int[] lengths;
    final int[] placeInQueue;
    final int[] machinePrevious;
    final int[] machineNext;
    /** Each operation's head plus its duration. */
    final int[] end;
    /** From its start. */
    final int[] tail;

    private final Shop shop;
    private final int[] order;
    private final int[] waitsFor;
    private int makespan;

    FlexibleGraph(Shop shop) {
        this.shop = shop;
        times = new JobTimes(shop);
        none = times.none;
        machine = new int[none + 1];
        duration = new int[none + 1];
        placeInQueue = new int[none + 1];
        machinePrevious = new int[none + 1];
        machineNext = new int[none + 1];
        end = new int[none + 1];
        tail = new int[none + 1];
        order = new int[none + 1];
        waitsFor = new int[none + 1];
        lengths = new int[times.machines];
        IntStream.range(0, none)
                .forEach(operation ->
                        shop.operation(operation).alternatives().forEach(option -> lengths[option.machine()]++));
        queues = Arrays.stream(lengths).mapToObj(most -> new int[most + 2]).toArray(int[][]::new);
    }

    int makespan() {
        return makespan;
    }

    int head(int operation) {
        return end[operation] - duration[operation];
    }

    Sequence toSequence() {
        return new Sequence(Arrays.copyOf(order, none), Arrays.copyOf(machine, none));
    }

    void set(Sequence sequence) {
        Arrays.fill(lengths, 0);
        Arrays.stream(queues).forEach(queue -> Arrays.fill(queue, none));
        for (int operation : sequence.operations()) {
            insert(operation, sequence.machines()[operation], lengths[sequence.machines()[operation]] + 1);
        }
        retime();
    }

    /** Puts the operation right after another, or first if that is {@code none}. The caller knows that this closes no cycle. */
    void move(int operation, int onto, int after) {
        int[] queue = queues[machine[operation]];
        for (int place = placeInQueue[operation]; place <= lengths[machine[operation]]; place++) {
            queue[place] = queue[place + 1];
            placeInQueue[queue[place]] = place;
        }
        lengths[machine[operation]]--;
        link(machinePrevious[operation], machineNext[operation]);
        insert(operation, onto, after == none ? 1 : placeInQueue[after] + 1);
        retime();
    }

    private void insert(int operation, int onto, int at) {
        int[] queue = queues[onto];
        for (int place = ++lengths[onto]; place > at; place--) {
            queue[place] = queue[place - 1];
            placeInQueue[queue[place]] = place;
        }
        queue[lengths[onto] + 1] = none;
        queue[at] = operation;
        placeInQueue[operation] = at;
        machine[operation] = onto;
        duration[operation] = (int) shop.duration(operation, onto);
        link(queue[at - 1], operation);
        link(operation, queue[at + 1]);
    }

    private void link(int before, int after) {
        machineNext[before] = after;
        machinePrevious[after] = before;
    }

    /** Kahn's topological order, written without branches: an operation is noted at once, and counted only if it is ready. */
    private void retime() {
        int ready = 0;
        for (int operation = 0; operation < none; operation++) {
            waitsFor[operation] =
                    (times.jobPrevious[operation] == none ? 0 : 1) + (machinePrevious[operation] == none ? 0 : 1);
            order[ready] = operation;
            ready += waitsFor[operation] == 0 ? 1 : 0;
        }
        waitsFor[none] = Integer.MAX_VALUE;
        makespan = 0;
        for (int index = 0; index < ready; index++) {
            int operation = order[index];
            end[operation] =
                    Math.max(end[times.jobPrevious[operation]], end[machinePrevious[operation]]) + duration[operation];
            makespan = Math.max(makespan, end[operation]);
            order[ready] = times.jobNext[operation];
            ready += (--waitsFor[times.jobNext[operation]] - 1) >>> 31;
            order[ready] = machineNext[operation];
            ready += (--waitsFor[machineNext[operation]] - 1) >>> 31;
        }
        assert ready == none : "a move has closed a cycle";
        for (int index = none - 1; index >= 0; index--) {
            int operation = order[index];
            tail[operation] =
                    Math.max(tail[times.jobNext[operation]], tail[machineNext[operation]]) + duration[operation];
        }
    }
}
