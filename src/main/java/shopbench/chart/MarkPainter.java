package shopbench.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.OpenHours;
import shopbench.model.Schedule;
import shopbench.model.WorkRules;

/** Puts the {@link Mark}s on the bars: setups, waits, due dates, late jobs, pins, gaps and what has moved. */
record MarkPainter(Pen pen, GanttScene scene, GanttLayout layout, Theme theme) {
    private static final double LEAST_BAR_HEIGHT = 6;
    private static final double LEAST_WIDTH_FOR_A_SETUP_TIME = 4;
    private static final double LEAST_WIDTH_FOR_A_CORNER = 14;
    /** Where rows are machines, more due dates than this would be confetti, so only the selected job's is drawn. */
    private static final int MOST_DUE_DATES = 40;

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
        boolean allDueDates =
                scene.grouping() == Grouping.BY_JOB || scene.shop().jobCount() <= MOST_DUE_DATES;
        IntStream.range(0, scene.shop().jobCount())
                .filter(job -> marks.contains(Mark.DUE)
                        && scene.shop().jobs().get(job).due().isPresent())
                .forEach(job -> paintDue(job, allDueDates));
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
        if (marks.contains(Mark.SETUP_TIME) && bar.getWidth() >= LEAST_WIDTH_FOR_A_SETUP_TIME) {
            paintOver(
                    Mark.SETUP_TIME,
                    bar,
                    rules.hours(schedule.mode(operation)),
                    schedule.start(operation),
                    schedule.setupTimeEnd(operation));
        }
        if (schedule.lateness(scene.shop().jobOf(operation)) > 0) {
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

    /** In the row of the job's last step. A line runs from there to the end of a late job. */
    private void paintDue(int job, boolean always) {
        boolean selected =
                scene.selected().stream().anyMatch(operation -> scene.shop().jobOf(operation) == job);
        Rectangle2D last = layout.barOf(scene.schedule(), scene.schedule().lastToEnd(job));
        double x = layout.x(scene.shop().jobs().get(job).due().orElseThrow());
        double y = scene.grouping() == Grouping.BY_JOB ? last.getCenterY() : last.getMaxY();
        if (selected) {
            pen.dashedLine(x, layout.plot().getY(), x, layout.bottom(), theme.ink);
        }
        if (scene.schedule().lateness(job) > 0 && (selected || scene.grouping() == Grouping.BY_JOB)) {
            pen.box(x, last.getMaxY(), layout.x(scene.schedule().endOfJob(job)), last.getMaxY() + 2, theme.late);
        }
        if ((always || selected) && layout.plot().intersects(x - 6, y - 6, 12, 12)) {
            Mark.DUE.paint(pen, new Rectangle2D.Double(x, y, 0, 0), theme);
        }
    }
}
