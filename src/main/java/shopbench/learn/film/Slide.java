package shopbench.learn.film;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shopbench.chart.Pen;
import shopbench.chart.Picture;
import shopbench.chart.Theme;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Lettering;

/** A moment of a film as one picture: the method's steps with the current one lit, the frame's picture, and one sentence. */
public record Slide(Film film, Moment moment, Theme theme, int width, int height) implements Picture {
    public static final int USUAL_WIDTH = 1200;
    public static final int USUAL_HEIGHT = 675;
    /** A slide is laid out at least this high and {@link #USUAL_WIDTH} wide, and then scaled to its place. */
    public static final int LEAST_HEIGHT = 630;

    private static final double MARGIN = 16;
    private static final double HEAD = 76;
    private static final double SENTENCE = 72;

    /** The size that exports have. */
    public Slide(Film film, Moment moment, Theme theme) {
        this(film, moment, theme, USUAL_WIDTH, USUAL_HEIGHT);
    }

    @Override
    public void paint(Pen pen) {
        draw(pen);
    }

    /** What it says: the sentence, or the open question with its options. */
    public String words() {
        Frame frame = film.frame(moment.step());
        return frame.prediction()
                .filter(asked -> moment.isAsked())
                .map(asked -> asked.question()
                        + IntStream.range(0, asked.options().size())
                                .mapToObj(option -> " " + (option + 1) + ": "
                                        + asked.options().get(option) + ".")
                                .collect(Collectors.joining()))
                .orElse(frame.sentence());
    }

    /** Paints, and returns what can be selected: the picture's spots, or the options of an open question. */
    public List<Board.Spot> draw(Pen pen) {
        Frame frame = film.frame(moment.step());
        Optional<Prediction> open = frame.prediction().filter(asked -> moment.isAsked());
        Frame shown = open.isPresent() ? film.frame(moment.step() - 1) : frame;
        Board whole = Board.blank(
                pen, theme, width, height, moment.selected(), open.isEmpty() && frame.moves() ? moment.phase() : 1);
        paintHead(whole.within(MARGIN, 8, width - MARGIN, HEAD), shown.lit());
        Rectangle2D area = pictureArea();
        shown.picture()
                .accept(whole.within(
                        area.getMinX(), shown.lit() == 0 ? HEAD - 20 : area.getMinY(), area.getMaxX(), area.getMaxY()));
        Board band = whole.within(MARGIN, height - SENTENCE - 8, width - MARGIN, height - 8);
        if (open.isPresent()) {
            return paintQuestion(band, open.get());
        }
        band.panel(band.tint(theme.accent));
        double verdict = frame.prediction()
                .filter(asked -> moment.guess() >= 0)
                .map(asked -> paintVerdict(band, asked))
                .orElse(0.0);
        band.trimmed(verdict + 14, 3, 14, 3).speech(frame.sentence(), Lettering.SPEECH, theme.ink);
        return whole.spots();
    }

    /** Where the frame's own picture goes. */
    public Rectangle2D pictureArea() {
        return new Rectangle2D.Double(MARGIN, HEAD + 6, width - 2 * MARGIN, height - HEAD - SENTENCE - 24);
    }

    private void paintHead(Board head, int lit) {
        Script script = film.script();
        Board first = head.band(0, 32);
        double right = first.right();
        for (int index = script.steps().size() - 1; index >= 0; index--) {
            String name = (index + 1) + "  " + script.steps().get(index).name();
            Board chip = first.within(
                    right - Pen.widthOf(name, Lettering.LABEL) - 20, first.top() + 2, right, first.bottom() - 2);
            chip.panel(index + 1 == lit ? theme.accent : theme.band);
            chip.line(name, Lettering.LABEL, Pen.Align.CENTRE, index + 1 == lit ? theme.paper : theme.ink);
            right = chip.left() - 5;
        }
        first.line(script.title(), Lettering.TITLE, Pen.Align.LEFT, theme.ink);
        first.within(
                        first.left() + Pen.widthOf(script.title(), Lettering.TITLE) + 14,
                        first.top() + 3,
                        right - 8,
                        first.bottom())
                .speech(
                        "Step " + (moment.step() + 1) + " of " + film.length() + " · " + film.caption(),
                        Lettering.NOTE,
                        theme.muted);
        if (lit > 0) {
            Board second = head.band(36, 26);
            second.line(film.remark(), Lettering.NOTE, Pen.Align.RIGHT, theme.ink);
            second.trimmed(0, 0, Pen.widthOf(film.remark(), Lettering.NOTE) + 8, 0)
                    .speech(script.steps().get(lit - 1).text(), Lettering.TEXT, theme.accent);
            head.pen().box(head.band(head.height() - 2, 1).area(), theme.grid);
        }
    }

    private List<Board.Spot> paintQuestion(Board band, Prediction prediction) {
        band.panel(band.tint(theme.worse));
        band.columns(0, 0.53)
                .trimmed(14, 3, 0, 3)
                .speech("Predict: " + prediction.question(), Lettering.SPEECH, theme.ink);
        Board options = band.columns(0.52, 1).trimmed(0, 7, 0, 7);
        double pitch = options.width() / prediction.options().size();
        return IntStream.range(0, prediction.options().size())
                .mapToObj(option -> {
                    Board button = options.trimmed(option * pitch, 0, options.width() - (option + 1) * pitch + 8, 0);
                    button.panel(theme.paper);
                    button.border(1.5, theme.ink);
                    button.trimmed(9, 0, 0, 0)
                            .line(String.valueOf(option + 1), Lettering.TITLE, Pen.Align.LEFT, theme.accent);
                    button.trimmed(30, 1, 4, 1).speech(prediction.options().get(option), Lettering.TEXT, theme.ink);
                    return new Board.Spot(option, button.area());
                })
                .toList();
    }

    /** Returns its width. */
    private double paintVerdict(Board band, Prediction prediction) {
        boolean right = moment.guess() == prediction.answer();
        Board plate = band.trimmed(0, 0, band.width() - 190, 0);
        plate.panel(right ? theme.better : theme.worse);
        plate.trimmed(12, 5, 8, 0)
                .band(0, 24)
                .line(right ? "Right" : "Not quite. Answer:", Lettering.STRONG, Pen.Align.LEFT, theme.paper);
        plate.trimmed(12, 28, 8, 4).speech(prediction.options().get(prediction.answer()), Lettering.TEXT, theme.paper);
        return plate.width();
    }
}
