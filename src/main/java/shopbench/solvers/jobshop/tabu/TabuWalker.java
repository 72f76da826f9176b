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

/** One thread's tabu searches. Each runs until it stalls, leaves its best for the pool, and the next starts from there. */
final class TabuWalker implements Walker {
    private final Shop shop;
    private final int patience;
    private final int patienceIfPoor;
    private final DisjunctiveGraph graph;
    private final BlockTabu search;
    private final ElitePool pool;
    private final RandomGenerator random;
    private final List<Elite> finished = new ArrayList<>();
    private Scored<int[]> best;
    private Scored<int[]> bestOfSearch;
    private int movesWithoutGain;
    private int patienceNow;

    TabuWalker(
            Shop shop, int[] start, int tenure, int patience, Tuning tuning, ElitePool pool, RandomGenerator random) {
        this.shop = shop;
        this.patience = patience;
        patienceIfPoor = Math.max(1, patience / tuning.soonerIfPoor());
        this.pool = pool;
        this.random = random;
        graph = new DisjunctiveGraph(new JobTimes(shop));
        search = new BlockTabu(graph, tenure, tuning.tenureRange(), random);
        search.startFrom(start);
        bestOfSearch = new Scored<>(start, graph.makespan());
        best = bestOfSearch;
        patienceNow = patience;
    }

    @Override
    public boolean step() {
        if (++movesWithoutGain > patienceNow || !search.step(bestOfSearch.value())) {
            graph.set(bestOfSearch.solution());
            finished.add(new Elite(graph));
            search.startFrom(pool.nextStart(random));
            keep();
        } else if (graph.makespan() < bestOfSearch.value()) {
            keep();
        } else if (graph.makespan() == bestOfSearch.value()) {
            // Drifting along a plateau gives the pool more variety.
            bestOfSearch = new Scored<>(graph.order(), graph.makespan());
        }
        return true;
    }

    private void keep() {
        bestOfSearch = new Scored<>(graph.order(), graph.makespan());
        best = bestOfSearch.value() < best.value() ? bestOfSearch : best;
        movesWithoutGain = 0;
        patienceNow = pool.isPromising(graph.makespan()) ? patience : patienceIfPoor;
    }

    /** Hands over the results of the searches that have ended since it was last asked. */
    List<Elite> takeFinished() {
        List<Elite> taken = List.copyOf(finished);
        finished.clear();
        return taken;
    }

    @Override
    public long currentValue() {
        return graph.makespan();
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
