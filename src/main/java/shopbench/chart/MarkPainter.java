package shopbench.chart;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import shopbench.model.Differences;
import shopbench.model.OpenHours;
import shopbench.model.Schedule;
import shopbench.model.Status;
import shopbench.model.TimeScale;
import shopbench.model.WorkRules;

/** Puts the {@link Mark}s on the bars: progress, setups, waits, late jobs, pins, gaps and what has moved. */
record MarkPainter(Pen pen, GanttScene scene, GanttLayout layout, Theme theme) {
    private static final double LEAST_BAR_HEIGHT = 6;
    private static final double LEAST_WIDTH_FOR_A_SETUP_TIME = 4;
    private static final double LEAST_WIDTH_FOR_A_CORNER = 14;
    private static final double LEAST_WIDTH_FOR_A_TICK = 10;

    void paint() {
        List<Mark> marks = Mark.allIn(scene);
        if (marks.isEmpty() || layout.barHeight() < LEAST_BAR_HEIGHT) {
            return;
        }
        Schedule schedule = scene.schedule();
        layout.rowsShown()
                .flatMap(row -> scene.grouping().operationsIn(schedule, row))
                .forEach(operation -> paintOn(operation, marks));
        scene.moved()
                .ifPresent(moved -> moved.operations()
                        .filter(scene::shows)
                        .forEach(operation -> Mark.MOVED.paint(pen, layout.barOf(schedule, operation), theme)));
        scene.issued().ifPresent(this::paintIssued);
        if (marks.contains(Mark.DUE)) {
            new DueMarks(scene, layout).paint(pen, theme);
        }
    }

    /** Over the row that it was issued for, wherever an operation is no longer there and then. */
    private void paintIssued(Differences issued) {
        Schedule before = issued.before();
        TimeScale scale = before.shop().scale();
        Map<String, Integer> rows = new HashMap<>();
        layout.rowsShown().forEach(row -> rows.put(scene.grouping().rowName(scene.shop(), row), row));
        Map<Integer, Double> heights = new HashMap<>();
        issued.operations()
                .filter(moved -> scene.grouping().shows(before, issued.earlier(moved)))
                .forEach(moved -> {
                    int operation = issued.earlier(moved);
                    Integer row = rows.get(scene.grouping()
                            .rowName(before.shop(), scene.grouping().rowOf(before, operation)));
                    if (row != null) {
                        double left = layout.x(scale.carry(
                                before.start(operation), scene.shop().scale()));
                        double right = layout.x(scale.carry(
                                scene.grouping().endOf(before, operation),
                                scene.shop().scale()));
                        Mark.paintIssued(
                                pen,
                                new Rectangle2D.Double(
                                        left,
                                        heights.computeIfAbsent(row, this::heightForIssued),
                                        Math.max(3, right - left),
                                        0),
                                scene.colour(scene.colourIndexOf(moved), theme));
                    }
                });
    }

    /** Above the bars, which reach higher where they are stacked. */
    private double heightForIssued(int row) {
        return scene.grouping()
                        .operationsIn(scene.schedule(), row)
                        .mapToDouble(operation ->
                                layout.barOf(scene.schedule(), operation).getMinY())
                        .reduce(layout.barTop(row), Math::min)
                - 3;
    }

    private void paintOn(int operation, List<Mark> marks) {
        Schedule schedule = scene.schedule();
        WorkRules rules = scene.shop().rules();
        Rectangle2D bar = layout.barOf(schedule, operation);
        if (marks.contains(Mark.SETUP) && schedule.setup(operation) > 0) {
            paintOver(
                    Mark.SETUP,
                    bar,
                    rules.hours(schedule.machine(operation)),
                    schedule.setupStart(operation),
                    schedule.start(operation));
        }
        if (marks.contains(Mark.WAIT) && scene.shop().operation(operation).waitAfter() > 0) {
            paintWait(
                    bar,
                    layout.x(schedule.end(operation)
                            + scene.shop().operation(operation).waitAfter()));
        }
        if (bar.getMaxX() < layout.plot().getMinX()
                || bar.getMinX() > layout.plot().getMaxX()) {
            return;
        }
        if (marks.contains(Mark.SETUP_TIME)
                && !scene.shop().progress().has(operation)
                && bar.getWidth() >= LEAST_WIDTH_FOR_A_SETUP_TIME) {
            paintOver(
                    Mark.SETUP_TIME,
                    bar,
                    rules.hours(schedule.mode(operation)),
                    schedule.start(operation),
                    schedule.setupTimeEnd(operation));
        }
        Status status = scene.shop().progress().statusOf(operation);
        if (status == Status.STARTED || (status == Status.DONE && bar.getWidth() >= LEAST_WIDTH_FOR_A_TICK)) {
            (status == Status.DONE ? Mark.DONE : Mark.STARTED).paint(pen, bar, theme);
        }
        if (status != Status.DONE && schedule.lateness(scene.shop().jobOf(operation)) > 0) {
            if (bar.getWidth() >= LEAST_WIDTH_FOR_A_CORNER) {
                Mark.LATE.paint(pen, bar, theme);
            } else {
                pen.box(bar.getMinX(), bar.getMinY(), bar.getMaxX(), bar.getMinY() + 2, theme.late);
            }
        }
        if (rules.isPinned(operation) && !rules.hasStarted(operation)) {
            Mark.PINNED.paint(pen, bar, theme);
        } else if (schedule.isHeld(operation)) {
            Mark.HELD.paint(pen, bar, theme);
        }
    }

    /** Over the open time between two moments, at the bar's height. */
    private void paintOver(Mark mark, Rectangle2D bar, OpenHours hours, long from, long to) {
        Stream<OpenHours.Stretch> parts = layout.x(to) - layout.x(from) < 2
                ? Stream.of(new OpenHours.Stretch(from, to))
                : hours.stretches(from, to);
        parts.map(part -> new Rectangle2D.Double(
                        layout.x(part.from()),
                        bar.getY(),
                        layout.x(part.to()) - layout.x(part.from()),
                        bar.getHeight()))
                .filter(layout.plot()::intersects)
                .forEach(part -> mark.paint(pen, part, theme));
    }

    /** A machine goes on with other work meanwhile, so in its row the wait runs below the bars. */
    private void paintWait(Rectangle2D bar, double until) {
        double left = Math.max(bar.getMaxX(), layout.plot().getMinX() - 4);
        double y = scene.grouping() == Grouping.BY_JOB
                ? bar.getCenterY()
                : bar.getMaxY() + Math.min(3, layout.rowHeight() / 12);
        if (until - left >= 2) {
            Mark.WAIT.paint(pen, new Rectangle2D.Double(left, y, until - left, 0), theme);
        }
    }
}
