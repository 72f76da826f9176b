package shopbench.planner;

import java.util.List;
import shopbench.io.project.Project;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.TimeScale;

/**
 * When a new order could be finished, in three ways.
 *
 * @param undisturbed if nothing else moves
 * @param harmless if no other job becomes late, or later than it is already
 * @param soonest if it goes first
 */
public record Promise(String job, Offer undisturbed, Offer harmless, Offer soonest) {
    /** A job that becomes late or later: its new end, and how much lateness that adds. */
    public record Delay(String job, long end, long by) {}

    /**
     * One way to take the order in.
     *
     * @param project with the order, and the schedule that keeps the date
     * @param moved how many of the other operations move
     * @param delays the worst first
     */
    public record Offer(Project project, long end, int moved, List<Delay> delays) {
        /** The project in which the job is due when it was promised: by the end of that day, or with no calendar at that time. */
        public Project.Changed acceptedFor(String job) {
            TimeScale scale = project.shop().scale();
            String due =
                    scale.isDated() ? scale.dateOf(end - 1).toLocalDate().toString() : Notation.writeTime(end, scale);
            Tables tables = project.tables();
            return project.edited(new TableEdit(tables.with(tables.get(TableKind.JOBS)
                    .mapped(row -> row.get(Field.JOB).equals(job) ? row.with(Field.DUE, due) : row))));
        }
    }

    public TimeScale scale() {
        return soonest.project().shop().scale();
    }
}
