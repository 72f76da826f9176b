package shopbench.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import shopbench.Shops;
import shopbench.Variations;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.search.Budget;
import shopbench.search.Request;
import shopbench.search.Result;

/** auto on public shops with real shops' rules, and on textbook shops to which rules are added that a known schedule keeps. */
record YardstickBenchmark(Optional<Yardsticks> yardsticks) {
    private static final List<String> SETS = List.of("tardiness", "flexible", "setups", "assemblies", "operators");

    static Result solve(Problem problem, long seed, int threads, int seconds) {
        return Shops.solve(
                "auto",
                Request.of(problem)
                        .withSeed(seed)
                        .withThreads(threads)
                        .withBudget(Budget.ofTime(Duration.ofSeconds(seconds))));
    }

    private static List<Long> threeSeeds(Problem problem) {
        return LongStream.rangeClosed(1, 3)
                .mapToObj(seed -> solve(problem, seed, 1, 10).value())
                .toList();
    }

    /** Prints a row, and returns its mean gap in per cent. */
    private static double gap(String name, long best, List<Long> values) {
        double gap = 100 * values.stream().mapToLong(value -> value).average().orElseThrow() / best - 100;
        Benchmarks.row(
                "%s | %d | %s | %.2f%%",
                name, best, values.stream().map(String::valueOf).collect(Collectors.joining(", ")), gap);
        return gap;
    }

    void withRules() {
        gaps(SETS);
    }

    void large() {
        gaps(List.of("large-flow", "large-job"));
    }

    private void gaps(List<String> sets) {
        if (yardsticks.isEmpty()) {
            System.out.println("These rows need --yardsticks FOLDER.");
            return;
        }
        for (String set : sets) {
            Benchmarks.table(
                    "auto on the set " + set + ", 10 s, one thread", "Instance", "Best known", "Three seeds", "Gap");
            Benchmarks.row(
                    "Mean | | | %.2f%%",
                    yardsticks.get().of(set).stream()
                            .mapToDouble(entry -> gap(entry.name(), entry.best(), threeSeeds(entry.problem())))
                            .average()
                            .orElseThrow());
        }
    }

    /** The plain shop is solved under another seed than the fenced one. */
    static void fences() {
        Benchmarks.table(
                "auto with downtime and releases around its own schedule, 10 s, one thread",
                "Instance",
                "Plain",
                "Two seeds",
                "Gap");
        Benchmarks.row(
                "Mean | | | %.2f%%",
                Stream.of("ta01", "ta11", "ta21", "ta31", "ta021", "ta041", "ta051", "ta081")
                        .mapToDouble(name -> {
                            Result plain = solve(new Problem(Shops.named(name), Objective.MAKESPAN), 9, 1, 10);
                            return gap(
                                    name,
                                    plain.value(),
                                    LongStream.rangeClosed(1, 2)
                                            .mapToObj(seed -> solve(
                                                            new Problem(
                                                                    Variations.fencedAround(plain.schedule(), seed),
                                                                    Objective.MAKESPAN),
                                                            seed,
                                                            1,
                                                            10)
                                                    .value())
                                            .toList());
                        })
                        .average()
                        .orElseThrow());
    }

    void halves() {
        Benchmarks.table(
                "Two threads for 5 s beside one for 10 s, the mean of two seeds", "Shop", "One", "Two", "Difference");
        List<Problem> problems = new ArrayList<>();
        yardsticks.ifPresent(folder -> SETS.stream()
                .map(folder::of)
                .forEach(set -> problems.add(set.get(set.size() / 2).problem())));
        problems.add(new Problem(PlanningBenchmark.factory(11), Objective.TARDINESS));
        problems.add(new Problem(RealShopBenchmark.factory(1), Objective.TARDINESS));
        for (Problem problem : problems) {
            double one = 0;
            double two = 0;
            for (int seed = 1; seed <= 2; seed++) {
                one += solve(problem, seed, 1, 10).value() / 2.0;
                two += solve(problem, seed, 2, 5).value() / 2.0;
            }
            Benchmarks.row("%s | %.0f | %.0f | %+.2f%%", problem.shop().name(), one, two, 100 * two / one - 100);
        }
    }
}
