package shopbench.io.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import shopbench.model.Actual;
import shopbench.model.Counts;
import shopbench.model.Progress;
import shopbench.model.Shop;
import shopbench.model.TimeScale;

/** Where reported work contradicts the shop's rules. It counts all the same. */
public final class ProgressWarnings {
    private ProgressWarnings() {}

    /** Of rows that name a job or a step which the shop lacks. */
    public static Optional<String> onStrays(List<Row> rows) {
        return rows.stream()
                .findFirst()
                .map(row -> "There is no " + row.get(Field.JOB)
                        + (row.has(Field.STEP)
                                ? " step " + row.get(Field.STEP)
                                : row.has(Field.MACHINE) ? " step on " + row.get(Field.MACHINE) : "")
                        + ", so its progress is kept but not used."
                        + (rows.size() > 1 ? " Likewise " + Counts.of(rows.size() - 1, "more row") + "." : ""));
    }

    /** At most one of each kind. */
    public static List<String> on(Shop shop) {
        Progress progress = shop.progress();
        TimeScale scale = shop.scale();
        Map<Integer, Integer> running = new HashMap<>();
        return Stream.<Function<Actual, Optional<String>>>of(
                        actual -> shop.precedencesAsRouted()
                                .predecessors()
                                .of(actual.operation())
                                .filter(before -> !progress.has(before))
                                .mapToObj(before -> "is reported, but " + shop.describe(before)
                                        + " before it is not, and so is still planned.")
                                .findFirst(),
                        actual -> Optional.of(actual.end().orElse(actual.start()))
                                .filter(time -> time > shop.now())
                                .map(time -> "is reported for " + scale.formatTime(time) + ", which is after now."),
                        actual -> Optional.of(actual)
                                .filter(any -> actual.end().isEmpty() && !shop.isUnlimited(actual.machine()))
                                .map(any -> running.putIfAbsent(actual.machine(), actual.operation()))
                                .map(other -> "runs on "
                                        + shop.resource(actual.machine()).name() + " beside " + shop.describe(other)
                                        + ". Both go on at once."),
                        actual -> Optional.of(
                                        "has had all its time, and is taken to end now. If it needs more, give Remaining.")
                                .filter(any -> actual.end().isEmpty()
                                        && actual.remaining().isEmpty()
                                        && progress.remaining(actual.operation()) == 0))
                .flatMap(check -> {
                    List<String> found = progress.actuals().stream()
                            .flatMap(actual ->
                                    check
                                            .apply(actual)
                                            .map(text -> shop.describe(actual.operation()) + " " + text)
                                            .stream())
                            .toList();
                    return found.stream()
                            .limit(1)
                            .map(first ->
                                    first + (found.size() > 1 ? " Likewise " + (found.size() - 1) + " more." : ""));
                })
                .toList();
    }
}
