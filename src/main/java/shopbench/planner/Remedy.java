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
 * @param detail what it adds to the shop
 * @param project with a new scenario that has it, and the schedule that was found
 */
public record Remedy(String title, String detail, Project project) {
    public static final Duration USUAL_TIME = Duration.ofSeconds(8);

    private static final long MOST_NANOS_FOR_ONE = 400_000_000;
    private static final int MOST_OFFERED = 5;

    /** Below this share of the lateness, a gain is not worth a planner's time. */
    private static final double LEAST_GAIN = 0.005;

    /**
     * The few that help most. Each is searched from a plan that the solver has improved already, and must beat that plan searched for
     * as long again, so that no remedy gets the credit for the search.
     */
    public static List<Remedy> allFor(Project project, Duration time, DoubleConsumer progress) {
        long until = System.nanoTime() + time.toNanos();
        if (project.schedule().lateJobs().isEmpty()) {
            return List.of();
        }
        Objective objective = project.objective() == Objective.LATE_JOBS ? Objective.LATE_JOBS : Objective.TARDINESS;
        Schedule base =
                ShortRun.from(project.schedule(), objective, Math.min(2 * MOST_NANOS_FOR_ONE, time.toNanos() / 8));
        List<RemedyIdeas.Idea> ideas = RemedyIdeas.of(base);
        // In a large shop, twice as much again goes into making each scenario.
        long each = Math.min(MOST_NANOS_FOR_ONE, (until - System.nanoTime()) / (3 * ideas.size() + 1));
        Schedule control = ShortRun.from(base, objective, each);
        List<Remedy> remedies = new ArrayList<>();
        for (int index = 0; index < ideas.size() && System.nanoTime() + each < until; index++) {
            progress.accept((index + 2.0) / (ideas.size() + 2));
            RemedyIdeas.Idea idea = ideas.get(index);
            Project tried = withMore(project.copiedAs(idea.title()).with(base), idea.extras());
            Schedule found = ShortRun.from(tried.schedule(), objective, each);
            if (helps(found, control, base.tardiness() - control.tardiness())) {
                remedies.add(new Remedy(
                        idea.title(),
                        idea.extras().stream().map(Extra::describe).collect(Collectors.joining("; ")),
                        tried.with(found)));
            }
        }
        Stream<Remedy> free = Stream.of(new Remedy(
                        "Plan again",
                        "With nothing extra",
                        project.copiedAs("Planned again").with(control)))
                .filter(again -> helps(control, project.schedule(), 0));
        return Stream.concat(
                        free,
                        remedies.stream()
                                .sorted(Comparator.<Remedy>comparingLong(remedy ->
                                                objective.of(remedy.project().schedule()))
                                        .thenComparingLong(remedy ->
                                                remedy.project().schedule().tardiness()))
                                .limit(MOST_OFFERED))
                .toList();
    }

    /** One that the planner has thought of, whether or not it helps. */
    public static Remedy of(Project project, Extra extra) {
        String title = extra.kind() == Extra.Kind.OVERTIME
                ? "Overtime"
                : "One more " + extra.kind().id();
        Project tried = withMore(project.copiedAs(title), List.of(extra));
        return new Remedy(
                title,
                extra.describe(),
                tried.with(ShortRun.from(tried.schedule(), project.objective(), 2 * MOST_NANOS_FOR_ONE)));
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

    /** Such as "2 fewer late, and 31 h less weighted tardiness". */
    public String effectOn(Schedule current) {
        Schedule after = project.schedule();
        int fewer = current.lateJobs().size() - after.lateJobs().size();
        return (fewer == 0 ? "as many late" : Math.abs(fewer) + (fewer > 0 ? " fewer" : " more") + " late") + ", "
                + after.shop().scale().format(current.tardiness() - after.tardiness()) + " less weighted tardiness";
    }
}
