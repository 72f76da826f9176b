package shopbench.learn.recording;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import shopbench.learn.film.Film;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.search.Parameter;
import shopbench.search.StopSignal;

/**
 * All that decides a recording. The same take gives the same film on any computer.
 *
 * @param shop the lesson's example, or any shop that suits it
 * @param settings as typed; those left out take the lesson's presets or their defaults
 * @param order the viewer's own schedule as jobs from 1, in a lesson that has one
 */
public record Take(Lesson lesson, Shop shop, Map<String, String> settings, int seed, List<Integer> order) {
    /** The key that the seed has among the settings. */
    public static final String SEED = "seed";

    public Take {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        order = List.copyOf(order);
    }

    public Problem problem() {
        return lesson.problemOn(shop);
    }

    /** Every parameter's value as text. A bad one is refused with its range. */
    public Map<String, String> settled() {
        Map<String, String> given = new HashMap<>(lesson.presets());
        given.putAll(settings);
        Problem problem = problem();
        return lesson.parameters().stream()
                .collect(Collectors.toMap(
                        Parameter::key,
                        parameter -> parameter.settle(problem, given),
                        (first, second) -> first,
                        TreeMap::new));
    }

    public Film record(StopSignal stop, DoubleConsumer progress) {
        return lesson.record(new Recorder(this, stop, progress));
    }
}
