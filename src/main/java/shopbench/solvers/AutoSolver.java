package shopbench.solvers;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import shopbench.model.Feature;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Proof;
import shopbench.search.Restatement;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.solvers.cpsat.CpSatSolver;
import shopbench.solvers.dispatch.DispatchSolver;
import shopbench.solvers.flowshop.beam.BeamSolver;
import shopbench.solvers.jobshop.tabu.TabuSolver;
import shopbench.solvers.nowait.SegmentAnnealing;
import shopbench.solvers.planning.FlexibleTabuSolver;
import shopbench.solvers.planning.LocalSearchSolver;
import shopbench.solvers.planning.TieBreaks;

/**
 * The default: a schedule at once by a dispatching rule, then the strongest search for the shop's shape. A small shop
 * also gets a turn of CP-SAT, which may prove the schedule optimal and end the run.
 */
final class AutoSolver implements Solver {
    private static final SolverSpec SPEC = new SolverSpec(
            "auto",
            "Automatic",
            "Combines the strongest methods for the shop, and stops if it proves the optimum.",
            "",
            "pass or move of the method at work",
            Set.of(ShopKind.values()),
            Set.of(Objective.values()),
            Set.of(Feature.values()),
            List.of());

    /** Loading CP-SAT alone takes a second or so. */
    private static final double LEAST_SECONDS_FOR_A_PROOF = 4;

    // The sizes up to which CP-SAT often has a proof within seconds.
    private static final int PROVABLE_NO_WAIT_JOBS = 50;
    private static final int PROVABLE_OPERATIONS = 100;
    private static final int PROVABLE_OPERATIONS_UNDER_RULES = 40;

    private record Approach(Consumer<Run> search, boolean provable) {}

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    @Override
    public void search(Run run) {
        begin(run);
        if (run.isInterrupted()) {
            return;
        }
        boolean onlyTheMakespanIsLeft = PlainerShop.areDueDatesIdle(run.objective(), run.bestSchedule());
        TieBreaks.after(
                run, onlyTheMakespanIsLeft ? Proof.OF_THE_MAKESPAN_TOO : Proof.OF_THE_VALUE, () -> simplify(run));
    }

    /** Searches the simplest shop that can stand for the run's. */
    private static void simplify(Run run) {
        begin(run);
        if (run.isOver()) {
            return;
        }
        Schedule known = run.bestSchedule();
        Optional<Restatement> plainer = PlainerShop.of(run.problem(), known);
        plainer.or(() -> UnstaffedShop.of(run.problem(), known))
                .ifPresent(simpler -> run.restate(simpler, AutoSolver::simplify));
        if (plainer.isEmpty() && !run.isOver()) {
            improve(run);
        }
    }

    private static void begin(Run run) {
        if (run.bestPlan().isEmpty()) {
            DispatchSolver.construct(run, List.of(DispatchSolver.usualRule(run.objective())));
        }
    }

    private static void improve(Run run) {
        Approach approach = approachTo(run.problem());
        CpSatSolver exact = new CpSatSolver();
        // CP-SAT's course depends on the clock, and an iteration budget must repeat.
        if (approach.provable()
                && run.budget().iterations().isEmpty()
                && run.secondsLeft() >= LEAST_SECONDS_FOR_A_PROOF
                && takes(exact, run.problem())) {
            run.leg(0.15, Long.MAX_VALUE, 1, () -> approach.search().accept(run));
            run.until(
                    Proof.OF_THE_MAKESPAN_TOO,
                    () -> run.leg(0.35, Long.MAX_VALUE, 60, () -> exact.searchIfPossible(run)));
        }
        if (!run.isOver()) {
            approach.search().accept(run);
        }
    }

    private static Approach approachTo(Problem problem) {
        Shop shop = problem.shop();
        if (takes(new BeamSolver(), problem)) {
            return new Approach(FlowPortfolio::search, false);
        }
        if (SegmentAnnealing.takes(problem)) {
            return new Approach(
                    SegmentAnnealing::search,
                    problem.objective() == Objective.MAKESPAN && shop.jobCount() <= PROVABLE_NO_WAIT_JOBS);
        }
        Solver tabu = new TabuSolver();
        if (takes(tabu, problem)) {
            return new Approach(announced(tabu), shop.operationCount() <= PROVABLE_OPERATIONS);
        }
        return new Approach(
                LocalSearchSolver::improve,
                shop.operationCount()
                        <= (takes(new FlexibleTabuSolver(), problem)
                                ? PROVABLE_OPERATIONS
                                : PROVABLE_OPERATIONS_UNDER_RULES));
    }

    private static boolean takes(Solver solver, Problem problem) {
        return solver.spec().objectionTo(problem).isEmpty();
    }

    private static Consumer<Run> announced(Solver solver) {
        return run -> {
            run.status(solver.spec().title().toLowerCase(Locale.ROOT));
            solver.search(run);
        };
    }
}
