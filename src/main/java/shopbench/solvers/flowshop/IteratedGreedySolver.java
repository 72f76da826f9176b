package shopbench.solvers.flowshop;

import java.util.List;
import java.util.Set;
import shopbench.model.Objective;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Parameter;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.search.Walkers;

/** Iterated greedy with its insertion local search, the usual yardstick for flow-shop makespan. */
public final class IteratedGreedySolver implements Solver {
    private static final long CELLS_IN_A_ROUND = 1_000_000;

    private static final Parameter<Integer> DESTROYED =
            Parameter.integer("destroyed", 4, 1, 100, "Jobs taken out in each iteration.");
    private static final Parameter<Double> TEMPERATURE =
            Parameter.number("temperature", 0.4, 0.001, 1000, "In tenths of the mean operation's time.");

    private static final SolverSpec SPEC = new SolverSpec(
            "iterated-greedy",
            "Iterated greedy",
            "Takes a few jobs out of NEH's order, puts them back greedily, and repeats.",
            "Ruiz and Stützle 2007",
            "rebuilding",
            Set.of(ShopKind.PERMUTATION),
            Set.of(Objective.MAKESPAN),
            Set.of(),
            List.of(DESTROYED, TEMPERATURE));

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    @Override
    public void search(Run run) {
        search(run, NehSolver.startingOrder(run), run.get(DESTROYED), run.get(TEMPERATURE));
    }

    /** Returns the order that the first thread stands on at the end. */
    static int[] search(Run run, int[] start, int destroyed, double tenths) {
        Shop shop = run.shop();
        FlowTimes times = new FlowTimes(shop);
        double temperature = tenths * shop.totalTime() / shop.operationCount() / 10;
        return Walkers.run(
                        run,
                        CELLS_IN_A_ROUND / shop.operationCount() / (shop.jobCount() + 10),
                        random -> new IteratedGreedy(run, times, start, destroyed, temperature, random),
                        (walkers, steps) -> {})
                .get(0)
                .currentOrder();
    }
}
