package shopbench.learn;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import shopbench.chart.Pen;
import shopbench.chart.Picture;
import shopbench.chart.Shapes;
import shopbench.chart.Theme;
import shopbench.chart.Typeface;
import shopbench.model.ShopKind;

/** A frame as one picture: what the method does, its steps with the current one lit, one sentence, and a Gantt chart. */
public record Slide(Take take, Film film, int step, int selected, Theme theme, int width, int height)
        implements Picture {
    public static final int USUAL_WIDTH = 1200;
    public static final int USUAL_HEIGHT = 675;

    private static final double MARGIN = 14;
    private static final double SENTENCE_HEIGHT = 54;

    @Override
    public void paint(Pen pen) {
        draw(pen);
    }

    /** Another step, with nothing selected. */
    public Slide at(int other) {
        return new Slide(take, film, other, Board.NOTHING, theme, width, height);
    }

    /** Paints, and returns what can be selected. */
    public List<Board.Spot> draw(Pen pen) {
        Frame frame = film.frame(step);
        Board whole = new Board(pen, theme, new Rectangle2D.Double(0, 0, width, height), selected, new ArrayList<>());
        pen.box(whole.area(), theme.paper);
        Rectangle2D picture = pictureArea();
        frame.picture()
                .accept(whole.within(picture.getMinX(), picture.getMinY(), picture.getMaxX(), picture.getMaxY()));
        paintMethod(
                whole.within(picture.getMaxX() + 18, picture.getMinY(), width - MARGIN, picture.getMaxY()),
                frame.lit());
        Board sentence =
                whole.within(MARGIN, picture.getMaxY() + 6, width - MARGIN, picture.getMaxY() + SENTENCE_HEIGHT);
        sentence.panel(whole.tint(theme.accent));
        Font font = Typeface.Fonts.TEXT.deriveFont(14f);
        boolean oneLine = Pen.widthOf(frame.sentence(), font) <= sentence.width() - 24;
        whole.within(MARGIN + 12, sentence.top() + (oneLine ? 14 : 5), width - MARGIN - 12, sentence.bottom())
                .paragraph(frame.sentence(), font, theme.ink);
        Frame.Inset inset = frame.inset()
                .apply(whole.spots().stream().anyMatch(spot -> spot.id() == selected) ? selected : Board.NOTHING);
        double title = whole.within(
                        MARGIN, sentence.bottom() + 5, width - MARGIN, sentence.bottom() + 5 + 2 * Board.LINE)
                .paragraph(inset.title(), Typeface.Fonts.TEXT, theme.muted);
        inset.chart().accept(whole.within(MARGIN, sentence.bottom() + 6 + title, width - MARGIN, height - 6));
        return whole.spots();
    }

    /** Where the frame's own picture goes. */
    public Rectangle2D pictureArea() {
        double method = Math.max(220, Math.min(330, 0.26 * width));
        return new Rectangle2D.Double(
                MARGIN,
                10,
                width - 2 * MARGIN - method - 18,
                Math.max(60, Math.rint(0.71 * height - SENTENCE_HEIGHT - 10)));
    }

    private void paintMethod(Board board, int lit) {
        Board rest = board.headed(take.lesson().title());
        String facts =
                take.shop().name() + (take.problem().shop().kind() == ShopKind.NO_WAIT ? ", with no waiting" : "")
                        + " · step " + (step + 1) + " of " + film.length() + ". " + film.remark();
        double first = rest.top() + rest.paragraph(facts, Typeface.Fonts.SMALL, theme.muted) + 4;
        double top = first;
        List<String> steps = take.lesson().method();
        Font font = Stream.of(15f, 14f, 13f, 12f, 11f)
                .map(Typeface.Fonts.TEXT::deriveFont)
                .filter(size -> steps.stream()
                                .mapToDouble(text -> heightOf(text, size, board))
                                .sum()
                        <= board.bottom() - first)
                .findFirst()
                .orElse(Typeface.Fonts.SMALL.deriveFont(10f));
        for (int index = 0; index < steps.size(); index++) {
            Board line = board.within(board.left(), top, board.right(), top + heightOf(steps.get(index), font, board));
            boolean current = index + 1 == lit;
            double middle = top + 3 + 0.69 * font.getSize2D();
            if (current) {
                line.panel(board.tint(theme.accent));
                board.pen()
                        .fill(
                                Shapes.polygon(
                                        board.left() + 7,
                                        middle - 5,
                                        board.left() + 15,
                                        middle,
                                        board.left() + 7,
                                        middle + 5),
                                theme.accent);
            } else {
                board.small(String.valueOf(index + 1), board.left() + 11, middle, Pen.Align.CENTRE, theme.muted);
            }
            board.within(board.left() + 22, top + 3, board.right() - 4, line.bottom())
                    .paragraph(steps.get(index), font, current ? theme.ink : theme.muted);
            top = line.bottom();
        }
    }

    private static double heightOf(String step, Font font, Board board) {
        return Pen.wrapped(step, font, board.width() - 26).size() * 1.38 * font.getSize2D() + 6;
    }
}
