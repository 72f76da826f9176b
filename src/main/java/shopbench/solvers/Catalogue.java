package shopbench.solvers;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.search.Solver;
import shopbench.solvers.flowshop.MsxfGaSolver;
import shopbench.solvers.flowshop.NehSolver;
import shopbench.solvers.flowshop.beam.BeamSolver;
import shopbench.solvers.jobshop.TabuSolver;
import shopbench.solvers.nowait.IteratedDescentSolver;
import shopbench.solvers.planning.DispatchSolver;

/** Every solver there is. */
public final class Catalogue {
    private static final List<Solver> SOLVERS = List.of(
            new AutoSolver(),
            new BeamSolver(),
            new MsxfGaSolver(),
            new NehSolver(),
            new TabuSolver(),
            new IteratedDescentSolver(),
            new DispatchSolver());

    private Catalogue() {}

    /** All of them, {@code auto} first. */
    public static List<Solver> all() {
        return SOLVERS;
    }

    /** Those that take the problem. {@code auto} always does. */
    public static List<Solver> forProblem(Problem problem) {
        return SOLVERS.stream()
                .filter(solver -> solver.spec().objectionTo(problem).isEmpty())
                .toList();
    }

    /** The solver with that id, or a refusal that names the solvers which take the problem. */
    public static Solver find(String id, Problem problem) {
        Optional<Solver> named =
                SOLVERS.stream().filter(solver -> solver.spec().id().equals(id)).findFirst();
        Optional<String> objection = named.isEmpty()
                ? Optional.of("There is no solver '" + id + "'.")
                : named.get().spec().objectionTo(problem);
        if (objection.isPresent()) {
            String able = forProblem(problem).stream()
                    .map(solver -> solver.spec().id())
                    .collect(Collectors.joining(", "));
            throw new Refusal(objection.get() + " For this shop and objective, use one of: " + able + ".");
        }
        return named.orElseThrow();
    }
}
