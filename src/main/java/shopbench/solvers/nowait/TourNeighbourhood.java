package shopbench.solvers.nowait;

import shopbench.model.Objective;
import shopbench.search.AttributedNeighbourhood;

/** All shifts or all swaps up to some distance. Moves are numbered by the place they start from, then by their goal. An attribute is an edge from one job to the next. */
final class TourNeighbourhood implements AttributedNeighbourhood<int[]> {
    private final Tour tour;
    private final MoveKind kind;
    private final int jobs;
    private final int reach;
    private final int[] firstMoveFrom;
    private int lastFrom = 1;

    TourNeighbourhood(Delays delays, Objective objective, MoveKind kind, int reach) {
        tour = new Tour(delays, objective);
        this.kind = kind;
        jobs = delays.jobs();
        this.reach = Math.min(reach, jobs);
        firstMoveFrom = new int[jobs + 2];
        for (int from = 1; from <= jobs; from++) {
            firstMoveFrom[from + 1] = firstMoveFrom[from] + movesBack(from) + movesOn(from);
        }
    }

    /** One place back is left out: it is the same as the neighbour's move one place on. */
    private int movesBack(int from) {
        return kind == MoveKind.SWAP ? 0 : Math.max(0, Math.min(reach, from - 1) - 1);
    }

    private int movesOn(int from) {
        return Math.min(reach, jobs - from);
    }

    private int fromOf(int move) {
        // A scan asks for one move after another.
        if (firstMoveFrom[lastFrom] <= move && move < firstMoveFrom[lastFrom + 1]) {
            return lastFrom;
        }
        int low = 1;
        for (int high = jobs; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (firstMoveFrom[middle] <= move) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        lastFrom = low;
        return low;
    }

    private int goalOf(int from, int move) {
        int offset = move - firstMoveFrom[from] - movesBack(from);
        return offset < 0 ? from - 1 + offset : from + 1 + offset;
    }

    private long change(int from, int goal) {
        return kind == MoveKind.SWAP ? tour.swapChange(from, goal) : tour.shiftChange(from, goal);
    }

    @Override
    public void standOn(int[] solution) {
        tour.set(solution);
    }

    @Override
    public int[] solution() {
        return tour.toArray();
    }

    @Override
    public long value() {
        return tour.value();
    }

    @Override
    public int moveCount() {
        return firstMoveFrom[jobs + 1];
    }

    @Override
    public long price(int move) {
        int from = fromOf(move);
        return tour.value() + change(from, goalOf(from, move));
    }

    @Override
    public int cheapestMove() {
        int cheapest = -1;
        long lowest = Long.MAX_VALUE;
        for (int from = 1; from <= jobs; from++) {
            for (int move = firstMoveFrom[from]; move < firstMoveFrom[from + 1]; move++) {
                long change = change(from, goalOf(from, move));
                if (change < lowest) {
                    lowest = change;
                    cheapest = move;
                }
            }
        }
        return cheapest;
    }

    @Override
    public int attributeCount() {
        return (jobs + 1) * (jobs + 1);
    }

    @Override
    public int attributesOf(int move, int[] removed, int[] added) {
        int from = fromOf(move);
        int goal = goalOf(from, move);
        int first = Math.min(from, goal);
        int last = Math.max(from, goal);
        removed[0] = tour.edge(first - 1, first);
        removed[1] = tour.edge(last, last + 1);
        if (kind == MoveKind.SWAP && last > first + 1) {
            removed[2] = tour.edge(first, first + 1);
            removed[3] = tour.edge(last - 1, last);
            added[0] = tour.edge(first - 1, last);
            added[1] = tour.edge(last, first + 1);
            added[2] = tour.edge(last - 1, first);
            added[3] = tour.edge(first, last + 1);
            return 4;
        }
        // The stretches up to and after the middle trade places.
        int middle = from < goal ? from : from - 1;
        removed[2] = tour.edge(middle, middle + 1);
        added[0] = tour.edge(first - 1, middle + 1);
        added[1] = tour.edge(last, first);
        added[2] = tour.edge(middle, last + 1);
        return 3;
    }

    @Override
    public String describe(int move) {
        int from = fromOf(move);
        int[] order = tour.toArray();
        return "job " + (order[from - 1] + 1)
                + (kind == MoveKind.SWAP
                        ? " with job " + (order[goalOf(from, move) - 1] + 1)
                        : " to place " + goalOf(from, move));
    }

    @Override
    public String describeAttribute(int edge) {
        int first = edge / (jobs + 1);
        int second = edge % (jobs + 1);
        return (first == jobs ? "start" : String.valueOf(first + 1)) + " → "
                + (second == jobs ? "end" : String.valueOf(second + 1));
    }

    @Override
    public void make(int move) {
        int from = fromOf(move);
        if (kind == MoveKind.SWAP) {
            tour.swap(from, goalOf(from, move));
        } else {
            tour.shift(from, goalOf(from, move));
        }
    }
}
