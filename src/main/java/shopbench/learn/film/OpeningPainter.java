package shopbench.learn.film;

import java.awt.Font;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Lettering;

/** Draws a lesson's first picture: its question, its terms and the method. */
final class OpeningPainter {
    private static final double NAMES = 160;
    private static final double LEAST_GAP = 9;
    private static final double WIDEST_GAP = 30;

    private OpeningPainter() {}

    static void paint(Board board, Script script) {
        board.band(0, 40).line(script.question(), Lettering.HEADLINE, Pen.Align.LEFT, board.theme().ink);
        Board body = board.trimmed(0, 58, 0, 0);
        Board terms = body.columns(0, 0.5);
        Board steps = body.columns(0.5, 1);
        List<Script.Entry> numbered = IntStream.range(0, script.steps().size())
                .mapToObj(index -> new Script.Entry(
                        (index + 1) + "  " + script.steps().get(index).name(),
                        script.steps().get(index).text()))
                .toList();
        Font font = Stream.of(19f, 18f, 17f, 16f, 15f)
                .map(Lettering.TEXT::deriveFont)
                .filter(size -> Stream.of(script.terms(), numbered)
                        .allMatch(entries -> spareRoom(terms, entries, size) >= LEAST_GAP * entries.size()))
                .findFirst()
                .orElse(Lettering.NOTE);
        paintList(terms, "Terms", script.terms(), font);
        paintList(steps, "The method", numbered, font);
    }

    private static double spareRoom(Board board, List<Script.Entry> entries, Font font) {
        return board.height()
                - 32
                - entries.stream()
                        .mapToDouble(entry -> Lettering.heightOf(entry.text(), font, board.width() - NAMES))
                        .sum();
    }

    private static void paintList(Board board, String heading, List<Script.Entry> entries, Font font) {
        Theme theme = board.theme();
        board.band(0, 24).line(heading, Lettering.TITLE, Pen.Align.LEFT, theme.ink);
        double gap = Math.min(WIDEST_GAP, spareRoom(board, entries, font) / entries.size());
        Board rest = board.trimmed(0, 32, 0, 0);
        for (Script.Entry entry : entries) {
            board.pen().box(rest.band(0, 1).area(), theme.grid);
            Board row = rest.trimmed(0, gap / 2, 0, 0);
            row.trimmed(0, 0, row.width() - NAMES + 8, 0)
                    .paragraph(entry.name(), Lettering.STRONG.deriveFont(font.getSize2D()), theme.accent);
            rest = rest.trimmed(0, gap + row.trimmed(NAMES, 0, 0, 0).paragraph(entry.text(), font, theme.ink), 0, 0);
        }
    }
}
