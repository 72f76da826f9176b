package shopbench.solvers.nowait;

import java.util.List;
import shopbench.model.Plan;
import shopbench.search.Parameter;
import shopbench.search.Solver;

/** The solvers of section 3, which build one order and stop. */
public final class NoWaitConstructions {
    private static final Parameter<Construction> BASE =
            Parameter.choice("base", Construction.CHEAPEST_INSERTION, "The method that completes each trial order.");
    private static final Parameter<Integer> DEPTH =
            Parameter.integer("depth", 10, 1, 1_000_000, "Jobs placed with look-ahead.");

    private NoWaitConstructions() {}

    public static Solver nearestNeighbour() {
        return greedy(
                Construction.NEAREST_NEIGHBOUR,
                "Nearest neighbour",
                "Appends the job that can start soonest after the last.");
    }

    public static Solver cheapestInsertion() {
        return greedy(
                Construction.CHEAPEST_INSERTION,
                "Cheapest insertion",
                "Makes the cheapest insertion of any job at any place, until all are in.");
    }

    private static Solver greedy(Construction construction, String title, String summary) {
        return NoWaitSolver.of(construction.id(), title, summary, "schedule", List.of(), (run, delays) -> {
            Tour tour = construction.fromFirstJob(delays, run.objective(), run::isInterrupted);
            run.offer(tour.value(), () -> Plan.ofJobOrder(run.shop(), tour.toArray()));
            run.countIterations(1);
        });
    }

    public static Solver pilot() {
        return NoWaitSolver.of(
                "pilot",
                "Pilot method",
                "Tries each next step by completing the order from it.",
                "schedule",
                List.of(BASE, DEPTH),
                (run, delays) -> {
                    Pilot.fly(run, delays, run.get(BASE), run.get(DEPTH));
                    run.countIterations(1);
                });
    }
}
