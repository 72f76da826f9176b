package shopbench.solvers;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.search.Solver;
import shopbench.solvers.cpsat.CpSatSolver;
import shopbench.solvers.dispatch.DispatchSolver;
import shopbench.solvers.flowshop.FlowMsxfGaSolver;
import shopbench.solvers.flowshop.IteratedGreedySolver;
import shopbench.solvers.flowshop.NehSolver;
import shopbench.solvers.flowshop.SortingSolver;
import shopbench.solvers.flowshop.TsaSolver;
import shopbench.solvers.flowshop.beam.BeamSolver;
import shopbench.solvers.jobshop.active.GifflerThompsonSolver;
import shopbench.solvers.jobshop.annealing.JobAnnealingSolver;
import shopbench.solvers.jobshop.bottleneck.ShiftingBottleneckSolver;
import shopbench.solvers.jobshop.genetic.JobGaSolver;
import shopbench.solvers.jobshop.genetic.JobMsxfGaSolver;
import shopbench.solvers.jobshop.tabu.TabuSolver;
import shopbench.solvers.nowait.NoWaitConstructions;
import shopbench.solvers.nowait.NoWaitSearches;
import shopbench.solvers.planning.FlexibleTabuSolver;
import shopbench.solvers.planning.LocalSearchSolver;

/** Every solver there is. */
public final class Catalogue {
    private static final List<Solver> SOLVERS = List.of(
            new AutoSolver(),
            new BeamSolver(),
            new FlowMsxfGaSolver(),
            new TsaSolver(),
            new IteratedGreedySolver(),
            new NehSolver(),
            SortingSolver.johnson(),
            SortingSolver.palmer(),
            SortingSolver.gupta(),
            SortingSolver.cds(),
            new TabuSolver(),
            new JobMsxfGaSolver(),
            new JobAnnealingSolver(),
            new ShiftingBottleneckSolver(),
            JobGaSolver.shiftingBottleneck(),
            JobGaSolver.gt(),
            JobGaSolver.sxx(),
            JobGaSolver.gp(),
            JobGaSolver.priority(),
            JobGaSolver.binary(),
            new GifflerThompsonSolver(),
            NoWaitSearches.reactiveTabu(),
            NoWaitSearches.staticTabu(),
            NoWaitSearches.strictTabu(),
            NoWaitSearches.annealing(),
            NoWaitSearches.iteratedDescent(),
            NoWaitSearches.descent(),
            NoWaitConstructions.pilot(),
            NoWaitConstructions.cheapestInsertion(),
            NoWaitConstructions.nearestNeighbour(),
            new LocalSearchSolver(),
            new FlexibleTabuSolver(),
            new DispatchSolver(),
            new CpSatSolver());

    private Catalogue() {}

    /** All of them, {@code auto} first. Two share an id where one method is set up differently for two kinds of shop. */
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
        return forProblem(problem).stream()
                .filter(solver -> solver.spec().id().equals(id))
                .findFirst()
                .orElseThrow(() -> refusal(id, problem));
    }

    /** Why no solver of that id takes the problem, and which solvers do. */
    public static Refusal refusal(String id, Problem problem) {
        String able =
                forProblem(problem).stream().map(solver -> solver.spec().id()).collect(Collectors.joining(", "));
        return new Refusal(objection(id, problem) + " For this shop and objective, use one of: " + able + ".");
    }

    /** Why no solver of that id takes the problem. */
    public static String objection(String id, Problem problem) {
        // Where a method has a solver for each kind of shop, the one for this kind knows the reason.
        return SOLVERS.stream()
                .map(Solver::spec)
                .filter(spec -> spec.id().equals(id))
                .max(Comparator.comparing(
                        spec -> spec.shops().contains(problem.shop().kind())))
                .flatMap(spec -> spec.objectionTo(problem))
                .orElse("There is no solver '" + id + "'.");
    }
}
