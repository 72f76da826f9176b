package shopbench.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import shopbench.chart.Convergence;
import shopbench.io.BestKnown;
import shopbench.io.cells.Csv;
import shopbench.io.files.AtomicFile;

/** A comparison's finished trials, and their statistics. */
public final class Standings {
    /** One solver on one group of instances. The gap is in percent. */
    public record Row(String group, String solver, Summary gap, double meanSeconds) {}

    static final String ALL = "all";

    private final Comparison comparison;
    private final List<Entry> entries;

    private Standings(Comparison comparison, List<Entry> entries) {
        this.comparison = comparison;
        this.entries = entries;
    }

    static Standings of(Comparison comparison, Function<Trial, Optional<Outcome>> outcomes) {
        List<Entry> entries = new ArrayList<>();
        groupBy(comparison.trials(), Trial::problem).forEach((problem, trials) -> {
            Map<Trial, Outcome> done = new LinkedHashMap<>();
            trials.forEach(trial -> outcomes.apply(trial).ifPresent(outcome -> done.put(trial, outcome)));
            Optional<Long> published = BestKnown.of(problem).map(BestKnown::value);
            long reference = published.orElse(
                    done.values().stream().mapToLong(Outcome::value).min().orElse(0));
            done.forEach((trial, outcome) -> entries.add(new Entry(trial, outcome, reference, published.isPresent())));
        });
        return new Standings(comparison, entries);
    }

    /** Groups keep the order in which they first appear. */
    static <T, K> Map<K, List<T>> groupBy(List<T> items, Function<T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    Comparison comparison() {
        return comparison;
    }

    List<Entry> entries() {
        return entries;
    }

    public int missing() {
        return comparison.trials().size() - entries.size();
    }

    /** The entries of each group, and then, if there are several, all together. */
    Map<String, List<Entry>> groups() {
        Map<String, List<Entry>> groups = groupBy(entries, Entry::group);
        if (groups.size() > 1) {
            groups.put(ALL, entries);
        }
        return groups;
    }

    /** Each solver's mean gap over time, on all instances. */
    public Map<String, List<Convergence.Sample>> curves() {
        return Gaps.curvesOf(entries);
    }

    public Map<String, List<Double>> pairedGaps() {
        return Gaps.pairedOf(entries);
    }

    public List<Pairing> pairings() {
        return Pairing.allOf(entries);
    }

    /** What may be concluded of the leading solver against each of the others. */
    public List<String> conclusions() {
        List<Pairing> all = pairings();
        return all.stream()
                .filter(pairing -> List.of(pairing.first(), pairing.second())
                        .contains(all.get(0).first()))
                .map(Pairing::conclusion)
                .toList();
    }

    public String toHtml() {
        return HtmlReport.of(this);
    }

    public void writeCsv(Path file) {
        AtomicFile.write(file, out -> Csv.write(RunsCsv.of(this), out));
    }

    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        groups().forEach((group, members) -> groupBy(members, Entry::solver)
                .forEach((solver, runs) -> rows.add(new Row(
                        group,
                        solver,
                        Summary.of(runs.stream().mapToDouble(Entry::gap).toArray()),
                        runs.stream()
                                .mapToDouble(entry -> entry.outcome().seconds())
                                .average()
                                .orElseThrow()))));
        return rows;
    }
}
