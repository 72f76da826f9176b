package shopbench.solvers.jobshop.tabu;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import shopbench.model.Plan;
import shopbench.model.Shop;
import shopbench.search.Scored;
import shopbench.search.Walker;
import shopbench.solvers.jobshop.DisjunctiveGraph;
import shopbench.solvers.jobshop.JobTimes;

/**
 * One thread's tabu searches. Each runs until it stalls, leaves its best for the pool, and the next starts from there.
 *
 * <p>In a large shop a search soon turns to one window after another, each time from its best schedule. Moves are cheaper
 * there, and a gain in one part is not lost while another part wanders.
 */
final class TabuWalker implements Walker {
    private static final int PATIENCE_IN_A_WINDOW = 300;

    /** If they timed the whole shop. */
    private static final int MOVES_IN_AN_OPENING = 4;

    private final Shop shop;
    private final int patience;
    private final int patienceIfPoor;
    private final boolean inWindows;
    private final DisjunctiveGraph graph;
    private final Window window;
    private final WindowChoice windows;
    private final BlockTabu search;
    private final ElitePool pool;
    private final RandomGenerator random;
    private final List<Elite> finished = new ArrayList<>();
    private Scored<int[]> best;
    private Scored<int[]> bestOfSearch;
    private int bestOfWindow;
    private int movesWithoutGain;
    private int movesWithoutGainInWindow;
    private int patienceNow;

    TabuWalker(
            Shop shop, int[] start, int tenure, int patience, Tuning tuning, ElitePool pool, RandomGenerator random) {
        this.shop = shop;
        this.patience = patience;
        patienceIfPoor = Math.max(1, patience / tuning.soonerIfPoor());
        this.pool = pool;
        this.random = random;
        graph = new DisjunctiveGraph(new JobTimes(shop));
        window = new Window(graph, random);
        windows = new WindowChoice(graph, window, random);
        inWindows = tuning.inWindows() && windows.suitsTheShop();
        search = new BlockTabu(graph, window, tenure, tuning.tenureRange(), random);
        search.startFrom(start);
        beginWindow();
        bestOfSearch = new Scored<>(start, graph.makespan());
        best = bestOfSearch;
        patienceNow = patience;
    }

    @Override
    public boolean step() {
        if (++movesWithoutGain > patienceNow) {
            beginNextSearch();
        } else if (inWindows && ++movesWithoutGainInWindow > PATIENCE_IN_A_WINDOW) {
            openNextWindow();
        } else if (search.step(bestOfWindow)) {
            noteMove();
        } else if (window.isWhole()) {
            beginNextSearch();
        } else {
            openNextWindow();
        }
        return true;
    }

    private void noteMove() {
        if (window.longestPath() > bestOfWindow) {
            return;
        }
        if (window.longestPath() < bestOfWindow) {
            bestOfWindow = window.longestPath();
            movesWithoutGainInWindow = 0;
        }
        if (window.makespan() < bestOfSearch.value()) {
            keep();
        } else {
            // Drifting along a plateau gives the pool more variety.
            bestOfSearch = new Scored<>(graph.order(), window.makespan());
        }
    }

    private void beginNextSearch() {
        graph.set(bestOfSearch.solution());
        finished.add(new Elite(graph));
        search.startFrom(pool.nextStart(random));
        beginWindow();
        keep();
    }

    private void openNextWindow() {
        search.startFrom(bestOfSearch.solution());
        int size = windows.narrow();
        // Opening one takes as long as several moves, and it may have no move at all.
        movesWithoutGain += shop.operationCount() * MOVES_IN_AN_OPENING / size;
        beginWindow();
    }

    private void beginWindow() {
        bestOfWindow = window.longestPath();
        movesWithoutGainInWindow = 0;
    }

    private void keep() {
        bestOfSearch = new Scored<>(graph.order(), window.makespan());
        best = bestOfSearch.value() < best.value() ? bestOfSearch : best;
        movesWithoutGain = 0;
        patienceNow = pool.isPromising(window.makespan()) ? patience : patienceIfPoor;
    }

    /** Hands over the results of the searches that have ended since it was last asked. */
    List<Elite> takeFinished() {
        List<Elite> taken = List.copyOf(finished);
        finished.clear();
        return taken;
    }

    @Override
    public long currentValue() {
        return window.makespan();
    }

    @Override
    public long bestValue() {
        return best.value();
    }

    @Override
    public Plan bestPlan() {
        return Plan.ofOperationOrder(shop, best.solution());
    }
}
