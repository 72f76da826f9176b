package shopbench.workbench.gantt;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import shopbench.model.Job;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;

/** The facts of the bar under the pointer. It follows the pointer at once, which a JavaFX tooltip does not. */
record BarTooltip(Label label, Region chart) {
    private static final double OFFSET = 14;

    static String describe(Schedule schedule, int operation) {
        Shop shop = schedule.shop();
        TimeScale scale = shop.scale();
        int index = shop.jobOf(operation);
        Job job = shop.jobs().get(index);
        long wait = schedule.waitBefore(operation);
        String state = shop.rules().hasStarted(operation)
                ? "started"
                : shop.rules().isPinned(operation) ? "pinned" : schedule.isHeld(operation) ? "held back" : "";
        return Stream.of(
                        line(shop.describe(operation) + " on " + schedule.machineName(operation), state),
                        line(
                                scale.formatTime(schedule.start(operation)) + " to "
                                        + scale.formatTime(schedule.end(operation)),
                                "takes " + scale.format(shop.duration(operation, schedule.machine(operation))),
                                wait > 0 ? "waits " + scale.format(wait) : ""),
                        line(
                                job.family(),
                                schedule.setup(operation) > 0 ? "setup " + scale.format(schedule.setup(operation)) : "",
                                job.due().isPresent()
                                        ? "due " + scale.formatDue(job.due().getAsLong())
                                        : "",
                                schedule.lateness(index) > 0 ? scale.format(schedule.lateness(index)) + " late" : ""))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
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
