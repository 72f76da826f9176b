package shopbench.solvers;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import shopbench.model.Feature;
import shopbench.model.Objective;
import shopbench.model.ShopKind;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.solvers.flowshop.NehSolver;
import shopbench.solvers.flowshop.beam.BeamSolver;
import shopbench.solvers.jobshop.FlexibleTabuSolver;
import shopbench.solvers.jobshop.TabuSolver;
import shopbench.solvers.nowait.NoWaitSearches;
import shopbench.solvers.planning.LocalSearchSolver;

/** The default: a quick first schedule, then the strongest method that takes the shop, with its default parameters. */
final class AutoSolver implements Solver {
    private static final SolverSpec SPEC = new SolverSpec(
            "auto",
            "Automatic",
            "Picks the strongest method for the shop and the objective.",
            "",
            "iteration of the method it picks",
            Set.of(ShopKind.values()),
            Set.of(Objective.values()),
            Set.of(Feature.values()),
            List.of());

    private final List<Solver> methods =
            List.of(new BeamSolver(), NoWaitSearches.iteratedDescent(), new TabuSolver(), new FlexibleTabuSolver());

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    @Override
    public void search(Run run) {
        Optional<Solver> method = methods.stream()
                .filter(solver -> solver.spec().objectionTo(run.problem()).isEmpty())
                .findFirst();
        if (method.isEmpty()) {
            new LocalSearchSolver().search(run);
            return;
        }
        // NEH is quick only for makespan, where it also gives the beam a value to prune by.
        if (run.shop().kind() == ShopKind.PERMUTATION && run.objective() == Objective.MAKESPAN) {
            NehSolver.construct(run);
        }
        if (!run.isOver()) {
            run.status(method.get().spec().title().toLowerCase(Locale.ROOT));
            method.get().search(run);
        }
    }
}
