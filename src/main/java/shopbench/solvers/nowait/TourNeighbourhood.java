package shopbench.solvers.nowait;

import shopbench.model.Objective;
import shopbench.search.Neighbourhood;

/** All shifts or all swaps up to some distance. Moves are numbered by the place they start from, then by their goal. */
final class TourNeighbourhood implements Neighbourhood<int[]> {
    private final Tour tour;
    private final MoveKind kind;
    private final int jobs;
    private final int reach;
    private final int[] firstMoveFrom;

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
        int low = 1;
        for (int high = jobs; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (firstMoveFrom[middle] <= move) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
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
    public void make(int move) {
        int from = fromOf(move);
        if (kind == MoveKind.SWAP) {
            tour.swap(from, goalOf(from, move));
        } else {
            tour.shift(from, goalOf(from, move));
        }
    }
}
