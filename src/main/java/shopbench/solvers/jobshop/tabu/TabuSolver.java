package shopbench.solvers.jobshop.tabu;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.ShopKind;
import shopbench.search.Cycle;
import shopbench.search.Parameter;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.search.Walkers;
import shopbench.solvers.dispatch.DispatchSolver;
import shopbench.solvers.dispatch.Rule;
import shopbench.solvers.jobshop.JobTimes;
import shopbench.solvers.jobshop.OperationOrders;

/** Tabu search on critical blocks, restarted from blends of its best schedules. */
public final class TabuSolver implements Solver {
    private static final long OPERATIONS_TIMED_IN_A_ROUND = 2_000_000;
    private static final long MOVES_IN_FIRST_CYCLE = 20_000_000;

    private static final Parameter<Integer> TENURE =
            Parameter.integer("tenure", 2, 1, 1000, "A reversed pair stays so for at least this many moves.");
    private static final Parameter<Integer> PATIENCE = Parameter.integer(
            "patience", 5000, 1, 100_000_000, "Moves without a gain before a new start, up to 1,000 operations.");

    private static final SolverSpec SPEC = new SolverSpec(
            "tabu",
            "Tabu search",
            "Moves operations within critical blocks, and restarts between its best schedules.",
            "Zhang, Li, Guan and Rao 2007",
            "move",
            Set.of(ShopKind.JOB),
            Set.of(Objective.MAKESPAN),
            Set.of(),
            List.of(TENURE, PATIENCE));

    private final Tuning tuning;

    public TabuSolver() {
        this(Tuning.BEST);
    }

    private TabuSolver(Tuning tuning) {
        this.tuning = tuning;
    }

    /** Takes a course that is the same in every release. The request's parameters do not count. */
    public static Result solveForLessons(Request request) {
        return new TabuSolver(Tuning.OF_LESSONS)
                .solve(request.withParameters(Map.of("tenure", "2", "patience", "3000")));
    }

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    @Override
    public void search(Run run) {
        run.raiseBound(PreemptiveBound.of(new JobTimes(run.shop())));
        if (run.bestPlan().isEmpty()) {
            DispatchSolver.construct(run, List.of(Rule.MWKR));
        }
        if (run.isOver()) {
            return;
        }
        Optional<FlowStarts> flowStarts = tuning.followsFlow() ? FlowStarts.of(run.shop()) : Optional.empty();
        flowStarts.ifPresent(starts -> run.offer(Plan.ofOperationOrder(run.shop(), starts.draw(run.random()))));
        int[] start = OperationOrders.ofBest(run).orElseThrow();
        int patience = tuning.patienceFor(start.length, run.get(PATIENCE));
        ElitePool pool = new ElitePool(
                random -> flowStarts
                        .map(starts -> starts.draw(random))
                        .orElseGet(() -> OperationOrders.random(run.shop(), random)),
                new Cycle(run, MOVES_IN_FIRST_CYCLE, 3),
                patience,
                tuning);
        Walkers.run(
                run,
                OPERATIONS_TIMED_IN_A_ROUND / (start.length + 200),
                random -> new TabuWalker(run.shop(), start, run.get(TENURE), patience, tuning, pool, random),
                (walkers, moves) -> pool.admit(
                        walkers.stream()
                                .flatMap(walker -> walker.takeFinished().stream())
                                .toList(),
                        moves));
    }
}
