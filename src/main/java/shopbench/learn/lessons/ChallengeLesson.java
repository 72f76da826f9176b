package shopbench.learn.lessons;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.lab.Yardstick;
import shopbench.learn.film.Film;
import shopbench.learn.film.Storyboard;
import shopbench.learn.film.Tally;
import shopbench.learn.recording.Lesson;
import shopbench.learn.recording.Recorder;
import shopbench.learn.recording.ShortNames;
import shopbench.learn.recording.Take;
import shopbench.model.Feature;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.search.Parameter;
import shopbench.search.StopSignal;

/** Beat the solver. The take holds the student's order; the frames are ever stronger hints, and last the solver's schedule. */
public final class ChallengeLesson implements Lesson {
    /** The share of the picture's height that the chart takes. */
    public static final double CHART = 0.64;

    private static final Parameter<Puzzles.Level> LEVEL =
            Parameter.choice("level", Puzzles.Level.MEDIUM, "How large the shop is, and how many drags it needs.");
    private static final int PUZZLES_TALLIED = 60;
    /** Every drag records the lesson again, and these depend on the level alone. */
    private static final Map<Puzzles.Level, List<Double>> GREEDY_LEADS = new ConcurrentHashMap<>();

    private static final int MOST_OPERATIONS = 400;

    @Override
    public String id() {
        return "challenge";
    }

    @Override
    public String title() {
        return "Beat the solver";
    }

    @Override
    public String solver() {
        return "auto";
    }

    @Override
    public Shop example() {
        return example(1, Map.of());
    }

    /** Each seed has a shop of its own. */
    @Override
    public Shop example(int seed, Map<String, String> settings) {
        return Puzzles.of(
                Stream.of(Puzzles.Level.values())
                        .filter(level -> level.id().equals(settings.get(LEVEL.key())))
                        .findFirst()
                        .orElse(Puzzles.Level.MEDIUM),
                seed);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LEVEL);
    }

    @Override
    public boolean heeds(String key, Map<String, String> settings, boolean onTheExample) {
        return onTheExample;
    }

    @Override
    public Problem problemOn(Shop shop) {
        if (shop.operationCount() > MOST_OPERATIONS || Feature.anyIn(shop)) {
            throw new Refusal("This lesson takes plain shops of up to " + MOST_OPERATIONS
                    + " operations, without calendars, dates or alternatives. Use the lesson's example.");
        }
        return new Problem(shop, Objective.MAKESPAN);
    }

    public static Schedule scheduleOf(Take take) {
        Shop shop = ShortNames.in(take.shop());
        return Schedule.of(take.order().isEmpty() ? Plan.initial(shop) : Plan.ofJobNumbers(shop, take.order()));
    }

    /** The frame at which the viewer plays unaided. Each one after it is a stronger hint. */
    public static int unaided(Film film) {
        return film.deeds().get(0);
    }

    /** Whether that frame shows the viewer's own schedule. The last two are the solver's, and the tally. */
    public static boolean isInPlay(Film film, int step) {
        return step >= unaided(film) && step < film.length() - 2;
    }

    @Override
    public Film record(Recorder recorder) {
        Yardstick solved = Yardstick.of(recorder.problem(), recorder.stop());
        Storyboard storyboard = recorder.storyboard();
        new ChallengeStory(scheduleOf(recorder.take()), solved).addTo(storyboard);
        return storyboard.close(() -> tally(recorder.get(LEVEL)), "");
    }

    private static Tally tally(Puzzles.Level level) {
        List<Double> leads = GREEDY_LEADS.computeIfAbsent(
                level,
                first -> IntStream.rangeClosed(1, PUZZLES_TALLIED)
                        .mapToObj(number -> Puzzles.of(level, number))
                        .map(shop -> (double) (Yardstick.of(new Problem(shop, Objective.MAKESPAN), new StopSignal())
                                        .schedule()
                                        .makespan()
                                - Drag.greedilyFrom(Schedule.of(Plan.initial(shop)))
                                        .makespan()))
                        .toList());
        return new Tally(
                new Tally.Contest(
                        "Is it enough always to make the best drag?",
                        "",
                        "It reaches the optimum",
                        "It gets stuck",
                        "The optimum, less the makespan where it ends"),
                level.id() + " puzzles, played in that way",
                leads,
                OptionalDouble.empty(),
                1,
                "");
    }
}
