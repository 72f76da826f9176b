package shopbench.workbench.gantt;

import java.util.List;
import javafx.scene.control.ScrollBar;
import shopbench.chart.GanttLayout;
import shopbench.chart.Viewport;

/** Keeps the two scroll bars and the viewport in step. A bar shows only when there is something to scroll to. */
final class GanttScrollBars {
    private final GanttModel gantt;
    private final ScrollBar across;
    private final ScrollBar down;
    private boolean following;

    GanttScrollBars(GanttModel gantt, ScrollBar across, ScrollBar down) {
        this.gantt = gantt;
        this.across = across;
        this.down = down;
    }

    void listen() {
        for (ScrollBar bar : List.of(across, down)) {
            bar.valueProperty().subscribe((was, now) -> {
                if (!following) {
                    gantt.viewport().set(gantt.layout().scrolledTo(across.getValue(), down.getValue()));
                }
            });
        }
    }

    void follow(GanttLayout layout) {
        Viewport viewport = layout.viewport();
        following = true;
        show(across, viewport.firstTick(), viewport.ticksInView(), viewport.horizon());
        show(down, viewport.firstRow(), layout.rowsInView(), layout.rowCount());
        following = false;
    }

    private static void show(ScrollBar bar, double first, double inView, double whole) {
        double hidden = Math.max(0, whole - inView);
        bar.setVisible(hidden > whole / 1000);
        bar.setMax(hidden);
        bar.setVisibleAmount(hidden * inView / whole);
        bar.setUnitIncrement(inView / 20);
        bar.setBlockIncrement(inView * 0.9);
        bar.setValue(first);
    }
}
