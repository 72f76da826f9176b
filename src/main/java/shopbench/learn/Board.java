package shopbench.learn;

import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import shopbench.chart.Pen;
import shopbench.chart.Shapes;
import shopbench.chart.Theme;
import shopbench.chart.Typeface;

/**
 * A part of a slide to draw on.
 *
 * @param spots what can be selected, by a number of the frame's choosing, in the order of the keyboard
 */
public record Board(Pen pen, Theme theme, Rectangle2D area, int selected, List<Board.Spot> spots) {
    public record Spot(int id, Rectangle2D area) {}

    public static final int NOTHING = -1;
    static final double LINE = 17;

    double left() {
        return area.getMinX();
    }

    double top() {
        return area.getMinY();
    }

    double right() {
        return area.getMaxX();
    }

    double bottom() {
        return area.getMaxY();
    }

    double width() {
        return area.getWidth();
    }

    double height() {
        return area.getHeight();
    }

    Board within(double left, double top, double right, double bottom) {
        return new Board(
                pen,
                theme,
                new Rectangle2D.Double(left, top, Math.max(1, right - left), Math.max(1, bottom - top)),
                selected,
                spots);
    }

    /** Between two shares of the width, less a gutter. */
    Board columns(double from, double to) {
        return within(
                left() + from * width() + (from > 0 ? 8 : 0),
                top(),
                left() + to * width() - (to < 1 ? 8 : 0),
                bottom());
    }

    /** Writes a heading, and returns what is below it. */
    Board headed(String heading) {
        pen.text(
                Pen.shortened(heading, Typeface.Fonts.STRONG, width()),
                Typeface.Fonts.STRONG,
                left(),
                top() + 8,
                Pen.Align.LEFT,
                theme.ink);
        return within(left(), top() + 20, right(), bottom());
    }

    void small(String text, double x, double middle, Pen.Align align, int colour) {
        pen.text(text, Typeface.Fonts.SMALL, x, middle, align, colour);
    }

    /** As many lines as fit. Returns their height. */
    double paragraph(String text, Font font, int colour) {
        List<String> lines = Pen.wrapped(text, font, width());
        double height = font.getSize2D() * 1.38;
        int shown = Math.min(lines.size(), Math.max(1, (int) (height() / height + 0.2)));
        for (int line = 0; line < shown; line++) {
            String rest = line < shown - 1
                    ? lines.get(line)
                    : Pen.shortened(String.join(" ", lines.subList(line, lines.size())), font, width());
            pen.text(rest, font, left(), top() + (line + 0.5) * height, Pen.Align.LEFT, colour);
        }
        return shown * height;
    }

    void panel(int colour) {
        pen.fill(new RoundRectangle2D.Double(left(), top(), width(), height(), 8, 8), colour);
    }

    int tint(int colour) {
        return Theme.mix(colour, theme.paper, 0.86);
    }

    void cross(double x, double y, double radius, int colour) {
        pen.line(x - radius, y - radius, x + radius, y + radius, 1.4, colour);
        pen.line(x - radius, y + radius, x + radius, y - radius, 1.4, colour);
    }

    /** It stops {@code gap} short of both ends. */
    void arrow(Point2D from, Point2D to, double gap, double thickness, int colour) {
        double length = Math.max(1e-9, from.distance(to));
        double dx = (to.getX() - from.getX()) / length;
        double dy = (to.getY() - from.getY()) / length;
        double x = to.getX() - gap * dx;
        double y = to.getY() - gap * dy;
        double head = 5 + thickness;
        pen.line(from.getX() + gap * dx, from.getY() + gap * dy, x - head * dx, y - head * dy, thickness, colour);
        pen.fill(
                Shapes.polygon(
                        x,
                        y,
                        x - head * (dx - 0.5 * dy),
                        y - head * (dy + 0.5 * dx),
                        x - head * (dx + 0.5 * dy),
                        y - head * (dy - 0.5 * dx)),
                colour);
    }

    /** Makes a round mark selectable, and rings it if it is selected. */
    void spot(int id, double x, double y, double radius) {
        spots.add(new Spot(id, new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius)));
        if (id == selected) {
            pen.outline(Shapes.circle(x, y, radius + 3), 2, theme.ink);
        }
    }

    /** Makes the whole board selectable, and frames it if it is selected. */
    void spot(int id) {
        spots.add(new Spot(id, area));
        if (id == selected) {
            pen.frame(area, 1.5, theme.ink);
        }
    }
}
