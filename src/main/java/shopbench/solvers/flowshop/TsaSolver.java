package shopbench.solvers.flowshop;

import java.util.List;
import java.util.Set;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.ShopKind;
import shopbench.search.AdaptiveTabuSearch;
import shopbench.search.Narrator;
import shopbench.search.Parameter;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.search.SteppingWalker;
import shopbench.search.Walkers;

/** TSA for the permutation flow shop: from NEH's order, by random swaps. The paper stops after 5,000 moves. */
public final class TsaSolver implements Solver {
    private static final long CELLS_IN_A_ROUND = 10_000_000;

    private static final Parameter<Boolean> ADAPTIVE =
            Parameter.flag("adaptive", true, "False gives the paper's plain tabu search.");
    private static final Parameter<Integer> NEIGHBOURS =
            Parameter.integer("neighbours", 250, 1, 1000, "Swaps drawn for each move.");

    private static final SolverSpec SPEC = new SolverSpec(
            "tsa",
            "Adaptive tabu search",
            "Swaps jobs, never returns to an order, and allows worse moves as it gets stuck.",
            "Dodu and Ancău 2020",
            "move",
            Set.of(ShopKind.PERMUTATION),
            Set.of(Objective.MAKESPAN),
            Set.of(),
            List.of(ADAPTIVE, NEIGHBOURS));

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    @Override
    public void search(Run run) {
        FlowTimes times = new FlowTimes(run.shop());
        int[] start = NehSolver.startingOrder(run);
        Walkers.run(run, CELLS_IN_A_ROUND / run.get(NEIGHBOURS) / (run.shop().operationCount() + 100), random -> {
            SwapNeighbourhood swaps = new SwapNeighbourhood(times);
            swaps.standOn(start);
            AdaptiveTabuSearch search = new AdaptiveTabuSearch(swaps, run.get(NEIGHBOURS), run.get(ADAPTIVE), random)
                    .toldBy(new Narrator(run, () -> Plan.ofJobOrder(run.shop(), swaps.solution())));
            return new SteppingWalker<>(swaps, order -> Plan.ofJobOrder(run.shop(), order), search::step);
        });
    }
}
