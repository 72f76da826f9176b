package shopbench.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import shopbench.model.Schedule;
import shopbench.model.WorkRules;

/** Puts the {@link Mark}s on the bars: setups, due dates, late jobs, pins, gaps and what has moved. */
record MarkPainter(Pen pen, GanttScene scene, GanttLayout layout, Theme theme) {
    private static final double LEAST_BAR_HEIGHT = 6;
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
                .forEach(operation -> paintOn(operation, marks.contains(Mark.SETUP)));
        scene.moved()
                .ifPresent(moved -> moved.operations()
                        .forEach(operation -> Mark.MOVED.paint(pen, layout.barOf(schedule, operation), theme)));
        boolean allDueDates =
                scene.grouping() == Grouping.BY_JOB || scene.shop().jobCount() <= MOST_DUE_DATES;
        IntStream.range(0, scene.shop().jobCount())
                .filter(job -> scene.shop().jobs().get(job).due().isPresent())
                .forEach(job -> paintDue(job, allDueDates));
    }

    private void paintOn(int operation, boolean setups) {
        Schedule schedule = scene.schedule();
        WorkRules rules = scene.shop().rules();
        Rectangle2D bar = layout.barOf(schedule, operation);
        if (setups && schedule.setup(operation) > 0) {
            rules.hours(schedule.machine(operation))
                    .stretches(schedule.setupStart(operation), schedule.start(operation))
                    .map(part -> new Rectangle2D.Double(
                            layout.x(part.from()),
                            bar.getY(),
                            layout.x(part.to()) - layout.x(part.from()),
                            bar.getHeight()))
                    .filter(layout.plot()::intersects)
                    .forEach(part -> Mark.SETUP.paint(pen, part, theme));
        }
        if (bar.getMaxX() < layout.plot().getMinX()
                || bar.getMinX() > layout.plot().getMaxX()) {
            return;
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

    /** In the row of the job's last step. A line runs from there to the end of a late job. */
    private void paintDue(int job, boolean always) {
        boolean selected =
                scene.selected().stream().anyMatch(operation -> scene.shop().jobOf(operation) == job);
        Rectangle2D last = layout.barOf(scene.schedule(), scene.shop().lastOperation(job));
        double x = layout.x(scene.shop().jobs().get(job).due().orElseThrow());
        double y = scene.grouping() == Grouping.BY_JOB ? last.getCenterY() : last.getMaxY();
        if (selected) {
            pen.dashedLine(x, layout.plot().getY(), x, layout.bottom(), theme.ink);
        }
        if (scene.schedule().lateness(job) > 0 && (selected || scene.grouping() == Grouping.BY_JOB)) {
            pen.box(x, last.getMaxY(), last.getMaxX(), last.getMaxY() + 2, theme.late);
        }
        if ((always || selected) && layout.plot().intersects(x - 6, y - 6, 12, 12)) {
            Mark.DUE.paint(pen, new Rectangle2D.Double(x, y, 0, 0), theme);
        }
    }
}
