package shopbench.solvers.jobshop.annealing;

import java.util.List;
import shopbench.model.Keyword;
import shopbench.model.Plan;
import shopbench.model.Shop;
import shopbench.search.Annealing;
import shopbench.search.Parameter;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.solvers.jobshop.DisjunctiveGraph;
import shopbench.solvers.jobshop.JobShopSpecs;
import shopbench.solvers.jobshop.JobTimes;
import shopbench.solvers.jobshop.OperationOrders;
import shopbench.solvers.jobshop.active.ActiveCbNeighbourhood;
import shopbench.solvers.jobshop.active.DirectedOrder;

/** Simulated annealing for the job shop, on any of the chapter's three neighbourhoods. */
public final class JobAnnealingSolver implements Solver {
    private enum Kind implements Keyword {
        AS,
        CB,
        ACTIVE_CB
    }

    private static final Parameter<Kind> NEIGHBOURHOOD =
            Parameter.choice("neighbourhood", Kind.CB, "Adjacent swaps, or moves to a block's ends.");
    private static final Annealing.Parameters PARAMETERS = Annealing.Parameters.withSizeFactor(1000);

    private static final SolverSpec SPEC = JobShopSpecs.of(
            "annealing",
            "Simulated annealing",
            "Makes random moves, and accepts fewer for the worse as it cools.",
            "temperature",
            PARAMETERS.after(List.of(NEIGHBOURHOOD)));

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    @Override
    public void search(Run run) {
        Shop shop = run.shop();
        int[] start = OperationOrders.ofBest(run).orElseGet(() -> OperationOrders.random(shop, run.random()));
        if (run.get(NEIGHBOURHOOD) == Kind.ACTIVE_CB) {
            ActiveCbNeighbourhood neighbourhood = new ActiveCbNeighbourhood(run);
            neighbourhood.standOn(new DirectedOrder(start, false));
            new Annealing<>(run, PARAMETERS, neighbourhood, order -> order.toPlan(shop)).anneal();
        } else {
            BlockNeighbourhood.Moves moves =
                    run.get(NEIGHBOURHOOD) == Kind.AS ? BlockNeighbourhood.Moves.AS : BlockNeighbourhood.Moves.CB;
            BlockNeighbourhood neighbourhood =
                    new BlockNeighbourhood(new DisjunctiveGraph(new JobTimes(shop)), moves, run.random());
            neighbourhood.standOn(start);
            new Annealing<>(run, PARAMETERS, neighbourhood, order -> Plan.ofOperationOrder(shop, order)).anneal();
        }
    }
}
