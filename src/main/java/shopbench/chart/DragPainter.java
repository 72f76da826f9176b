package shopbench.chart;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import shopbench.model.Placements;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.WorkRules;

/**
 * What a drag adds to the chart: the bar in hand, a strip that marks every place, the old makespan and a readout. Each
 * verdict has a shape and a height as well as a colour.
 */
public record DragPainter(Pen pen, DragScene drag, GanttScene scene, GanttLayout layout, Theme theme) {
    private static final double STRIP_HEIGHT = GanttLayout.MARKS_HEIGHT - 3;
    private static final double LEAST_WIDTH_FOR_A_SYMBOL = 9;
    private static final double LINE_HEIGHT = 18;

    public void paint() {
        Schedule before = drag.placements().schedule();
        Rectangle2D home = layout.barOf(before, drag.placements().operation());
        int row = scene.grouping().rowFor(before.shop(), drag.placements().resource());
        Rectangle2D held = new Rectangle2D.Double(
                layout.x(drag.heldStart()),
                row == WorkRules.NONE || drag.placements().origin() >= 0 ? home.getY() : layout.barTop(row),
                Math.max(2, home.getWidth()),
                home.getHeight());
        Rectangle2D plot = layout.plot();
        double stripTop = plot.getY() - GanttLayout.MARKS_HEIGHT + 1;
        Rectangle2D frame = layout.frame();
        pen.within(new Rectangle2D.Double(plot.getX(), frame.getY(), plot.getWidth(), frame.getHeight()), () -> {
            double oldEnd = layout.x(before.makespan());
            pen.dashedLine(oldEnd, plot.getY(), oldEnd, layout.bottom(), theme.muted);
            pen.dashedLine(held.getCenterX(), plot.getY(), held.getCenterX(), held.getY(), theme.ink);
            paintOtherRows(before.shop());
            paintStrip(stripTop);
            paintHeld(held);
            paintReadout(held);
        });
    }

    /** Frames the rows that the bar in hand may go to. */
    private void paintOtherRows(Shop shop) {
        List<Integer> rows = Placements.resourcesFor(shop, drag.placements().operation())
                .map(resource -> scene.grouping().rowFor(shop, resource))
                .filter(row -> row != WorkRules.NONE)
                .boxed()
                .toList();
        if (rows.size() > 1) {
            Rectangle2D plot = layout.plot();
            rows.stream()
                    .map(row -> new Rectangle2D.Double(
                            plot.getX() + 1, layout.rowTop(row) + 1, plot.getWidth() - 2, layout.rowHeight() - 2))
                    .filter(plot::intersects)
                    .forEach(row -> pen.frame(row, 1, theme.accent));
        }
    }

    private void paintStrip(double top) {
        Placements placements = drag.placements();
        Rectangle2D plot = layout.plot();
        pen.box(plot.getMinX(), top - 1, plot.getMaxX(), top + STRIP_HEIGHT + 1, theme.paper);
        for (int place = 0; place < placements.count(); place++) {
            Rectangle2D zone = zoneOf(place, top);
            if (zone.getMaxX() > plot.getMinX() && zone.getMinX() < plot.getMaxX()) {
                paintZone(zone, drag.verdicts().apply(place));
            }
        }
        pen.frame(zoneOf(drag.place(), top), 1, theme.ink);
    }

    private Rectangle2D zoneOf(int place, double top) {
        Placements placements = drag.placements();
        Rectangle2D plot = layout.plot();
        double left = place == 0 ? plot.getMinX() : layout.x(placements.boundaryAfter(place - 1));
        double right = place == placements.count() - 1 ? plot.getMaxX() : layout.x(placements.boundaryAfter(place));
        double shownLeft = Math.max(left, plot.getMinX() - 2);
        return new Rectangle2D.Double(shownLeft, top, Math.min(right, plot.getMaxX() + 2) - shownLeft, STRIP_HEIGHT);
    }

