package shopbench.chart;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import shopbench.model.TimeScale;

/** The frame around the bars: the rows' bands and names, the time axis with its grid, and the flags of the present and the end. */
record AxesPainter(Pen pen, GanttScene scene, GanttLayout layout, Theme theme) {
    private static final double LEAST_NAME_HEIGHT = 11.5;
    private static final double LEAST_BAND_HEIGHT = 8;
    private static final double LEAST_GRID_SPACING = 80;
    private static final double FLAG_HEIGHT = 18;
    private static final String NOW = "Now";

    void paintRows() {
        Rectangle2D frame = layout.frame();
        Rectangle2D plot = layout.plot();

        long namedEvery = Ticks.roundStep(LEAST_NAME_HEIGHT / layout.rowHeight());
        pen.within(new Rectangle2D.Double(frame.getX(), plot.getY(), frame.getWidth(), plot.getHeight()), () -> {
            WorkCentres centres = WorkCentres.of(scene.shop(), scene.grouping());
            double room = centres.width();
            for (int index = 0; index < centres.all().size(); index++) {
                paintCentre(centres.all().get(index), index % 2 == 0, room);
            }
            for (int row : layout.rowsShown().toArray()) {
                if (centres.all().isEmpty() && row % 2 == 0 && layout.rowHeight() >= LEAST_BAND_HEIGHT) {
                    pen.box(plot.getMinX(), layout.rowTop(row), plot.getMaxX(), layout.rowTop(row + 1), theme.band);
                }
                if ((row + 1) % namedEvery == 0) {
                    paintName(row);
                }
            }
        });
    }

    /** A band goes through all a work centre's rows and their names. */
    private void paintCentre(WorkCentres.Centre centre, boolean banded, double room) {
        double left = layout.frame().getX() + 4;
        double top = Math.max(layout.plot().getMinY(), layout.rowTop(centre.firstRow()));
        double bottom = Math.min(layout.plot().getMaxY(), layout.rowTop(centre.endRow()));
        if (bottom > top && banded) {
            pen.box(left, top, layout.plot().getMaxX(), bottom, theme.band);
        }
        if (bottom - top >= LEAST_NAME_HEIGHT) {
            pen.text(
                    Pen.shortened(centre.name(), Typeface.Fonts.SMALL, room),
                    Typeface.Fonts.SMALL,
                    left + 6,
                    (top + bottom) / 2,
                    Pen.Align.LEFT,
                    theme.muted);
        }
    }

    private void paintName(int row) {
        Rectangle2D plot = layout.plot();
        double right = plot.getX() - 10;
        double middle = layout.rowTop(row) + layout.rowHeight() / 2;
        String name = scene.grouping().rowName(scene.shop(), row);
        Font font = layout.rowHeight() < 16 ? Typeface.Fonts.SMALL : Typeface.Fonts.TEXT;
        String shown = Pen.shortened(name, font, right - layout.frame().getX() - 4);
        if (middle >= plot.getMinY() && middle <= plot.getMaxY()) {
            double whole = Math.max(plot.getMinY() + 5, Math.min(plot.getMaxY() - 6, middle));
            pen.text(shown, font, right, whole, Pen.Align.RIGHT, theme.ink);
        }
    }

    void paintTimeAxis() {
        Rectangle2D plot = layout.plot();
        List<Rectangle2D> flags = flags();
        double middle = flags.get(0).getCenterY();
        TimeScale scale = scene.shop().scale();
        if (scale.isDated()) {
            new CalendarAxis(pen, scale, scene.shop().rules().anyMachineOpen(), layout, theme).paint(middle, flags);
            return;
        }
        double least = LEAST_GRID_SPACING / layout.pointsForTick();
        long step = least * 2 > scale.ticksPerUnit()
                ? scale.ticksPerUnit() * Ticks.roundStep(least / scale.ticksPerUnit())
                : Ticks.roundStep(least);
        for (long time = (long) Math.ceil(layout.timeAt(plot.getX()) / step) * step;
                layout.x(time) < plot.getMaxX();
                time += step) {
            double x = layout.x(time);
            pen.box(x - 0.5, flags.get(0).getMaxY() + 2, x + 0.5, layout.bottom(), theme.grid);
            String label = scale.format(time);
            double half = Pen.widthOf(label, Typeface.Fonts.SMALL) / 2;
            boolean underFlag =
                    flags.stream().anyMatch(flag -> x + half + 4 > flag.getMinX() && x - half - 4 < flag.getMaxX());
            if (!underFlag && x + half < layout.frame().getMaxX()) {
                pen.text(label, Typeface.Fonts.SMALL, x, middle, Pen.Align.CENTRE, theme.muted);
            }
        }
    }

    void paintFlags() {
        if (nowIsInView()) {
            paintFlag(NOW, scene.shop().now(), theme.ink);
        }
        paintFlag(makespanText(), scene.schedule().makespan(), theme.accent);
    }

    private void paintFlag(String text, long time, int colour) {
        Rectangle2D flag = flag(text, time);
        if (layout.x(time) <= layout.plot().getMaxX()) {
            double x = Math.max(layout.plot().getX(), layout.x(time));
            pen.box(x - 0.75, flag.getMaxY() - 1, x + 0.75, layout.bottom(), colour);
        }
        pen.fill(new RoundRectangle2D.Double(flag.getX(), flag.getY(), flag.getWidth(), FLAG_HEIGHT, 8, 8), colour);
        pen.text(text, Typeface.Fonts.STRONG, flag.getCenterX(), flag.getCenterY(), Pen.Align.CENTRE, theme.paper);
    }

    private boolean nowIsInView() {
        return scene.shop().now() > 0
                && layout.plot()
                        .contains(layout.x(scene.shop().now()), layout.plot().getY());
    }

    private String makespanText() {
        long makespan = scene.schedule().makespan();
        return (scene.shop().scale().isDated() ? "Ends " : "")
                + scene.shop().scale().formatTime(makespan)
                + (layout.x(makespan) <= layout.plot().getMaxX() ? "" : " →");
    }

    /** From left to right. */
    private List<Rectangle2D> flags() {
        Rectangle2D end = flag(makespanText(), scene.schedule().makespan());
        return nowIsInView() ? List.of(flag(NOW, scene.shop().now()), end) : List.of(end);
    }

    private Rectangle2D flag(String text, long time) {
        double width = Pen.widthOf(text, Typeface.Fonts.STRONG) + 12;
        double left = Math.min(layout.x(time) - width / 2, layout.frame().getMaxX() - width - 2);
        return new Rectangle2D.Double(
                Math.max(left, layout.plot().getX() - width / 2),
                layout.frame().getY() + GanttLayout.AXIS_HEIGHT - GanttLayout.MARKS_HEIGHT - FLAG_HEIGHT - 2,
                width,
                FLAG_HEIGHT);
    }
}
