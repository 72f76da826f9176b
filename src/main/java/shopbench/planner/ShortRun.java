package shopbench.planner;

import java.time.Duration;
import shopbench.io.files.Cancellation;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.search.Budget;
import shopbench.search.Request;
import shopbench.solvers.Catalogue;

/** The automatic solver for a moment, from a schedule. */
final class ShortRun {
    private static final long LEAST_NANOS = 20_000_000;

    private ShortRun() {}

    /** Never worse than the start. It ends once no job is late. */
    static Schedule from(Schedule start, Objective objective, long nanos) {
        Cancellation.check();
        if (nanos < LEAST_NANOS) {
            return start;
        }
        Budget budget = Budget.ofTime(Duration.ofNanos(nanos));
        Problem problem = new Problem(start.shop(), objective);
        return Catalogue.find("auto", problem)
                .solve(Request.of(problem)
                        .startingFrom(start)
                        .withBudget(objective == Objective.MAX_LATENESS ? budget : budget.withTarget(0)))
                .schedule();
    }
}
