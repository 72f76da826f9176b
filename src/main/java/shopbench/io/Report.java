package shopbench.io;

import java.util.Locale;
import java.util.Optional;
import shopbench.model.LowerBound;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.search.Solver;

/**
 * A schedule and what is known about it.
 *
 * @param lowerBound a proved bound, in ticks
 * @param search the run that found the schedule, if a solver did
 */
public record Report(Schedule schedule, Objective objective, long lowerBound, Optional<Search> search) {
    public record Search(String solver, Request request, Result result) {}

    public static Report of(Schedule schedule, Objective objective) {
        return new Report(
                schedule, objective, LowerBound.of(new Problem(schedule.shop(), objective)), Optional.empty());
    }

    public static Report of(Solver solver, Request request, Result result) {
        Search search = new Search(solver.spec().id(), request, result);
        return new Report(result.schedule(), request.problem().objective(), result.lowerBound(), Optional.of(search));
    }

    public long value() {
        return objective.of(schedule);
    }

    public boolean optimal() {
        return value() <= lowerBound;
    }

    public Optional<BestKnown> bestKnown() {
        return BestKnown.of(new Problem(schedule.shop(), objective));
    }

    /** Such as "Makespan 3,856 · 0.26% above the best known". */
    String headline() {
        String standing = optimal()
                ? " · optimal"
                : bestKnown()
                        .map(known -> " · gap " + known.gapOf(value()) + " ("
                                + known.label().toLowerCase(Locale.ROOT) + ": "
                                + schedule.shop().scale().format(known.value()) + ")")
                        .orElse("");
        return objective.label() + " " + schedule.shop().scale().format(value()) + standing;
    }
}
