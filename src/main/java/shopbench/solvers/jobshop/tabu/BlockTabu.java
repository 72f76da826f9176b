package shopbench.solvers.jobshop.tabu;

import java.util.random.RandomGenerator;
import shopbench.search.Draws;
import shopbench.solvers.jobshop.CriticalBlocks;
import shopbench.solvers.jobshop.DisjunctiveGraph;

/**
 * Tabu search on the N7 neighbourhood (Zhang, Li, Guan and Rao 2007). Unlike {@link shopbench.search.TabuSearch} it keeps
 * no list of moves: each is weighed as it is priced.
 */
final class BlockTabu implements BlockMoves.Listener, CriticalBlocks.Visitor {
    private static final int NO_MOVE = -1;
    private static final int MOVES_BETWEEN_SORTS = 512;

    private final DisjunctiveGraph graph;
    private final Window window;
    private final CriticalBlocks path;
    private final BlockMoves rears;
    private final BlockMoves fronts;
    private final TabuArcs memory;
    private final RandomGenerator random;
    private long moves;
    private long aspiration;
    private int lowest;
    private int ties;
    private int forbidden;
    private int chosenFrom;
    private int chosenTo;

    BlockTabu(DisjunctiveGraph graph, Window window, int tenure, int tenureRange, RandomGenerator random) {
        this.graph = graph;
        this.window = window;
        this.random = random;
        path = new CriticalBlocks(graph.times.none, random);
        rears = new BlockMoves(graph, path, true, this);
        fronts = new BlockMoves(graph, path, false, this);
        memory = new TabuArcs(path, tenure, tenureRange, random);
    }

    void startFrom(int[] order) {
        window.openOn(order);
        memory.forget();
    }

    /**
     * Makes the best admissible move. Ties are drawn by lot, and so is the move when all are tabu.
     *
     * @param toBeat a tabu move is admissible if its estimate is less than this
     * @return false if there is no move at all
     */
    boolean step(long toBeat) {
        aspiration = toBeat;
        lowest = Integer.MAX_VALUE;
        ties = 0;
        forbidden = 0;
        chosenFrom = NO_MOVE;
        window.trace(path, this);
        if (chosenFrom == NO_MOVE) {
            return false;
        }
        memory.record(chosenFrom, chosenTo);
        graph.move(path.operationAt(chosenFrom), path.operationAt(chosenTo), Integer.signum(chosenTo - chosenFrom));
        window.measure();
        if (++moves % MOVES_BETWEEN_SORTS == 0 && window.isWhole()) {
            graph.sortByHeads();
        }
        return true;
    }

    /** A new front cannot shorten a path's first block, nor a new rear its last. No move is offered twice. */
    @Override
    public void block(int front, int rear, boolean opensPath, boolean closesPath) {
        int others = rear - front;
        if (others == 0) {
            return;
        }
        if (!closesPath) {
            rears.toRear(rear, others);
            rears.fromRear(rear, opensPath ? others : others - 1);
        }
        if (!opensPath && (others > 1 || closesPath)) {
            fronts.toRear(front, others);
            fronts.fromRear(front, closesPath ? others : others - 1);
        }
    }

    @Override
    public void offer(int from, int to, int estimate) {
        if (estimate <= lowest) {
            weigh(from, to, estimate);
        }
    }

    private void weigh(int from, int to, int estimate) {
        boolean chosen;
        if (estimate >= aspiration && memory.forbids(from, to)) {
            chosen = ties == 0 && Draws.oneIn(random, ++forbidden);
        } else {
            ties = estimate < lowest ? 1 : ties + 1;
            lowest = estimate;
            chosen = Draws.oneIn(random, ties);
        }
        if (chosen) {
            chosenFrom = from;
            chosenTo = to;
        }
    }
}
