package shopbench.workbench.gantt;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import shopbench.io.export.OrderColumns;
import shopbench.model.Alternative;
import shopbench.model.Assembly;
import shopbench.model.Differences;
import shopbench.model.Job;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.model.WorkRules;

/** The facts of the bar under the pointer. It follows the pointer at once, which a JavaFX tooltip does not. */
record BarTooltip(Label label, Region chart) {
    private static final double OFFSET = 14;
    private static final int JOBS_NAMED = 4;

    /** Such as "A step 10 on Saw with Setter A". */
    static String placeOf(Schedule schedule, int operation) {
        return schedule.shop().describe(operation) + " on " + schedule.machineName(operation)
                + (schedule.mode(operation).isAttended() ? " with " + schedule.operatorName(operation) : "");
    }

    /** A line for each of the jobs at a due date's mark. */
    static String describeDue(Schedule schedule, List<Integer> jobs) {
        TimeScale scale = schedule.shop().scale();
        return jobs.stream()
                .map(index -> {
                    Job job = schedule.shop().jobs().get(index);
                    return line(
                            job.name() + " is due " + scale.formatDue(job.due().orElseThrow()),
                            "ends " + scale.formatTime(schedule.endOfJob(index)),
                            schedule.lateness(index) > 0 ? "late" : "");
                })
                .collect(Collectors.joining("\n"));
    }

    static String describe(Schedule schedule, int operation, OrderColumns columns, Optional<Differences> issued) {
        Shop shop = schedule.shop();
        TimeScale scale = shop.scale();
        int index = shop.jobOf(operation);
        Job job = shop.jobs().get(index);
        long wait = schedule.waitBefore(operation);
        Alternative work = schedule.alternative(operation);
        long waitAfter = shop.operation(operation).waitAfter();
        List<Integer> parts = shop.precedencesAsRouted()
                .predecessors()
                .of(operation)
                .map(shop::jobOf)
                .filter(other -> other != index)
                .distinct()
                .boxed()
                .toList();
        String state = shop.progress().isDone(operation)
                ? "done"
                : shop.progress().has(operation)
                        ? "started, " + scale.format(schedule.remaining(operation)) + " left"
                        : shop.rules().hasStarted(operation)
                                ? "started"
                                : shop.rules().isPinned(operation)
                                        ? "pinned"
                                        : schedule.isHeld(operation) ? "held back" : "";
        return Stream.of(
                        line(placeOf(schedule, operation), state),
                        columns.describe(index),
                        line(
                                scale.formatTime(schedule.start(operation)) + " to "
                                        + scale.formatTime(schedule.end(operation)),
                                (shop.progress().has(operation) ? "planned to take " : "takes ")
                                        + scale.format(work.duration()),
                                wait > 0 ? "waits " + scale.format(wait) : ""),
                        issued.map(plan -> asIssued(plan, operation)).orElse(""),
                        line(
                                work.setupTime() > 0 ? "setup time " + scale.format(work.setupTime()) : "",
                                work.setupOnly() ? "then runs unattended" : "",
                                waitAfter > 0 ? "a wait of " + scale.format(waitAfter) + " follows" : ""),
                        line(
                                parts.isEmpty() ? "" : "needs " + shop.nameJobs(parts, JOBS_NAMED),
                                job.goesInto().isEmpty()
                                        ? ""
                                        : "goes into "
                                                + shop.nameJobs(
                                                        job.goesInto().stream()
                                                                .map(Assembly::job)
                                                                .distinct()
                                                                .toList(),
                                                        JOBS_NAMED)),
                        line(
                                columns.headers().isEmpty() ? job.family() : "",
                                schedule.setup(operation) > 0
                                        ? (shop.hasSetupTimes() ? "changeover " : "setup ")
                                                + scale.format(schedule.setup(operation))
                                        : "",
                                job.due().isPresent()
                                        ? "due " + scale.formatDue(job.due().getAsLong())
                                        : "",
                                schedule.lateness(index) > 0 ? scale.format(schedule.lateness(index)) + " late" : ""))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String asIssued(Differences issued, int operation) {
        int was = issued.earlier(operation);
        Schedule before = issued.before();
        return was == WorkRules.NONE
                ? "not in the issued plan"
                : "issued for " + before.shop().scale().formatTime(before.start(was)) + " to "
                        + before.shop().scale().formatTime(before.end(was)) + " on " + before.machineName(was);
    }

    private static String line(String... facts) {
        return Stream.of(facts).filter(fact -> !fact.isEmpty()).collect(Collectors.joining(" · "));
    }

    void show(String text, double x, double y) {
        label.setText(text);
        label.setVisible(true);
        label.applyCss();
        label.autosize();
        label.relocate(beside(x, label.getWidth(), chart.getWidth()), beside(y, label.getHeight(), chart.getHeight()));
    }

    private static double beside(double pointer, double size, double room) {
        return Math.rint(pointer + OFFSET + size <= room ? pointer + OFFSET : pointer - OFFSET - size);
    }

    void hide() {
        label.setVisible(false);
    }
}