    private void paintZone(Rectangle2D zone, Verdict verdict) {
        int colour = colourOf(verdict);
        double x = zone.getCenterX();
        double y = zone.getCenterY();
        if (zone.getWidth() < LEAST_WIDTH_FOR_A_SYMBOL) {
            // Too narrow for a symbol: worse fills the upper half, better the lower, and the same a line between.
            pen.box(zone, Theme.mix(colour, theme.paper, verdict == Verdict.IMPOSSIBLE ? 0.55 : 0.85));
            switch (verdict) {
                case BETTER -> pen.box(zone.getMinX(), y, zone.getMaxX(), zone.getMaxY(), colour);
                case WORSE -> pen.box(zone.getMinX(), zone.getMinY(), zone.getMaxX(), y, colour);
                case SAME -> pen.box(zone.getMinX(), y - 1, zone.getMaxX(), y + 1, colour);
                case IMPOSSIBLE, PENDING -> {}
            }
            return;
        }
        double paleness = verdict == Verdict.BETTER ? 0 : 0.78;
        pen.box(
                zone.getMinX(),
                zone.getMinY(),
                zone.getMaxX() - 1,
                zone.getMaxY(),
                Theme.mix(colour, theme.paper, paleness));
        switch (verdict) {
            case BETTER -> pen.fill(triangle(x, y, 1), theme.paper);
            case WORSE -> pen.fill(triangle(x, y, -1), colour);
            case SAME -> {
                pen.box(x - 4, y - 2.5, x + 3, y - 1.5, colour);
                pen.box(x - 4, y + 1, x + 3, y + 2, colour);
            }
            case IMPOSSIBLE -> {
                pen.line(x - 3.5, y - 3, x + 2.5, y + 3, 1.4, colour);
                pen.line(x - 3.5, y + 3, x + 2.5, y - 3, 1.4, colour);
            }
            case PENDING -> {}
        }
    }

    private int colourOf(Verdict verdict) {
        return switch (verdict) {
            case BETTER -> theme.better;
            case WORSE -> theme.worse;
            case SAME -> theme.accent;
            case IMPOSSIBLE -> theme.muted;
            case PENDING -> theme.grid;
        };
    }

    /** @param down 1 to point down, -1 to point up */
    private static Shape triangle(double x, double y, int down) {
        return Shapes.polygon(x - 4.5, y - 3.5 * down, x + 3.5, y - 3.5 * down, x - 0.5, y + 3.5 * down);
    }

    private void paintHeld(Rectangle2D held) {
        Schedule schedule = drag.placements().schedule();
        int series = scene.grouping().series().rowOf(schedule, drag.placements().operation());
        String label = scene.grouping().series().rowName(schedule.shop(), series);
        pen.frame(held, 3, theme.paper);
        pen.frame(held, 2, theme.ink);
        int colour = scene.colour(scene.colourIndexOf(drag.placements().operation()), theme);
        pen.box(held, colour);
        if (held.getHeight() >= 10 && Pen.widthOf(label, Typeface.Fonts.STRONG) + 2 <= held.getWidth()) {
            int ink = Theme.inkOn(colour);
            pen.text(label, Typeface.Fonts.STRONG, held.getCenterX(), held.getCenterY(), Pen.Align.CENTRE, ink);
        }
    }

    private void paintReadout(Rectangle2D held) {
        Rectangle2D plot = layout.plot();
        List<String> lines = drag.readout();
        double width = 20
                + IntStream.range(0, lines.size())
                        .mapToDouble(line -> Pen.widthOf(lines.get(line), fontOf(line)))
                        .max()
                        .orElse(0);
        double height = lines.size() * LINE_HEIGHT + 8;
        // The job runs on to the right and down, so the readout keeps to the left of it.
        double left = Math.max(plot.getMinX(), Math.min(held.getMinX() - width - 8, plot.getMaxX() - width));
        boolean roomBelow = held.getMaxY() + 10 + height <= plot.getMaxY();
        double top = roomBelow ? held.getMaxY() + 10 : Math.max(plot.getY(), held.getY() - 10 - height);
        pen.fill(new RoundRectangle2D.Double(left, top, width, height, 10, 10), theme.ink);
        for (int line = 0; line < lines.size(); line++) {
            pen.text(
                    lines.get(line),
                    fontOf(line),
                    left + 10,
                    top + 4 + (line + 0.5) * LINE_HEIGHT,
                    Pen.Align.LEFT,
                    theme.paper);
        }
    }

    private static Font fontOf(int line) {
        return line == 0 ? Typeface.Fonts.STRONG : Typeface.Fonts.TEXT;
    }
}
