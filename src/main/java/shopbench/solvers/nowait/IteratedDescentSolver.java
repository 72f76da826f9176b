package shopbench.solvers.nowait;

import java.util.List;
import java.util.Set;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.ShopKind;
import shopbench.search.IteratedDescent;
import shopbench.search.Parameter;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.search.Walkers;

/** Iterated steepest descent for no-wait flow shops, with the best settings of the paper's Table 2. */
public final class IteratedDescentSolver implements Solver {
    private static final long PRICES_IN_A_ROUND = 2_000_000;

    private static final Parameter<MoveKind> NEIGHBOURHOOD =
            Parameter.choice("neighbourhood", MoveKind.SHIFT, "Move one job, or let two trade places.");
    private static final Parameter<Start> START =
            Parameter.choice("start", Start.CHEAPEST_INSERTION, "The first order, unless one is given.");
    private static final Parameter<Integer> LONGEST_SHIFT = Parameter.integer(
                    "longest-shift", 1, 1, 1_000_000, "How many places a job may move at once.")
            .defaultingTo("the number of jobs", problem -> problem.shop().jobCount());
    private static final Parameter<Double> PERTURBATION =
            Parameter.number("perturbation", 0.2, 0.001, 10, "Random moves between descents, per job.");

    private static final SolverSpec SPEC = new SolverSpec(
            "iterated-descent",
            "Iterated descent",
            "Descends to a local optimum, shakes the order, and descends again.",
            "Fink and Voß 2003",
            "descent",
            Set.of(ShopKind.NO_WAIT),
            Set.of(Objective.MAKESPAN, Objective.FLOWTIME),
            Set.of(),
            List.of(NEIGHBOURHOOD, START, LONGEST_SHIFT, PERTURBATION));

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    @Override
    public void search(Run run) {
        Delays.of(run.shop(), run::isInterrupted).ifPresent(delays -> search(run, delays));
    }

    private static void search(Run run, Delays delays) {
        int[] first = run.bestPlan()
                .map(Plan::jobOrder)
                .orElseGet(() -> run.get(START).order(delays, run));
        long jobs = delays.jobs();
        int randomMoves = (int) Math.max(1, Math.round(run.get(PERTURBATION) * jobs));
        // A descent takes about as many steps as there were random moves, and each prices every move.
        Walkers.run(run, PRICES_IN_A_ROUND / (jobs * jobs * (randomMoves + 1)), random -> {
            TourNeighbourhood neighbourhood =
                    new TourNeighbourhood(delays, run.objective(), run.get(NEIGHBOURHOOD), run.get(LONGEST_SHIFT));
            neighbourhood.standOn(first);
            return new IteratedDescent<>(
                    neighbourhood,
                    order -> Plan.ofJobOrder(run.shop(), order),
                    randomMoves,
                    random,
                    run::isInterrupted);
        });
    }
}
