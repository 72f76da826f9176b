package shopbench.planner;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.project.Project;
import shopbench.io.tables.Extra;
import shopbench.model.Objective;
import shopbench.model.Schedule;

/**
 * A change that was tried, and helps.
 *
 * @param effect such as "2 fewer late, 31 h less weighted tardiness"
 * @param detail what it adds to the shop
 * @param project with a new scenario that has it, and the schedule that was found
 */
public record Remedy(String title, String effect, String detail, Project project) {
    public static final Duration USUAL_TIME = Duration.ofSeconds(8);

    private static final long NANOS_FOR_THE_PLAN = 800_000_000;
    private static final int MOST_OFFERED = 5;

    /** Below this share of the lateness, a gain is not worth a planner's time. */
    private static final double LEAST_GAIN = 0.005;

    /**
     * The few that help most. Each is searched from a plan that the solver has improved already, and must beat that plan searched for
     * as long again, so that no remedy gets the credit for the search.
     */
    public static List<Remedy> allFor(Project project, Duration time, DoubleConsumer progress) {
        long until = System.nanoTime() + time.toNanos();
        Schedule current = project.schedule();
        if (current.lateJobs().isEmpty()) {
            return List.of();
        }
        Objective objective = project.objective() == Objective.LATE_JOBS ? Objective.LATE_JOBS : Objective.TARDINESS;
        Schedule base = ShortRun.from(current, objective, Math.min(NANOS_FOR_THE_PLAN, time.toNanos() / 8));
        List<RemedyIdeas.Idea> ideas = RemedyIdeas.of(base);
        long each = nanosForEach(project, until, ideas.size() + 1);
        Schedule control = ShortRun.from(base, objective, each);
        boolean planAgain = helps(control, current, 0);
        List<Remedy> remedies = new ArrayList<>();
        for (int index = 0; index < ideas.size() && System.nanoTime() + each / 2 < until; index++) {
            progress.accept((index + 2.0) / (ideas.size() + 2));
            RemedyIdeas.Idea idea = ideas.get(index);
            Project tried = withMore(project.copiedAs(idea.title()).with(base), idea.extras());
            Schedule found = ShortRun.from(tried.schedule(), objective, each);
            if (helps(found, control, base.tardiness() - control.tardiness())) {
                remedies.add(new Remedy(
                        idea.title(),
                        planAgain ? effectOf(found, control) + " than planning again" : effectOf(found, current),
                        idea.extras().stream().map(Extra::describe).collect(Collectors.joining("; ")),
                        tried.with(found)));
            }
        }
        Comparator<Schedule> better = Comparator.<Schedule, Boolean>comparing(
                        found -> found.lateJobs().size() > control.lateJobs().size())
                .thenComparingLong(objective::of)
                .thenComparingLong(Schedule::tardiness);
        return Stream.concat(
                        Stream.of(new Remedy(
                                        "Plan again",
                                        effectOf(control, current),
                                        "With nothing extra. The others do this too",
                                        project.copiedAs("Planned again").with(control)))
                                .filter(again -> planAgain),
                        remedies.stream()
                                .sorted(Comparator.<Remedy, Schedule>comparing(
                                                remedy -> remedy.project().schedule(), better)
                                        .thenComparing(remedy -> remedy.title().endsWith(RemedyIdeas.FOR_EVERYONE)))
                                .limit(MOST_OFFERED))
                .toList();
    }

    /** In a large shop, making a scenario and ending a run take longer than the run. */
    private static long nanosForEach(Project project, long until, int runs) {
        long began = System.nanoTime();
        withMore(project, List.of());
        long share = (until - System.nanoTime()) / runs;
        return Math.min(NANOS_FOR_THE_PLAN, Math.max(share / 4, share - 2 * (System.nanoTime() - began)));
    }

    /** The project with a new scenario that has an extra of the planner's own, whether or not that helps. */
    public static Project trying(Project project, Extra extra) {
        Project tried = withMore(
                project.copiedAs(
                        extra.kind() == Extra.Kind.OVERTIME
                                ? "Overtime " + extra.days()
                                : "One more like " + extra.resource()),
                List.of(extra));
        return tried.with(ShortRun.from(tried.schedule(), project.objective(), NANOS_FOR_THE_PLAN));
    }

    private static Project withMore(Project project, List<Extra> extras) {
        return project.withExtras(Stream.concat(project.extras().stream(), extras.stream())
                        .toList())
                .project();
    }

    /** It must gain more than that much, which the search alone was seen to gain. */
    private static boolean helps(Schedule found, Schedule without, long luck) {
        long gain = without.tardiness() - found.tardiness();
        return (double) gain > Math.max((double) luck, LEAST_GAIN * (double) without.tardiness())
                || (gain >= 0 && found.lateJobs().size() < without.lateJobs().size());
    }

    private static String effectOf(Schedule found, Schedule without) {
        int fewer = without.lateJobs().size() - found.lateJobs().size();
        return (fewer == 0 ? "as many" : Math.abs(fewer) + (fewer > 0 ? " fewer" : " more")) + " late, "
                + found.shop().scale().format(without.tardiness() - found.tardiness()) + " less weighted tardiness";
    }
}
