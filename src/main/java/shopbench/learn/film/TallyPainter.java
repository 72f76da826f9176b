package shopbench.learn.film;

import java.awt.Font;
import java.util.List;
import java.util.stream.Stream;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.DotPlot;
import shopbench.learn.drawing.Lettering;
import shopbench.learn.drawing.Phrases;

/** Draws a lesson's last picture: the counts, a dot for each trial, and the moral. */
final class TallyPainter {
    private static final double PARAGRAPH_GAP = 14;

    private TallyPainter() {}

    static void paint(Board board, Tally tally, List<String> moral) {
        Theme theme = board.theme();
        Tally.Contest contest = tally.contest();
        board.band(0, 40).line(contest.question(), Lettering.HEADLINE, Pen.Align.LEFT, theme.ink);
        Board body = board.trimmed(0, 54, 0, 4);
        Board figures = body.columns(0, 0.68);
        Board counts = figures.band(0, 68);
        paintCount(counts.columns(0, 0.345), tally.losses(), contest.loss(), theme.worse);
        paintCount(counts.columns(0.33, 0.67), tally.ties(), contest.tie(), theme.muted);
        if (!contest.win().isEmpty()) {
            paintCount(counts.columns(0.655, 1), tally.wins(), contest.win(), theme.better);
        }
        new DotPlot(figures.trimmed(0, 76, 0, 0), tally.leads(), tally.grain(), contest.measure())
                .paint(
                        tally.own(),
                        "the run you watched: " + Phrases.decimal(tally.own().orElse(0)),
                        false);
        Board words = body.columns(0.68, 1);
        double first = words.paragraph(
                "Each dot is one of " + tally.leads().size() + " " + tally.trials() + ". " + tally.footnote(),
                Lettering.STRONG,
                theme.ink);
        paintMoral(words.trimmed(0, first + PARAGRAPH_GAP, 0, 0), moral);
    }

    private static void paintMoral(Board board, List<String> paragraphs) {
        Font font = Stream.of(22f, 20f, 18f)
                .map(Lettering.TEXT::deriveFont)
                .filter(size -> paragraphs.stream()
                                .mapToDouble(text -> Lettering.heightOf(text, size, board.width()) + PARAGRAPH_GAP)
                                .sum()
                        <= board.height() + PARAGRAPH_GAP)
                .findFirst()
                .orElse(Lettering.TEXT);
        Board rest = board;
        for (String text : paragraphs) {
            rest = rest.trimmed(0, rest.paragraph(text, font, board.theme().ink) + PARAGRAPH_GAP, 0, 0);
        }
    }

    private static void paintCount(Board tile, long count, String name, int colour) {
        tile.panel(tile.tint(colour));
        tile.trimmed(8, 0, tile.width() - 72, 0)
                .line(
                        String.valueOf(count),
                        Lettering.HEADLINE,
                        Pen.Align.CENTRE,
                        colour == tile.theme().muted ? tile.theme().ink : colour);
        tile.trimmed(78, 2, 6, 2).speech(name, Lettering.STRONG, tile.theme().ink);
    }
}
