package shopbench.learn;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import shopbench.chart.Theme;
import shopbench.chart.Typeface;
import shopbench.io.export.Html;
import shopbench.io.export.SvgMarks;
import shopbench.io.files.AtomicFile;
import shopbench.io.files.Cancellation;
import shopbench.io.files.Json;
import shopbench.io.files.Resources;
import shopbench.learn.drawing.Board;
import shopbench.learn.film.Film;
import shopbench.learn.film.Frame;
import shopbench.learn.film.Moment;
import shopbench.learn.film.Slide;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A film as one web page that needs no other file. Its slides are lists of SVG elements, drawn by the painters that
 * the window uses. The page's script only shows them, and blends between the phases of a slide that moves.
 */
public final class LessonPage {
    private static final int MOST_STEPS = 1000;
    /** Of the slides before they are packed. A browser has to hold them all. */
    private static final long MOST_CHARACTERS = 40_000_000;

    private static final List<Double> PHASES = List.of(0.0, 0.5, 1.0);

    private final Film film;
    private final Map<String, Integer> marks = new LinkedHashMap<>();
    private long characters;

    private LessonPage(Film film) {
        this.film = film;
    }

    /**
     * A film that is too long loses the steps before its tally, from the last. Returns how many.
     *
     * @param predicting whether the page begins with its questions switched on
     */
    public static int write(Film film, boolean predicting, Path file, DoubleConsumer progress) {
        LessonPage page = new LessonPage(film);
        ObjectNode data = Json.object().put("predicting", predicting).put("length", film.length());
        ArrayNode steps = data.putArray("steps");
        for (int step = 0;
                step < Math.min(MOST_STEPS, film.length()) - 1 && page.characters < MOST_CHARACTERS;
                step++) {
            Cancellation.check();
            progress.accept((double) step / film.length());
            page.describe(step, steps.addObject());
        }
        page.describe(film.length() - 1, steps.addObject());
        page.marks.keySet().forEach(data.putArray("marks")::add);
        Map<String, String> parts = Map.of(
                "TITLE", Html.escape(film.script().title()),
                "SIZE", Slide.USUAL_WIDTH + " " + Slide.USUAL_HEIGHT,
                "REGULAR", Base64.getEncoder().encodeToString(Resources.bytes(Typeface.REGULAR_FILE)),
                "STRONG", Base64.getEncoder().encodeToString(Resources.bytes(Typeface.STRONG_FILE)),
                "SLIDES", Base64.getEncoder().encodeToString(packed(Json.text(data))),
                "PLAYER", Resources.read("lessons/page/player.js"));
        AtomicFile.write(
                file,
                Pattern.compile("\\{\\{(\\w+)}}")
                        .matcher(Resources.read("lessons/page/page.html"))
                        .replaceAll(
                                part -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(part.group(1))))));
        return film.length() - steps.size();
    }

    private void describe(int step, ObjectNode json) {
        Frame frame = film.frame(step);
        Moment moment = Moment.at(step);
        List<Double> phases = frame.moves() ? PHASES : List.of(1.0);
        json.put("number", step + 1).put("chapter", film.chapters().contains(step));
        describe(moment, phases, json.putObject("plain"));
        frame.prediction().ifPresent(prediction -> {
            List<Board.Spot> options = describe(moment.guessing(Moment.ASKED), List.of(1.0), json.putObject("asked"));
            ArrayNode answers = json.putArray("answers");
            for (Board.Spot option : options) {
                Rectangle2D area = option.area();
                ObjectNode answer = answers.addObject();
                answer.putArray("area")
                        .add(area.getX())
                        .add(area.getY())
                        .add(area.getWidth())
                        .add(area.getHeight());
                describe(moment.guessing(option.id()), phases, answer);
            }
        });
    }

    /** Returns the slide's spots. */
    private List<Board.Spot> describe(Moment moment, List<Double> phases, ObjectNode json) {
        List<Board.Spot> spots = new ArrayList<>();
        json.put("words", new Slide(film, moment, Theme.LIGHT).words());
        for (Theme theme : Theme.values()) {
            ArrayNode pictures = json.putArray(theme.name().toLowerCase(Locale.ROOT));
            for (double phase : phases) {
                spots.clear();
                ArrayNode picture = pictures.addArray();
                SvgMarks.of(pen -> spots.addAll(new Slide(film, moment.atPhase(phase), theme).draw(pen)))
                        .forEach(mark -> picture.add(numberOf(mark)));
            }
        }
        return spots;
    }

    private int numberOf(String mark) {
        characters += 6 + (marks.containsKey(mark) ? 0 : mark.length());
        return marks.computeIfAbsent(mark, first -> marks.size());
    }

    private static byte[] packed(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
