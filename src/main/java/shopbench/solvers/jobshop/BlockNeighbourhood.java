package shopbench.solvers.jobshop;

import java.util.random.RandomGenerator;
import shopbench.search.Neighbourhood;

/**
 * Moves within the blocks of one critical path, on the disjunctive graph.
 *
 * <p>For N7 a price is an <i>estimate</i> (Balas and Vazacopoulos 1998): the longest path through the operations that
 * change places, with all other heads and tails as they are. For the others it is exact.
 */
final class BlockNeighbourhood implements Neighbourhood<int[]> {
    enum Moves {
        /** Adjacent swaps (section 7.7.3). */
        AS,
        /** An operation to its block's front or rear. */
        CB,
        /** As CB, and the front or rear operation into the block. */
        N7
    }

    /** An estimate costs as much as its move is long, so this keeps a step short where blocks have thousands of jobs. */
    private static final int LONGEST_MOVE = 64;

    private final DisjunctiveGraph graph;
    private final JobTimes times;
    private final Moves moves;
    private final CriticalBlocks path;
    private final CriticalBlocks.Visitor listMovesInBlock = this::listMovesInBlock;
    private final int[] heads = new int[LONGEST_MOVE + 1];
    // A move takes the operation at one place of the path to another.
    private final int[] from;
    private final int[] to;
    private int moveCount;

    BlockNeighbourhood(DisjunctiveGraph graph, Moves moves, RandomGenerator random) {
        this.graph = graph;
        this.moves = moves;
        times = graph.times;
        path = new CriticalBlocks(times.none, random);
        from = new int[4 * times.none];
        to = new int[4 * times.none];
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

    int from(int move) {
        return from[move];
    }

    int to(int move) {
        return to[move];
    }

    int operationAt(int placeOnPath) {
        return path.operationAt(placeOnPath);
    }

    @Override
    public long price(int move) {
        if (moves == Moves.N7) {
            return estimate(move);
        }
        int moved = operationAt(from[move]);
        int direction = Integer.signum(to[move] - from[move]);
        graph.move(moved, operationAt(to[move]), direction);
        long makespan = graph.makespan();
        graph.move(moved, operationAt(from[move] + direction), -direction);
        return makespan;
    }

    private long estimate(int move) {
        int first = Math.min(from[move], to[move]);
        int last = Math.max(from[move], to[move]);
        int end = graph.end[graph.machinePrevious[operationAt(first)]];
        for (int place = first; place <= last; place++) {
            int operation = operationAfter(move, place);
            heads[place - first] = Math.max(end, graph.end[times.jobPrevious[operation]]);
            end = heads[place - first] + times.duration[operation];
        }
        int tail = graph.tail[graph.machineNext[operationAt(last)]];
        long longest = 0;
        for (int place = last; place >= first; place--) {
            int operation = operationAfter(move, place);
            tail = Math.max(tail, graph.tail[times.jobNext[operation]]) + times.duration[operation];
            longest = Math.max(longest, (long) heads[place - first] + tail);
        }
        return longest;
    }

    /** The operation that the move would leave at a place between its two ends. */
    private int operationAfter(int move, int place) {
        return operationAt(place == to[move] ? from[move] : from[move] < to[move] ? place + 1 : place - 1);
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
        if (moves == Moves.N7) {
            // A new front cannot shorten a path's first block, nor a new rear its last.
            for (int place = front; place < rear && !lastBlock; place++) {
                addBothWays(place, rear);
            }
            for (int place = lastBlock ? rear : rear - 1; place > front && !firstBlock; place--) {
                addBothWays(front, place);
            }
            return;
        }
        for (int place = front; place < rear; place++) {
            addIfSafe(place, moves == Moves.AS ? place + 1 : rear);
            if (moves == Moves.CB && rear > front + 1) {
                addIfSafe(place + 1, front);
            }
        }
    }

    private void addBothWays(int early, int late) {
        boolean added = addIfSafe(early, late);
        if (!added || late > early + 1) {
            addIfSafe(late, early);
        }
    }

    /** Each test rules out a path between the passed operations and the moved one's job neighbour, and so a cycle. */
    private boolean addIfSafe(int fromPlace, int toPlace) {
        int anchor = operationAt(toPlace);
        int tied = (fromPlace < toPlace ? times.jobNext : times.jobPrevious)[operationAt(fromPlace)];
        boolean clear = fromPlace < toPlace
                ? graph.tail[tied] - times.duration[tied] < graph.tail[anchor]
                : graph.head(tied) < graph.end[anchor];
        if (Math.abs(toPlace - fromPlace) > LONGEST_MOVE || (tied != times.none && (tied == anchor || !clear))) {
            return false;
        }
        from[moveCount] = fromPlace;
        to[moveCount++] = toPlace;
        return true;
    }
}
