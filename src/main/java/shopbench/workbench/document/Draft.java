package shopbench.workbench.document;

import java.util.Optional;
import shopbench.io.project.Project;
import shopbench.io.project.Scenario;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Schedule;

/**
 * One state of the user's work.
 *
 * @param baseline the schedule that moves are counted against, such as the one before a replan
 */
public record Draft(Project project, Optional<Scenario> baseline) {
    public Draft(Project project) {
        this(project, Optional.empty());
    }

    public Schedule schedule() {
        return project.schedule();
    }

    public Objective objective() {
        return project.objective();
    }

    Problem problem() {
        return project.problem();
    }

    public long value() {
        return objective().of(schedule());
    }

    /** An edit of the data times the older scenario again too, and moves are counted against it as it now is. */
    Draft with(Project other) {
        return new Draft(
                other,
                baseline.map(old -> other.scenarios().stream()
                        .filter(each -> each.name().equals(old.name()) && !each.equals(other.scenario()))
                        .findFirst()
                        .orElse(old)));
    }
}
