package shopbench.learn;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.chart.Theme;
import shopbench.io.export.SvgMarks;
import shopbench.learn.film.Film;
import shopbench.learn.film.Frame;
import shopbench.learn.film.Moment;
import shopbench.learn.film.Slide;
import shopbench.learn.recording.Lesson;
import shopbench.learn.recording.Recorder;
import shopbench.learn.recording.Take;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.search.StopSignal;

/** Recordings and films for the lessons' tests. */
public final class Films {
    private static final Map<String, Film> DEFAULTS = new ConcurrentHashMap<>();

    private Films() {}

    public static Recorder.Recording record(String lesson, Shop shop, Map<String, String> settings, long iterations) {
        return new Recorder(new Take(Lessons.find(lesson), shop, settings, 1, List.of()), new StopSignal(), share -> {})
                .record(iterations);
    }

    public static Recorder.Recording record(String lesson, long iterations) {
        return record(lesson, Lessons.find(lesson).example(), Map.of(), iterations);
    }

    public static long makespan(Shop shop, List<Integer> order) {
        return Schedule.of(Plan.ofJobNumbers(shop, order)).makespan();
    }

    public static Film film(Take take) {
        return take.record(new StopSignal(), share -> {});
    }

    public static Film film(String lesson, Shop shop, Map<String, String> settings) {
        return film(new Take(Lessons.find(lesson), shop, settings, 1, List.of()));
    }

    public static Take usualTake(String id) {
        Lesson lesson = Lessons.find(id);
        return new Take(lesson, lesson.example(), Map.of(), 1, List.of());
    }

    /** The lesson as it first opens. It is recorded once for all tests. */
    public static Film byDefault(String lesson) {
        return DEFAULTS.computeIfAbsent(lesson, id -> film(usualTake(id)));
    }

    public static Stream<String> ids() {
        return Lessons.all().stream().map(Lesson::id);
    }

    public static List<Frame> frames(Film film) {
        return IntStream.range(0, film.length()).mapToObj(film::frame).toList();
    }

    public static List<String> marks(Film film, Moment moment) {
        return SvgMarks.of(new Slide(film, moment, Theme.LIGHT, Slide.USUAL_WIDTH, Slide.LEAST_HEIGHT)::paint);
    }

    /** What is written on a slide. */
    public static List<String> texts(Film film, Moment moment) {
        return marks(film, moment).stream()
                .filter(mark -> mark.startsWith("<text"))
                .map(mark -> mark.replaceAll("<[^>]*>", ""))
                .toList();
    }
}
