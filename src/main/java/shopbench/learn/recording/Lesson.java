package shopbench.learn.recording;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import shopbench.learn.film.Film;
import shopbench.learn.film.Script;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Parameter;
import shopbench.solvers.Catalogue;

/** One way of watching a method. It holds no state. */
public interface Lesson {
    /** Saved lessons name it by this. */
    String id();

    String title();

    /** The catalogue's id of the solver whose events are played. */
    String solver();

    /** Small enough to read every label. */
    Shop example();

    /** In most lessons the seed and the settings change the search alone. */
    default Shop example(int seed, Map<String, String> settings) {
        return example();
    }

    /** What the viewer may change, the solver's own parameters and the lesson's. */
    List<Parameter<?>> parameters();

    /** Where the lesson wants another value than the parameter's own default. */
    default Map<String, String> presets() {
        return Map.of();
    }

    /** Whether the setting of that key, or the seed, can change anything while the others are as given. */
    default boolean heeds(String key, Map<String, String> settings, boolean onTheExample) {
        return !key.equals(Take.SEED);
    }

    Film record(Recorder recorder);

    /** The lesson's problem on another shop, or a refusal that says why the shop does not suit. */
    default Problem problemOn(Shop shop) {
        ShopKind kind = example().kind();
        if (!shop.canBe(kind)) {
            throw new Refusal("This lesson needs a " + kind.label().toLowerCase(Locale.ROOT) + ", and " + shop.name()
                    + " is not one. Use the lesson's example.");
        }
        return playable(new Problem(shop.as(kind), Objective.MAKESPAN));
    }

    default Problem playable(Problem problem) {
        if (Catalogue.forProblem(problem).stream()
                .noneMatch(able -> able.spec().id().equals(solver()))) {
            throw new Refusal("This lesson plays the method as published. " + Catalogue.objection(solver(), problem)
                    + " Use the lesson's example.");
        }
        return problem;
    }

    /** The solver's parameters with those keys. */
    default List<Parameter<?>> solverParameters(String... keys) {
        List<Parameter<?>> all =
                Catalogue.find(solver(), problemOn(example())).spec().parameters();
        return Stream.of(keys)
                .flatMap(key -> all.stream().filter(parameter -> parameter.key().equals(key)))
                .toList();
    }

    default Script script() {
        return Script.read(title(), id().replaceFirst("-(flow|job)$", ""));
    }
}
