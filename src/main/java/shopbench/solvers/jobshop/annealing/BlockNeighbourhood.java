package shopbench.solvers.jobshop.annealing;

import java.util.random.RandomGenerator;
import shopbench.search.Neighbourhood;
import shopbench.solvers.jobshop.CriticalBlocks;
import shopbench.solvers.jobshop.DisjunctiveGraph;
import shopbench.solvers.jobshop.JobTimes;

/**
 * Moves within the blocks of one critical path, on the disjunctive graph. A move is priced by making it.
 */
final class BlockNeighbourhood implements Neighbourhood<int[]> {
    enum Moves {
        /** Adjacent swaps (section 7.7.3). */
        AS,
        /** An operation to its block's front or rear. */
        CB
    }

    /** Keeps a step short where blocks have thousands of jobs. */
    private static final int LONGEST_MOVE = 64;

    private final DisjunctiveGraph graph;
    private final JobTimes times;
    private final Moves moves;
    private final CriticalBlocks path;
    private final CriticalBlocks.Visitor listMovesInBlock = this::listMovesInBlock;
    // A move takes the operation at one place of the path to another.
    private final int[] from;
    private final int[] to;
    private int moveCount;

    BlockNeighbourhood(DisjunctiveGraph graph, Moves moves, RandomGenerator random) {
        this.graph = graph;
        this.moves = moves;
        times = graph.times;
        path = new CriticalBlocks(times.none, random);
        from = new int[2 * times.none];
        to = new int[2 * times.none];
    }

    @Override
    public void standOn(int[] solution) {
        graph.set(solution);
        listMoves();
    }

    @Override
    public int[] solution() {
        return graph.order();
    }

    @Override
    public long value() {
        return graph.makespan();
    }

    @Override
    public int moveCount() {
        return moveCount;
    }

    private int operationAt(int placeOnPath) {
        return path.operationAt(placeOnPath);
    }

    @Override
    public long price(int move) {

        int moved = operationAt(from[move]);
        int direction = Integer.signum(to[move] - from[move]);
        graph.move(moved, operationAt(to[move]), direction);
        long makespan = graph.makespan();
        graph.move(moved, operationAt(from[move] + direction), -direction);
        return makespan;
    }

    @Override
    public void make(int move) {
        graph.move(operationAt(from[move]), operationAt(to[move]), Integer.signum(to[move] - from[move]));
        listMoves();
    }

    private void listMoves() {
        moveCount = 0;
        path.trace(times, graph.end, graph.machinePrevious, graph.makespan(), listMovesInBlock);
    }

    private void listMovesInBlock(int front, int rear, boolean firstBlock, boolean lastBlock) {

        for (int place = front; place < rear; place++) {
            addIfSafe(place, moves == Moves.AS ? place + 1 : rear);
            if (moves == Moves.CB && rear > front + 1) {
                addIfSafe(place + 1, front);
            }
        }
    }

    /** Each test rules out a path between the passed operations and the moved one's job neighbour, and so a cycle. */
    private void addIfSafe(int fromPlace, int toPlace) {
        int anchor = operationAt(toPlace);
        int tied = (fromPlace < toPlace ? times.jobNext : times.jobPrevious)[operationAt(fromPlace)];
        boolean clear = fromPlace < toPlace
                ? graph.tail[tied] - times.duration[tied] < graph.tail[anchor]
                : graph.head(tied) < graph.end[anchor];
        if (Math.abs(toPlace - fromPlace) > LONGEST_MOVE || (tied != times.none && (tied == anchor || !clear))) {
            return;
        }
        from[moveCount] = fromPlace;
        to[moveCount++] = toPlace;
    }
}
