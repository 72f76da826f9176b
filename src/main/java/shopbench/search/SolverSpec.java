package shopbench.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import shopbench.model.Feature;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

/**
 * What a solver says of itself. The command line, the parameter sheet and the catalogue all come from this.
 *
 * @param source the paper, by author and year
 * @param iteration what an iteration budget counts, such as "pass"
 * @param features what it honours beyond the plain shop
 */
public record SolverSpec(
        String id,
        String title,
        String summary,
        String source,
        String iteration,
        Set<ShopKind> shops,
        Set<Objective> objectives,
        Set<Feature> features,
        List<Parameter<?>> parameters) {

    public SolverSpec {
        shops = Collections.unmodifiableSet(new TreeSet<>(shops));
        objectives = Collections.unmodifiableSet(new TreeSet<>(objectives));
        features = Set.copyOf(features);
        parameters = List.copyOf(parameters);
    }

    /** What keeps this solver from the problem, or nothing if it takes it. */
    public Optional<String> objectionTo(Problem problem) {
        Shop shop = problem.shop();
        if (!shops.contains(shop.kind())) {
            return Optional.of(id + " does not solve a " + shop.kind().label().toLowerCase(Locale.ROOT) + ".");
        }
        if (!objectives.contains(problem.objective())) {
            return Optional.of(id + " does not minimise " + problem.objective().id() + ".");
        }
        String lacking = Arrays.stream(Feature.values())
                .filter(feature -> !features.contains(feature) && feature.isIn(shop))
                .map(Feature::label)
                .collect(Collectors.joining("; nor "));
        return lacking.isEmpty() ? Optional.empty() : Optional.of(id + " does not handle " + lacking + ".");
    }

    /** Every parameter's value as text: the given one if it is valid, and else the default for this problem. */
    public Map<String, String> settle(Problem problem, Map<String, String> given) {
        List<String> keys = parameters.stream().map(Parameter::key).toList();
        for (String key : given.keySet()) {
            if (!keys.contains(key)) {
                throw new Refusal(id + " has no parameter '" + key + "'. "
                        + (keys.isEmpty() ? "It takes none." : "It takes: " + String.join(", ", keys) + "."));
            }
        }
        Map<String, String> settled = new LinkedHashMap<>();
        parameters.forEach(parameter -> settled.put(parameter.key(), parameter.settle(problem, given)));
        return Collections.unmodifiableMap(settled);
    }
}
