package shopbench.learn.drawing;

import java.awt.Font;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import shopbench.chart.Pen;
import shopbench.chart.Theme;

/** A small table on a board. The first column is text, and takes the width that the figures leave. */
public final class Rows {
    public static final double HEIGHT = 26;

    /** How a row stands out. Each way has a sign as well as a colour. */
    public enum Look {
        PLAIN,
        CHOSEN,
        REFUSED
    }

    public record Line(Look look, List<String> cells) {
        public Line(Look look, String... cells) {
            this(look, List.of(cells));
        }
    }

    private final Board board;
    private final double[] widths;

    /** Writes the headers, over columns that are wide enough for those lines. */
    public Rows(Board board, List<String> headers, List<Line> lines) {
        this.board = board;
        widths = IntStream.range(0, headers.size())
                .mapToDouble(column -> 12
                        + lines.stream()
                                .mapToDouble(line -> Pen.widthOf(line.cells().get(column), Lettering.TEXT))
                                .reduce(Pen.widthOf(headers.get(column), Lettering.LABEL), Math::max))
                .toArray();
        paintCells(board.band(0, HEIGHT - 4), headers, Lettering.LABEL, 0);
    }

    public static int roomOn(Board board) {
        return Math.max(1, (int) ((board.height() + 2) / HEIGHT) - 1);
    }

    /** As many as fit. The last place tells how many do not, unless a chosen row needs it. */
    public static void paint(Board board, List<String> headers, List<Line> lines) {
        int room = roomOn(board);
        List<Line> shown = new ArrayList<>(lines.subList(0, Math.min(room, lines.size())));
        if (lines.size() > room) {
            shown.set(
                    room - 1,
                    lines.stream()
                            .skip(room - 1)
                            .filter(line -> line.look() == Look.CHOSEN)
                            .findFirst()
                            .orElse(remark("… " + (lines.size() - room + 1) + " more", headers)));
        }
        if (lines.isEmpty()) {
            shown.add(remark("None", headers));
        }
        Rows rows = new Rows(board, headers, shown);
        IntStream.range(0, shown.size()).forEach(place -> rows.paint(shown.get(place), place));
    }

    private static Line remark(String text, List<String> headers) {
        List<String> cells = new ArrayList<>(Collections.nCopies(headers.size(), ""));
        cells.set(0, text);
        return new Line(Look.PLAIN, cells);
    }

    /** At a place from 0, or on its way between two. */
    public void paint(Line line, double place) {
        Theme theme = board.theme();
        Board row = board.band((place + 1) * HEIGHT - 2, HEIGHT - 2);
        row.panel(
                switch (line.look()) {
                    case PLAIN -> theme.band;
                    case CHOSEN -> board.tint(theme.better);
                    case REFUSED -> board.tint(theme.worse);
                });
        if (line.look() == Look.CHOSEN) {
            Signs.tick(row, row.left() + 12, row.middle(), 6, theme.better);
        } else if (line.look() == Look.REFUSED) {
            Signs.cross(row, row.left() + 12, row.middle(), 4.5, theme.worse);
        }
        paintCells(row, line.cells(), Lettering.TEXT, 24);
    }

    private void paintCells(Board row, List<String> cells, Font font, double indent) {
        double right = row.right() - 6;
        for (int column = cells.size() - 1; column > 0; right -= widths[column--]) {
            row.pen().text(cells.get(column), font, right, row.middle(), Pen.Align.RIGHT, row.theme().ink);
        }
        row.within(row.left() + indent, row.top(), right + 4, row.bottom())
                .line(cells.get(0), font, Pen.Align.LEFT, row.theme().ink);
    }
}
