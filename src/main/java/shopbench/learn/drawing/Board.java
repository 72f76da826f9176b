package shopbench.learn.drawing;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import shopbench.chart.Pen;
import shopbench.chart.Shapes;
import shopbench.chart.Theme;
import shopbench.model.Shop;

/**
 * A part of a slide to draw on.
 *
 * @param phase how far what moves has come, from 0 to 1. A painter makes the same strokes in the same order at every
 *     phase, so that a web page can blend one phase into the next
 * @param spots what can be selected, by a number of the frame's choosing, in the order of the keyboard
 */
public record Board(Pen pen, Theme theme, Rectangle2D area, int selected, double phase, List<Board.Spot> spots) {
    public record Spot(int id, Rectangle2D area) {}

    public static final int NOTHING = -1;
    private static final double HALF_A_GUTTER = 12;

    /** A whole page, still empty. */
    public static Board blank(Pen pen, Theme theme, int width, int height, int selected, double phase) {
        Board board =
                new Board(pen, theme, new Rectangle2D.Double(0, 0, width, height), selected, phase, new ArrayList<>());
        pen.box(board.area, theme.paper);
        return board;
    }

    public double left() {
        return area.getMinX();
    }

    public double top() {
        return area.getMinY();
    }

    public double right() {
        return area.getMaxX();
    }

    public double bottom() {
        return area.getMaxY();
    }

    public double width() {
        return area.getWidth();
    }

    public double height() {
        return area.getHeight();
    }

    public double centre() {
        return area.getCenterX();
    }

    public double middle() {
        return area.getCenterY();
    }

    public Board within(double left, double top, double right, double bottom) {
        return new Board(
                pen,
                theme,
                new Rectangle2D.Double(left, top, Math.max(1, right - left), Math.max(1, bottom - top)),
                selected,
                phase,
                spots);
    }

    public Board around(double x, double y, double width, double height) {
        return within(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
    }

    /** Less so much on each side. */
    public Board trimmed(double left, double top, double right, double bottom) {
        return within(left() + left, top() + top, right() - right, bottom() - bottom);
    }

    /** A band across it, so far from its top. */
    public Board band(double from, double height) {
        return within(left(), top() + from, right(), top() + from + height);
    }

    /** Between two shares of the width, less a gutter. */
    public Board columns(double from, double to) {
        return within(
                left() + from * width() + (from > 0 ? HALF_A_GUTTER : 0),
                top(),
                left() + to * width() - (to < 1 ? HALF_A_GUTTER : 0),
                bottom());
    }

    /** Between two shares of the height, less a gutter. */
    public Board rows(double from, double to) {
        return within(left(), top() + from * height() + (from > 0 ? HALF_A_GUTTER : 0), right(), top() + to * height());
    }

    /** For what moves only in that part of the whole movement. */
    public Board during(double from, double to) {
        return atPhase(Math.max(0, Math.min(1, (phase - from) / (to - from))));
    }

    public Board atPhase(double other) {
        return new Board(pen, theme, area, selected, other, spots);
    }

    public double between(double before, double after) {
        return before + (after - before) * phase;
    }

    public int blend(int before, int after) {
        return Theme.mix(before, after, phase);
    }

    /** Writes a heading, and returns what is below it. */
    public Board headed(String heading) {
        band(0, 22).line(heading, Lettering.STRONG, Pen.Align.LEFT, theme.ink);
        return trimmed(0, 26, 0, 0);
    }

    public void note(String text, double x, double middle, Pen.Align align, int colour) {
        pen.text(text, Lettering.NOTE, x, middle, align, colour);
    }

    /** One line at half its height, shortened if need be. */
    public void line(String text, Font font, Pen.Align align, int colour) {
        double x = switch (align) {
            case LEFT -> left();
            case CENTRE -> centre();
            case RIGHT -> right();
        };
        pen.text(Pen.shortened(text, font, width()), font, x, middle(), align, colour);
    }

    /** Centres the first of the texts that fits, if any does. */
    public void label(Font font, int colour, String... texts) {
        if (height() >= font.getSize2D() - 1 && width() >= font.getSize2D() / 2) {
            Stream.of(texts)
                    .filter(text -> Pen.widthOf(text, font) + 1 <= width())
                    .findFirst()
                    .ifPresent(text -> line(text, font, Pen.Align.CENTRE, colour));
        }
    }

    /** As many lines as fit. Returns their height. */
    public double paragraph(String text, Font font, int colour) {
        List<String> lines = Pen.wrapped(text, font, width());
        double height = Lettering.lineHeight(font);
        int shown = Math.min(lines.size(), Math.max(1, (int) (height() / height + 0.2)));
        for (int line = 0; line < shown; line++) {
            band(line * height, height)
                    .line(
                            line < shown - 1 ? lines.get(line) : String.join(" ", lines.subList(line, lines.size())),
                            font,
                            Pen.Align.LEFT,
                            colour);
        }
        return shown * height;
    }

    /** A paragraph at half its height, in that type or as much smaller as it needs. */
    public void speech(String text, Font largest, int colour) {
        Font font = largest;
        while (font.getSize2D() > Lettering.NOTE.getSize2D() && Lettering.heightOf(text, font, width()) > height()) {
            font = font.deriveFont(font.getSize2D() - 1);
        }
        trimmed(0, Math.max(0, (height() - Lettering.heightOf(text, font, width())) / 2), 0, 0)
                .paragraph(text, font, colour);
    }

    public void panel(int colour) {
        pen.fill(rounded(), colour);
    }

    public void border(double thickness, int colour) {
        pen.outline(rounded(), thickness, colour);
    }

    private Shape rounded() {
        return new RoundRectangle2D.Double(left(), top(), width(), height(), 8, 8);
    }

    /** A job, counted from 0, in its colour, with the first of the texts that fits. */
    public void chip(int job, String... texts) {
        panel(theme.swatch(job));
        label(
                height() >= 24 && width() >= 36 ? Lettering.STRONG : Lettering.LABEL,
                Theme.inkOn(theme.swatch(job)),
                texts);
    }

    /** With its name, or else its number. */
    public void chip(Shop shop, int job) {
        chip(job, shop.jobs().get(job).name(), String.valueOf(job + 1));
    }

    public int tint(int colour) {
        return Theme.mix(colour, theme.paper, theme == Theme.DARK ? 0.8 : 0.86);
    }

    /** Makes a round mark selectable, and rings it if it is selected. */
    public void spot(int id, double x, double y, double radius) {
        spots.add(new Spot(id, around(x, y, 2 * radius, 2 * radius).area));
        if (id == selected) {
            pen.outline(Shapes.circle(x, y, radius + 4), 2.5, theme.ink);
        }
    }

    /** Makes the whole board selectable, and frames it if it is selected. */
    public void spot(int id) {
        spots.add(new Spot(id, area));
        if (id == selected) {
            trimmed(-2, -2, -2, -2).border(2.5, theme.ink);
        }
    }

    /** What is selected, if it is among the spots that have been drawn. */
    public OptionalInt selection() {
        return spots.stream().mapToInt(Spot::id).filter(id -> id == selected).findFirst();
    }
}
