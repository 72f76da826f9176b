package shopbench.solvers.jobshop;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import shopbench.model.Alternative;
import shopbench.model.Shop;
import shopbench.search.Neighbourhood;

/**
 * Each operation of one critical path, to its best place on each machine that can do it (Mastrolilli and Gambardella
 * 2000). A price only ranks the moves. It is the estimated longest path through the moved operation or across the
 * gap that it leaves, and a little of the work that the new machine adds.
 */
final class InsertionNeighbourhood implements Neighbourhood<Sequence> {
    private static final long PATH_OVER_WORK = 4;

    private final FlexibleGraph graph;
    private final JobTimes times;
    private final RandomGenerator random;
    private final BooleanSupplier interrupted;
    private final int[][] machines;
    private final int[][] durations;
    // A move puts an operation on a machine, right after another.
    private final int[] moved;
    private final int[] onto;
    private final int[] after;
    private final long[] prices;
    // For the machine in question, by place: the operations, ends and tails, as they are without the moved operation.
    private final int[] line;
    private final int[] ends;
    private final int[] tails;
    private int moveCount;

    InsertionNeighbourhood(Shop shop, RandomGenerator random, BooleanSupplier interrupted) {
        this.interrupted = interrupted;
        this.random = random;
        graph = new FlexibleGraph(shop);
        times = graph.times;
        machines = new int[graph.none][];
        durations = new int[graph.none][];
        Arrays.setAll(
                machines,
                operation -> shop.operation(operation).alternatives().stream()
                        .mapToInt(Alternative::machine)
                        .toArray());
        Arrays.setAll(
                durations,
                operation -> shop.operation(operation).alternatives().stream()
                        .mapToInt(option -> (int) option.duration())
                        .toArray());
        moved = new int
                [Arrays.stream(machines).mapToInt(options -> options.length).sum()];
        onto = new int[moved.length];
        after = new int[moved.length];
        prices = new long[moved.length];
        line = new int[graph.none + 2];
        ends = new int[line.length];
        tails = new int[line.length];
    }

    @Override
    public void standOn(Sequence solution) {
        graph.set(solution);
        listMoves();
    }

    @Override
    public Sequence solution() {
        return graph.toSequence();
    }

    @Override
    public long value() {
        return graph.makespan();
    }

    @Override
    public int moveCount() {
        return moveCount;
    }

    @Override
    public long price(int move) {
        return prices[move];
    }

    int operationOf(int move) {
        return moved[move];
    }

    @Override
    public void make(int move) {
        graph.move(moved[move], onto[move], after[move]);
        listMoves();
    }

    private void listMoves() {
        moveCount = 0;
        int operation = graph.none;
        int ties = 0;
        for (int last : times.lastOperations) {
            operation = graph.end[last] == graph.makespan() && random.nextInt(++ties) == 0 ? last : operation;
        }
        // On a very large shop the path is so long that a stop cannot wait for its end.
        for (int seen = 1; operation != graph.none && (seen % 64 != 0 || !interrupted.getAsBoolean()); seen++) {
            for (int option = 0; option < machines[operation].length; option++) {
                listBestPlace(operation, machines[operation][option], durations[operation][option]);
            }
            int inJob = times.jobPrevious[operation];
            int onMachine = graph.machinePrevious[operation];
            int lead = graph.end[inJob] - graph.end[onMachine];
            operation = lead > 0 || (lead == 0 && random.nextBoolean()) ? inJob : onMachine;
        }
    }

    private void listBestPlace(int operation, int machine, int duration) {
        int length = copyLineWithout(operation, machine);
        int before = times.jobPrevious[operation];
        int behind = times.jobNext[operation];
        long lowest = Long.MAX_VALUE;
        int ties = 0;
        for (int place = 0; place <= length; place++) {
            // Heads and tails rule out a path from the job's next step to the left neighbour, and from the right one
            // back.
            if (place > 0 && behind != graph.none && mayLeadTo(behind, line[place])) {
                break;
            }
            boolean stays = machine == graph.machine[operation] && line[place] == graph.machinePrevious[operation];
            if (stays || (place < length && before != graph.none && mayLeadTo(line[place + 1], before))) {
                continue;
            }
            long price = (long) Math.max(graph.end[before], ends[place])
                    + duration
                    + Math.max(graph.tail[behind], tails[place + 1]);
            // A shuffle within a critical block changes nothing, and the search would do little else.
            if (price <= lowest && (machine != graph.machine[operation] || price != graph.makespan())) {
                ties = price < lowest ? 1 : ties + 1;
                lowest = price;
                after[moveCount] = ties == 1 || random.nextInt(ties) == 0 ? line[place] : after[moveCount];
            }
        }
        if (ties > 0) {
            moved[moveCount] = operation;
            onto[moveCount] = machine;
            long bridge = (long) graph.end[graph.machinePrevious[operation]] + graph.tail[graph.machineNext[operation]];
            prices[moveCount++] =
                    PATH_OVER_WORK * (machine == graph.machine[operation] ? lowest : Math.max(lowest, bridge))
                            + duration
                            - graph.duration[operation];
        }
    }

    private boolean mayLeadTo(int from, int to) {
        return from == to
                || (graph.end[from] <= graph.head(to) && graph.tail[from] - graph.duration[from] >= graph.tail[to]);
    }

    private int copyLineWithout(int operation, int machine) {
        int[] queue = graph.queues[machine];
        boolean own = machine == graph.machine[operation];
        int gap = own ? graph.placeInQueue[operation] : Integer.MAX_VALUE;
        int length = graph.lengths[machine] - (own ? 1 : 0);
        for (int place = 0; place <= length + 1; place++) {
            int other = queue[place < gap ? place : place + 1];
            line[place] = other;
            ends[place] = place < gap
                    ? graph.end[other]
                    : Math.max(ends[place - 1], graph.end[times.jobPrevious[other]]) + graph.duration[other];
            tails[place] = graph.tail[other];
        }
        for (int place = own ? gap - 1 : 0; place > 0; place--) {
            tails[place] =
                    Math.max(tails[place + 1], graph.tail[times.jobNext[line[place]]]) + graph.duration[line[place]];
        }
        return length;
    }
}
