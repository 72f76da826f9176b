package shopbench.workbench.gantt;

import java.awt.geom.Rectangle2D;
import java.util.OptionalInt;
import shopbench.chart.GanttLayout;
import shopbench.chart.Grouping;
import shopbench.model.Schedule;

/** What the pointer does in the chart: a click selects, a drag moves a bar or pans, and the wheel zooms. */
public final class GanttPointer {
    /** A press that moves less than this is a click. */
    private static final double CLICK_SLACK = 4;

    private static final double WHEEL_FOR_DOUBLING = 150;
    private static final double FASTEST_EDGE_PAN = 24;

    private enum Gesture {
        NONE,
        PRESSED,
        DRAGGING,
        PANNING
    }

    private final GanttModel gantt;
    private final DragModel drag;
    private Gesture gesture = Gesture.NONE;
    private OptionalInt pressed = OptionalInt.empty();
    private double lastX;
    private double lastY;
    /** Along the axis from the bar's left edge, so that the same spot stays under the pointer at any zoom. */
    private double grip;

    public GanttPointer(GanttModel gantt, DragModel drag) {
        this.gantt = gantt;
        this.drag = drag;
    }

    /** Any button but the primary one only pans. */
    public void press(double x, double y, boolean primary) {
        drag.cancel();
        GanttLayout layout = gantt.layout();
        Schedule schedule = gantt.schedule();
        pressed = primary ? layout.operationAt(schedule, x, y) : OptionalInt.empty();
        pressed.ifPresent(operation -> grip = layout.gripOn(schedule.start(operation), x));
        gesture = primary ? Gesture.PRESSED : Gesture.PANNING;
        lastX = x;
        lastY = y;
    }

    public void dragTo(double x, double y) {
        if (gesture == Gesture.PRESSED) {
            if (Math.hypot(x - lastX, y - lastY) < CLICK_SLACK) {
                return;
            }
            gesture = pressed.isPresent() ? Gesture.DRAGGING : Gesture.PANNING;
            pressed.ifPresent(operation -> {
                drag.pickUp(operation, gantt.grouping().get());
                gantt.selected().set(pressed);
            });
        }
        if (gesture == Gesture.PANNING) {
            gantt.viewport().set(gantt.layout().pannedBy(x - lastX, y - lastY));
        }
        lastX = x;
        lastY = y;
        holdUnderPointer();
    }

    /** Says which keys are down: that for the other way of dragging, and that for the whole order. */
    void holdKeys(boolean otherWay, boolean wholeOrder) {
        if (gesture == Gesture.DRAGGING) {
            drag.choose(otherWay, wholeOrder);
            holdUnderPointer();
        }
    }

    public void release() {
        if (gesture == Gesture.PRESSED) {
            gantt.selected().set(pressed);
        } else if (gesture == Gesture.DRAGGING) {
            drag.drop();
        }
        gesture = Gesture.NONE;
    }

    public void zoom(double x, double y, double wheel) {
        gantt.viewport().set(gantt.layout().zoomedAbout(x, y, Math.pow(2, wheel / WHEEL_FOR_DOUBLING)));
        holdUnderPointer();
    }

    void pan(double right) {
        gantt.viewport().set(gantt.layout().pannedBy(right, 0));
        holdUnderPointer();
    }

    /** While a bar is held beyond the plot's side, scrolls that way. Call it once a frame. */
    void panAtEdge() {
        Rectangle2D plot = gantt.layout().plot();
        double beyond = Math.min(0, lastX - plot.getMinX()) + Math.max(0, lastX - plot.getMaxX());
        if (gesture == Gesture.DRAGGING && beyond != 0) {
            pan(-Math.max(-FASTEST_EDGE_PAN, Math.min(FASTEST_EDGE_PAN, 2 * beyond)));
        }
    }

    boolean isIdle() {
        return gesture == Gesture.NONE;
    }

    private void holdUnderPointer() {
        if (gesture == Gesture.DRAGGING) {
            GanttLayout layout = gantt.layout();
            Grouping rows = gantt.grouping().get();
            drag.holdAt(
                    layout.timeGripped(lastX, grip),
                    rows == Grouping.BY_JOB
                            ? OptionalInt.empty()
                            : OptionalInt.of(rows.resourceIn(gantt.schedule().shop(), layout.rowNear(lastY))));
        }
    }
}
