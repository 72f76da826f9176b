package shopbench.workbench.replan;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import shopbench.io.project.Project;
import shopbench.model.Counts;
import shopbench.model.Differences;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.Messages;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.solve.SolveModel;

/** Replans from now. The result is a scenario of its own, so the old plan stays to compare with. */
public record ReplanModel(DocumentModel document, SolveModel solve, Messages messages, Background background) {
    /** What a repair would do, in words. It is worked out in the background. */
    void foresee(Events events, Consumer<String> outlook, Consumer<String> objection) {
        Project before = document.project();
        background.run(
                () -> {
                    Project.Changed changed = events.applyTo(before);
                    return describe(before.schedule(), changed.project().schedule())
                            + events.onMissingParts(before.shop())
                            + changed.notes().stream()
                                    .filter(note -> note.contains(
                                            changed.project().scenario().name()))
                                    .limit(2)
                                    .map(note -> " " + note)
                                    .collect(Collectors.joining());
                },
                outlook,
                thrown -> objection.accept(String.valueOf(thrown.getMessage())));
    }

    private static String describe(Schedule before, Schedule after) {
        Shop shop = after.shop();
        long started =
                shop.pins().stream().filter(pin -> pin.start() < shop.now()).count();
        return "Started, and staying: " + Counts.of(started, "operation") + ". A repair moves "
                + new Differences(before, after).count()
                + " of all " + shop.operationCount() + "."
                + (shop.hasDueDates()
                        ? " Late jobs: " + after.lateJobs().size() + " (before: "
                                + before.lateJobs().size() + ")."
                        : "")
                + " The plan ends at " + shop.scale().formatTime(after.makespan())
                + ". It becomes a new scenario, and this one stays as it is.";
    }

    /** Repairs, and with {@code afresh} lets the solver go on from there. */
    public void replan(Events events, boolean afresh) {
        if (messages.attempt(() -> document.replan(events::applyTo)) && afresh) {
            solve.runFromScreen();
        }
    }

    /** The clock's time if the plan is running, and else some way into the plan, to try things out. */
    long likelyNow() {
        Schedule schedule = document.schedule();
        TimeScale scale = schedule.shop().scale();
        long from = schedule.shop().now();
        if (!scale.isDated()) {
            return Math.max(from, schedule.makespan() / 3 / scale.ticksPerUnit() * scale.ticksPerUnit());
        }
        long clock = scale.ticksAt(LocalDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.MINUTES));
        long nextDay =
                scale.ticksAt(scale.dateOf(from).toLocalDate().plusDays(1).atStartOfDay());
        return clock > from
                ? clock
                : from > 0 ? from : schedule.shop().rules().anyMachineOpen().nextOpen(nextDay);
    }
}
