package shopbench.solvers.jobshop;

import java.util.random.RandomGenerator;
import shopbench.search.Neighbourhood;

/**
 * N7 (Zhang, Li, Guan and Rao 2007): in each block of one critical path, move an operation to the block's front or
 * rear, or move the front or rear operation inside.
 *
 * <p>A price is an <i>estimate</i> (Balas and Vazacopoulos 1998): the longest path through the operations that change
 * places, with all other heads and tails as they are.
 */
final class BlockNeighbourhood implements Neighbourhood<int[]> {
    /** A price costs as much as its move is long, so this keeps a step short where blocks have thousands of jobs. */
    private static final int LONGEST_MOVE = 64;

    private final DisjunctiveGraph graph;
    private final RandomGenerator random;
    private final int[] path;
    private final int[] heads = new int[LONGEST_MOVE + 1];
    // A move takes the operation at one place of the path to another.
    private final int[] from;
    private final int[] to;
    private int moveCount;

    BlockNeighbourhood(DisjunctiveGraph graph, RandomGenerator random) {
        this.graph = graph;
        this.random = random;
        path = new int[graph.none];
        from = new int[4 * graph.none];
        to = new int[4 * graph.none];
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
        return path[placeOnPath];
    }

    @Override
    public long price(int move) {
        int first = Math.min(from[move], to[move]);
        int last = Math.max(from[move], to[move]);
        int end = graph.end[graph.machinePrevious[path[first]]];
        for (int place = first; place <= last; place++) {
            int operation = operationAfter(move, place);
            heads[place - first] = Math.max(end, graph.end[graph.jobPrevious[operation]]);
            end = heads[place - first] + graph.duration[operation];
        }
        int tail = graph.tail[graph.machineNext[path[last]]];
        long longest = 0;
        for (int place = last; place >= first; place--) {
            int operation = operationAfter(move, place);
            tail = Math.max(tail, graph.tail[graph.jobNext[operation]]) + graph.duration[operation];
            longest = Math.max(longest, (long) heads[place - first] + tail);
        }
        return longest;
    }

    /** The operation that the move would leave at a place between its two ends. */
    private int operationAfter(int move, int place) {
        return path[place == to[move] ? from[move] : from[move] < to[move] ? place + 1 : place - 1];
    }

    @Override
    public void make(int move) {
        if (from[move] < to[move]) {
            graph.moveAfter(path[from[move]], path[to[move]]);
        } else {
            graph.moveBefore(path[from[move]], path[to[move]]);
        }
        listMoves();
    }

    private void listMoves() {
        int begin = tracePath();
        moveCount = 0;
        int front = begin;
        for (int place = begin; place < path.length; place++) {
            if (place == path.length - 1 || graph.machine[path[place + 1]] != graph.machine[path[place]]) {
                listMovesInBlock(front, place, front == begin, place == path.length - 1);
                front = place + 1;
            }
        }
    }

    /** Fills the end of {@link #path} with a critical path, drawn by lot where it forks, and returns where it begins. */
    private int tracePath() {
        int operation = graph.none;
        int ties = 0;
        for (int last : graph.lastOperations()) {
            if (graph.end[last] == graph.makespan() && (++ties == 1 || random.nextInt(ties) == 0)) {
                operation = last;
            }
        }
        int begin = path.length;
        while (true) {
            path[--begin] = operation;
            int head = graph.head(operation);
            if (head == 0) {
                return begin;
            }
            int inJob = graph.jobPrevious[operation];
            int onMachine = graph.machinePrevious[operation];
            boolean byMachine = graph.end[onMachine] == head;
            // A job that comes back to a machine must be followed along the machine, or the block would have a hole.
            boolean byJob = graph.end[inJob] == head && graph.machine[inJob] != graph.machine[operation];
            operation = !byMachine || (byJob && random.nextBoolean()) ? inJob : onMachine;
        }
    }

    /** A new front cannot shorten a path's first block, nor a new rear its last. */
    private void listMovesInBlock(int front, int rear, boolean firstBlock, boolean lastBlock) {
        for (int place = front; place < rear && !lastBlock; place++) {
            addBothWays(place, rear);
        }
        for (int place = lastBlock ? rear : rear - 1; place > front && !firstBlock; place--) {
            addBothWays(front, place);
        }
    }

    private void addBothWays(int early, int late) {
        if (late - early > LONGEST_MOVE) {
            return;
        }
        // Each test rules out a path between the passed operations and the moved one's job neighbour.
        int next = graph.jobNext[path[early]];
        boolean canGoAfter = next == graph.none
                || (next != path[late] && graph.tail[next] - graph.duration[next] < graph.tail[path[late]]);
        int previous = graph.jobPrevious[path[late]];
        boolean canGoBefore =
                previous == graph.none || (previous != path[early] && graph.head(previous) < graph.end[path[early]]);
        if (canGoAfter) {
            add(early, late);
        }
        if (canGoBefore && !(canGoAfter && late == early + 1)) {
            add(late, early);
        }
    }

    private void add(int fromPlace, int toPlace) {
        from[moveCount] = fromPlace;
        to[moveCount++] = toPlace;
    }
}
