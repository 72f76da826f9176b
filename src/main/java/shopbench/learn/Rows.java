package shopbench.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.chart.Typeface;

/** A small table on a board. The first column is text, and takes the width that the figures leave. */
final class Rows {
    private static final double HEIGHT = 18;

    /** How a row stands out. Each way has a sign as well as a colour. */
    enum Look {
        PLAIN,
        CHOSEN,
        REFUSED
    }

    record Line(Look look, List<String> cells) {
        Line(Look look, String... cells) {
            this(look, List.of(cells));
        }
    }

    private Rows() {}

    /** As many as fit. A chosen row that would not takes the last place. */
    static void paint(Board board, List<String> headers, List<Line> lines) {
        int room = Math.max(1, (int) (board.height() / HEIGHT) - 1);
        List<Line> shown = new ArrayList<>(lines.subList(0, Math.min(room, lines.size())));
        lines.stream()
                .skip(room)
                .filter(line -> line.look() == Look.CHOSEN)
                .findFirst()
                .ifPresent(line -> shown.set(room - 1, line));
        double[] widths = IntStream.range(0, headers.size())
                .mapToDouble(column -> 10
                        + Stream.concat(
                                        Stream.of(headers.get(column)),
                                        shown.stream().map(line -> line.cells().get(column)))
                                .mapToDouble(cell -> Pen.widthOf(cell, Typeface.Fonts.SMALL))
                                .max()
                                .orElse(0))
                .toArray();
        paintCells(board, headers, widths, board.top() + HEIGHT / 2, board.theme().muted);
        for (int index = 0; index < shown.size(); index++) {
            Line line = shown.get(index);
            double middle = board.top() + (index + 1.5) * HEIGHT;
            Theme theme = board.theme();
            board.pen().box(board.left(), middle - HEIGHT / 2, board.right(), middle - HEIGHT / 2 + 1, theme.grid);
            if (line.look() == Look.CHOSEN) {
                board.pen()
                        .box(
                                board.left(),
                                middle - HEIGHT / 2 + 1,
                                board.right(),
                                middle + HEIGHT / 2,
                                board.tint(theme.better));
                board.pen().line(board.left() + 3, middle, board.left() + 6, middle + 3.5, 1.8, theme.better);
                board.pen().line(board.left() + 6, middle + 3.5, board.left() + 11, middle - 3.5, 1.8, theme.better);
            } else if (line.look() == Look.REFUSED) {
                board.cross(board.left() + 7, middle, 3, theme.worse);
            }
            paintCells(board, line.cells(), widths, middle, line.look() == Look.REFUSED ? theme.muted : theme.ink);
        }
    }

    private static void paintCells(Board board, List<String> cells, double[] widths, double middle, int colour) {
        double right = board.right() - 3;
        for (int column = cells.size() - 1; column > 0; right -= widths[column--]) {
            board.small(cells.get(column), right, middle, Pen.Align.RIGHT, colour);
        }
        board.small(
                Pen.shortened(cells.get(0), Typeface.Fonts.SMALL, right - board.left() - 16),
                board.left() + 16,
                middle,
                Pen.Align.LEFT,
                colour);
    }
}
