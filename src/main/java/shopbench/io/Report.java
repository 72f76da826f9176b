package shopbench.io;

import java.util.Locale;
import java.util.Optional;
import shopbench.io.project.Project;
import shopbench.model.LowerBound;
import shopbench.model.Objective;
import shopbench.model.Schedule;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.search.Solver;

/**
 * A schedule and what is known about it.
 *
 * @param project its current scenario is the schedule
 * @param lowerBound a proved bound, in ticks
 * @param search the run that found the schedule, if a solver did
 */
public record Report(Project project, long lowerBound, Optional<Search> search) {
    public record Search(String solver, Request request, Result result) {}

    public static Report of(Schedule schedule, Objective objective) {
        return of(Project.of(schedule, objective));
    }

    public static Report of(Project project) {
        return new Report(project, LowerBound.of(project.problem()), Optional.empty());
    }

    public static Report of(Solver solver, Request request, Result result) {
        Search search = new Search(solver.spec().id(), request, result);
        return new Report(
                Project.of(result.schedule(), request.problem().objective()), result.lowerBound(), Optional.of(search));
    }

    /** The same schedule as the current scenario of that project, whose tables and other scenarios go into the files. */
    public Report within(Project whole) {
        return new Report(whole.with(schedule()).with(objective()), lowerBound, search);
    }

    public Schedule schedule() {
        return project.schedule();
    }

    public Objective objective() {
        return project.objective();
    }

    public long value() {
        return objective().of(schedule());
    }

    public boolean optimal() {
        return value() <= lowerBound;
    }

    public Optional<BestKnown> bestKnown() {
        return BestKnown.of(project.problem());
    }

    /** Such as "Makespan 3,856 · 0.26% above the best known". */
    String headline() {
        String standing = optimal()
                ? " · optimal"
                : bestKnown()
                        .map(known -> " · gap " + known.gapOf(value()) + " ("
                                + known.label().toLowerCase(Locale.ROOT) + ": "
                                + schedule().shop().scale().format(known.value()) + ")")
                        .orElse("");
        return objective().fullLabel() + " " + project.problem().valueScale().format(value()) + standing
                + (schedule().shop().hasDueDates()
                        ? " · " + schedule().lateJobs().size() + " late"
                        : "");
    }
}
