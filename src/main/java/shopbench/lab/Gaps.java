package shopbench.lab;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import shopbench.chart.Convergence;
import shopbench.model.Problem;

/** The gaps of some runs by solver, for the plots. */
final class Gaps {
    private static final int POINTS_IN_A_CURVE = 80;
    private static final double FIRST_SECOND = 0.001;

    private Gaps() {}

    /** Each run's gap less the lowest mean gap that a solver has on its instance, so that hard instances do not show. */
    static Map<String, List<Double>> pairedOf(List<Entry> entries) {
        Map<Problem, Double> leading = new HashMap<>();
        Standings.groupBy(entries, entry -> List.of(entry.trial().problem(), entry.solver()))
                .values()
                .forEach(runs -> leading.merge(runs.get(0).trial().problem(), meanOf(runs), Math::min));
        return bySolver(
                entries,
                runs -> runs.stream()
                        .map(run -> run.gap() - leading.getOrDefault(run.trial().problem(), 0.0))
                        .toList());
    }

    static double meanOf(List<Entry> runs) {
        return runs.stream().mapToDouble(Entry::gap).average().orElseThrow();
    }

    static Map<String, List<Convergence.Sample>> curvesOf(List<Entry> entries) {
        double end =
                entries.stream().mapToDouble(entry -> entry.outcome().seconds()).reduce(10 * FIRST_SECOND, Math::max);
        return bySolver(entries, runs -> meanCurve(runs, end));
    }

    private static <T> Map<String, T> bySolver(List<Entry> entries, Function<List<Entry>, T> summary) {
        Map<String, T> summaries = new LinkedHashMap<>();
        Standings.groupBy(entries, Entry::solver).forEach((solver, runs) -> summaries.put(solver, summary.apply(runs)));
        return summaries;
    }

    /** From the moment when every run has a schedule. */
    private static List<Convergence.Sample> meanCurve(List<Entry> runs, double end) {
        double start = runs.stream()
                .mapToDouble(run -> run.outcome().improvements().get(0).seconds())
                .reduce(FIRST_SECOND, Math::max);
        return IntStream.rangeClosed(0, POINTS_IN_A_CURVE)
                .mapToDouble(point -> start * Math.pow(1.001 * end / start, (double) point / POINTS_IN_A_CURVE))
                .mapToObj(time -> new Convergence.Sample(
                        time,
                        runs.stream()
                                .mapToDouble(run -> run.gapOf(run.outcome().valueAt(time)))
                                .average()
                                .orElseThrow()))
                .toList();
    }
}
