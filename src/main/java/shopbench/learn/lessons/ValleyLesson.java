package shopbench.learn.lessons;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import shopbench.io.Library;
import shopbench.lab.Landscape;
import shopbench.lab.LandscapeSampler;
import shopbench.learn.film.Film;
import shopbench.learn.film.Storyboard;
import shopbench.learn.film.Tally;
import shopbench.learn.recording.Lesson;
import shopbench.learn.recording.Recorder;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Parameter;
import shopbench.search.StopSignal;

/** The big valley: local optima plotted by where they lie. */
public final class ValleyLesson implements Lesson {
    private static final Parameter<Integer> RUNS =
            Parameter.integer("runs", 300, 10, 2500, "Searches from random starts; the paper has 2,500.");
    private static final Parameter<Integer> STEPS =
            Parameter.integer("steps", 5000, 1, 1_000_000, "Neighbours tried in each.");
    private static final Parameter<Double> TEMPERATURE =
            Parameter.number("temperature", 5, 0.001, 1e9, "Higher accepts more steps for the worse.");

    /** The optima's orders hold at most so many jobs in all. */
    private static final int MOST_JOBS_KEPT = 1_000_000;

    /** Apart, so that they are sampled once, and only when the lesson is played. */
    private static final class OtherShops {
        static final List<Double> CORRELATIONS = IntStream.rangeClosed(1, 30)
                .mapToObj(seed -> correlationOf(new LandscapeSampler(40, 200, 1, seed)
                        .sample(Examples.flowShop(12, 8, seed), 1, new StopSignal(), () -> {})))
                .toList();
    }

    @Override
    public String id() {
        return "valley";
    }

    @Override
    public String title() {
        return "The big valley";
    }

    @Override
    public String solver() {
        return "msxf-ga";
    }

    @Override
    public Shop example() {
        return Library.find("ta011").orElseThrow();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RUNS, STEPS, TEMPERATURE);
    }

    @Override
    public Problem problemOn(Shop shop) {
        return playable(
                new Problem(shop.kind().isFlowShop() ? shop.as(ShopKind.PERMUTATION) : shop, Objective.MAKESPAN));
    }

    @Override
    public boolean heeds(String key, Map<String, String> settings, boolean onTheExample) {
        return true;
    }

    @Override
    public Film record(Recorder recorder) {
        int runs = Math.max(
                2, Math.min(recorder.get(RUNS), MOST_JOBS_KEPT / recorder.shop().operationCount()));
        AtomicInteger done = new AtomicInteger();
        Landscape landscape = new LandscapeSampler(
                        runs,
                        recorder.get(STEPS),
                        recorder.get(TEMPERATURE),
                        recorder.take().seed())
                .sample(
                        recorder.shop(),
                        Runtime.getRuntime().availableProcessors(),
                        recorder.stop(),
                        () -> recorder.report((double) done.incrementAndGet() / runs));
        Storyboard storyboard = recorder.storyboard();
        new ValleyStory(landscape).addTo(storyboard);
        return storyboard.close(
                () -> new Tally(
                        new Tally.Contest(
                                "Do other shops have a valley too?",
                                "Better in the middle",
                                "No trend",
                                "Worse in the middle",
                                "Correlation of makespan with mean distance"),
                        "random flow shops of 12 jobs, each with 40 short searches",
                        OtherShops.CORRELATIONS,
                        OptionalDouble.of(correlationOf(landscape)),
                        0.05,
                        ""),
                landscape.runs() < recorder.get(RUNS) ? "A sample of " + landscape.runs() + " runs." : "");
    }

    private static double correlationOf(Landscape landscape) {
        double coefficient = landscape.correlation(Landscape.View.MEAN_DISTANCE).coefficient();
        return Double.isNaN(coefficient) ? 0 : coefficient;
    }
}
