package shopbench.workbench.document;

import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Schedule;

/** One state of the user's work. The shop, and so its kind, come with the schedule. */
public record Draft(Schedule schedule, Objective objective) {
    public Problem problem() {
        return new Problem(schedule.shop(), objective);
    }

    public long value() {
        return objective.of(schedule);
    }
}
