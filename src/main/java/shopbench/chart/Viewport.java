package shopbench.chart;

import shopbench.model.Schedule;

/**
 * The part of a chart that is in view. Its ticks are those along the axis, where closed time is narrow.
 *
 * @param horizon the ticks that fill the width at zoom 1
 * @param firstTick the time at the left edge
 * @param firstRow how many rows are above the top edge
 */
public record Viewport(double horizon, double zoom, double firstTick, double firstRow) {
    /** Room to the right of the makespan, for the preview of a move that lengthens it. */
    private static final double MARGIN = 1.06;

    private static final double SHARE_OF_THE_PAST = 0.35;

    public static Viewport fitting(Schedule schedule) {
        return new Viewport(Math.max(1, endOf(schedule)) * MARGIN, 1, 0, 0);
    }

    /** As {@link #fitting}, but of the reported past only as much as gives the present a context. */
    public static Viewport ahead(Schedule schedule) {
        Viewport whole = fitting(schedule);
        double now = new TimeWarp(schedule.shop()).axisOf(schedule.shop().now());
        double first = schedule.shop().progress().isEmpty() || now >= endOf(schedule)
                ? 0
                : Math.max(0, now - SHARE_OF_THE_PAST * (whole.horizon - now));
        return new Viewport(whole.horizon, whole.horizon / (whole.horizon - first), first, 0);
    }

    /**
     * The view for a changed schedule. The scale holds while the schedule fits and fills most of it, so that a shorter
     * schedule looks shorter and bars do not jump.
     */
    public Viewport following(Schedule schedule) {
        if (endOf(schedule) <= horizon && (zoom != 1 || endOf(schedule) >= 0.85 * horizon)) {
            return this;
        }
        double fitted = fitting(schedule).horizon();
        return new Viewport(fitted, zoom == 1 ? 1 : zoom * fitted / horizon, firstTick, firstRow);
    }

    private static double endOf(Schedule schedule) {
        return new TimeWarp(schedule.shop()).axisOf(schedule.makespan());
    }

    public double ticksInView() {
        return horizon / zoom;
    }
}
