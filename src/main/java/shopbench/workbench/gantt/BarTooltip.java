package shopbench.workbench.gantt;

import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;

/** The facts of the bar under the pointer. It follows the pointer at once, which a JavaFX tooltip does not. */
record BarTooltip(Label label, Region chart) {
    private static final double OFFSET = 14;

    static String describe(Schedule schedule, int operation) {
        Shop shop = schedule.shop();
        TimeScale scale = shop.scale();
        long wait = schedule.waitBefore(operation);
        return shop.describe(operation) + " on "
                + shop.machines().get(schedule.machine(operation)).name() + "\n"
                + scale.format(schedule.start(operation)) + " to " + scale.format(schedule.end(operation)) + " · takes "
                + scale.format(schedule.end(operation) - schedule.start(operation))
                + (wait > 0 ? " · waits " + scale.format(wait) : "");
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
