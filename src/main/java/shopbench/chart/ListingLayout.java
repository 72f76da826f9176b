package shopbench.chart;

import java.awt.Font;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A listing's columns in some width. Where they do not fit, the widest give way and their text wraps. */
final class ListingLayout {
    private static final double LINE_HEIGHT = 16;
    private static final double PADDING = 7;
    private static final int CELLS_MEASURED = 40;
    private static final int MOST_LINES_IN_A_CELL = 30;

    private final double[] widths;

    ListingLayout(Listing listing, double width) {
        widths = IntStream.range(0, listing.headers().size())
                .mapToDouble(column -> 2 * PADDING
                        + 8
                        + Math.max(
                                Pen.widthOf(listing.headers().get(column), Typeface.Fonts.STRONG),
                                listing.rows().stream()
                                        .map(row -> row.get(column))
                                        .distinct()
                                        .sorted(Comparator.comparingInt(String::length)
                                                .reversed())
                                        .limit(CELLS_MEASURED)
                                        .mapToDouble(cell -> Pen.widthOf(cell, Typeface.Fonts.TEXT))
                                        .max()
                                        .orElse(0)))
                .toArray();
        double[] rising = Arrays.stream(widths).sorted().toArray();
        double left = width;
        for (int index = 0; index < rising.length; index++) {
            double share = left / (rising.length - index);
            if (rising[index] > share) {
                Arrays.setAll(widths, column -> Math.min(widths[column], share));
                break;
            }
            left -= rising[index];
        }
    }

    /** Each cell's lines. */
    List<List<String>> wrap(List<String> row) {
        return IntStream.range(0, row.size())
                .mapToObj(column -> wrap(row.get(column), widths[column] - 2 * PADDING))
                .toList();
    }

    private static List<String> wrap(String text, double width) {
        List<String> lines = Pen.wrapped(text, Typeface.Fonts.TEXT, width);
        return lines.size() <= MOST_LINES_IN_A_CELL
                ? lines
                : Stream.concat(lines.stream().limit(MOST_LINES_IN_A_CELL - 1), Stream.of("…"))
                        .toList();
    }

    static double heightOf(List<List<String>> cells) {
        return cells.stream().mapToInt(List::size).max().orElse(1) * LINE_HEIGHT + PADDING;
    }

    void paint(Pen pen, List<List<String>> cells, double left, double top, boolean header) {
        Theme theme = Theme.LIGHT;
        Font font = header ? Typeface.Fonts.STRONG : Typeface.Fonts.TEXT;
        double right = left + Arrays.stream(widths).sum();
        double bottom = top + heightOf(cells);
        if (header) {
            pen.box(left, top, right, bottom, theme.band);
        }
        pen.box(left, bottom - 0.75, right, bottom, theme.grid);
        double x = left;
        for (int column = 0; column < cells.size(); x += widths[column++]) {
            for (int line = 0; line < cells.get(column).size(); line++) {
                pen.text(
                        Pen.shortened(cells.get(column).get(line), font, widths[column] - PADDING),
                        font,
                        x + PADDING,
                        top + PADDING / 2 + (line + 0.5) * LINE_HEIGHT,
                        Pen.Align.LEFT,
                        theme.ink);
            }
        }
    }
}
