package shopbench.solvers.jobshop;

import java.util.random.RandomGenerator;
import shopbench.model.Plan;
import shopbench.model.Shop;
import shopbench.search.Scored;
import shopbench.search.SteppingWalker;
import shopbench.search.TabuSearch;
import shopbench.search.Walker;

/** One thread's tabu searches. Each runs until it stalls, leaves its best in the pool, and the next starts from there. */
final class TabuWalker {
    private final Shop shop;
    private final int patience;
    private final DisjunctiveGraph graph;
    private final BlockNeighbourhood neighbourhood;
    private final TabuArcs memory;
    private final TabuSearch search;
    private final ElitePool pool;
    private Scored<int[]> bestOfSearch;
    private int movesWithoutGain;

    TabuWalker(Shop shop, int[] start, int tenure, int patience, int elites, RandomGenerator random) {
        this.shop = shop;
        this.patience = patience;
        graph = new DisjunctiveGraph(new JobTimes(shop));
        neighbourhood = new BlockNeighbourhood(graph, BlockNeighbourhood.Moves.N7, random);
        memory = new TabuArcs(neighbourhood, tenure, random);
        search = new TabuSearch(neighbourhood, memory, random);
        pool = new ElitePool(shop, elites, random);
        neighbourhood.standOn(start);
        bestOfSearch = neighbourhood.scored();
    }

    Walker walker() {
        return new SteppingWalker<>(neighbourhood, order -> Plan.ofOperationOrder(shop, order), best -> step());
    }

    private boolean step() {
        if (++movesWithoutGain > patience || !search.step(bestOfSearch.value())) {
            restart();
        } else if (neighbourhood.value() < bestOfSearch.value()) {
            keep();
        }
        return true;
    }

    private void restart() {
        graph.set(bestOfSearch.solution());
        pool.admit(graph);
        memory.forget();
        neighbourhood.standOn(pool.nextStart());
        keep();
    }

    private void keep() {
        bestOfSearch = neighbourhood.scored();
        movesWithoutGain = 0;
    }
}
