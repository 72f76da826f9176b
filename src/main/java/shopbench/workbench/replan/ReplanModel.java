package shopbench.workbench.replan;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import shopbench.io.project.AsPlanned;
import shopbench.io.project.Project;
import shopbench.model.Counts;
import shopbench.model.Differences;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.Messages;
import shopbench.workbench.common.Present;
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
        long overdue = AsPlanned.dueBy(
                        before, shop.scale().carry(shop.now(), before.shop().scale()))
                .filter(operation -> !before.shop().progress().has(operation))
                .count();
        return (shop.progress().isEmpty()
                        ? "Taken as started, and staying: " + Counts.of(started, "operation")
                                + ". If that is not so, record progress first."
                        : overdue == 0
                                ? "What is reported stays."
                                : Counts.of(overdue, "operation")
                                        + " should have started, but are not reported, and move to now. If they have started, record progress first.")
                + " A repair moves "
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
        if (messages.attempt(() -> document.replan("replanning", events::applyTo)) && afresh) {
            solve.runFromScreen();
        }
    }

    /** A plan that is only being tried out keeps the present that it has. */
    long likelyNow() {
        Shop shop = document.shop();
        return shop.now() > 0 ? Present.onTheClock(shop).orElse(shop.now()) : Present.likelyIn(document.schedule());
    }
}
