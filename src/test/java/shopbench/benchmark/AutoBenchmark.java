package shopbench.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.Shops;
import shopbench.io.BestKnown;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.ShopKind;
import shopbench.search.Budget;
import shopbench.search.Request;
import shopbench.search.Result;

/** {@code auto} against the best-known values and the public native solvers. */
record AutoBenchmark(Instances instances) {
    private static final int SEEDS = 3;

    // Each instance with the best value that any of the peers named in docs/benchmarks.md reached in 10 s.
    private static final String FLOW_MAKESPAN = "ta051:3861 ta052:3715 ta081:6260 ta082:6183 ta101:11332 ta102:11349"
            + " ta111:26145 ta112:26676 VFR200_40_1:13140 VFR400_40_1:23347 VFR800_60_1:46579";
    private static final String FLOWTIME = "ta051:125850 ta081:366021 ta101:1208702 ta111:6569965";
    private static final String JOB_SHOPS = "abz7:668 abz8:676 abz9:688 la21:1046 la24:938 la25:977 la27:1240 la29:1167"
            + " la38:1207 la40:1233 ta21:1674 ta31:1766 ta41:2078";

    void flowShops() {
        againstPeers("Flow-shop makespan", FLOW_MAKESPAN, Objective.MAKESPAN);
        againstPeers("Flow-shop flowtime", FLOWTIME, Objective.FLOWTIME);
    }

    void jobShops() {
        againstPeers("Job shop", JOB_SHOPS, Objective.MAKESPAN);
    }

    private void againstPeers(String title, String peers, Objective objective) {
        Benchmarks.table(
                title + ", 10 s, one thread",
                "Instance",
                "Best known",
                "Best peer",
                "Three seeds",
                "Peer's gap",
                "Gap");
        DoubleSummaryStatistics theirs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ours = new DoubleSummaryStatistics();
        for (String entry : peers.split(" ", -1)) {
            String[] nameAndValue = entry.split(":", -1);
            instances.named(nameAndValue[0]).ifPresent(shop -> {
                Problem problem = new Problem(shop, objective);
                long peer = Long.parseLong(nameAndValue[1]);
                long[] values = values(problem, 10, 1);
                theirs.accept(gap(problem, peer));
                ours.accept(gap(problem, values));
                Benchmarks.row(
                        "%s | %d | %d | %s | %.2f%% | %.2f%%",
                        nameAndValue[0],
                        bestKnown(problem),
                        peer,
                        Arrays.toString(values),
                        gap(problem, peer),
                        gap(problem, values));
            });
        }
        Benchmarks.row("Mean | | | | %.2f%% | %.2f%%", theirs.getAverage(), ours.getAverage());
    }

    void noWait() {
        Benchmarks.table("No-wait makespan, 10 s, one thread", "Instance", "Optimum", "Three seeds", "Gap");
        double mean = IntStream.range(0, 12)
                .mapToObj(group -> taillard(10 * group + 1, ShopKind.NO_WAIT, Objective.MAKESPAN))
                .mapToDouble(problem -> {
                    long[] values = values(problem, 10, 1);
                    Benchmarks.row(
                            "%s | %d | %s | %.3f%%",
                            problem.shop().name(), bestKnown(problem), Arrays.toString(values), gap(problem, values));
                    return gap(problem, values);
                })
                .average()
                .orElseThrow();
        Benchmarks.row("Mean | | | %.3f%%", mean);
        reaching("No-wait flowtime: Table 6 within 2 s", 110, ShopKind.NO_WAIT, Objective.FLOWTIME, 2);
    }

    void small() {
        reaching("20-job flow shops: the optimum within 1 s", 30, ShopKind.PERMUTATION, Objective.MAKESPAN, 1);
    }

    private static void reaching(String title, int count, ShopKind kind, Objective objective, int seconds) {
        List<String> misses = new ArrayList<>();
        double longest = 0;
        for (int number = 1; number <= count; number++) {
            Problem problem = taillard(number, kind, objective);
            for (int seed = 1; seed <= SEEDS; seed++) {
                Result result = solve(
                        problem, Budget.ofTime(Duration.ofSeconds(seconds)).withTarget(bestKnown(problem)), seed, 1);
                if (result.value() > bestKnown(problem)) {
                    misses.add(problem.shop().name() + " seed " + seed + " (" + result.value() + " against "
                            + bestKnown(problem) + ")");
                } else {
                    longest = Math.max(longest, result.seconds());
                }
            }
        }
        Benchmarks.table(title + ", one thread", "Runs", "Longest that reached it", "Missed");
        Benchmarks.row("%d | %.2f s | %s", count * SEEDS, longest, misses);
    }

    /** Two threads for 5 s. The rows for one thread and 10 s are in the other parts. */
    void halves() {
        Benchmarks.table("Two threads, 5 s", "Instance", "Shop", "Objective", "Three seeds", "Gap");
        Stream.of(
                        Stream.of("ta052", "ta081", "ta102", "VFR400_40_1", "abz9", "la29", "ta21", "ta41")
                                .flatMap(name -> instances.named(name).stream())
                                .map(shop -> new Problem(shop, Objective.MAKESPAN)),
                        Stream.of(
                                taillard(101, ShopKind.PERMUTATION, Objective.FLOWTIME),
                                taillard(111, ShopKind.NO_WAIT, Objective.MAKESPAN)))
                .flatMap(problems -> problems)
                .forEach(problem -> {
                    long[] values = values(problem, 5, 2);
                    Benchmarks.row(
                            "%s | %s | %s | %s | %.2f%%",
                            problem.shop().name(),
                            problem.shop().kind().id(),
                            problem.objective().id(),
                            Arrays.toString(values),
                            gap(problem, values));
                });
    }

    private static Problem taillard(int number, ShopKind kind, Objective objective) {
        return new Problem(
                Shops.named(String.format(Locale.ROOT, "ta%03d", number)).as(kind), objective);
    }

    /** A run that reaches a proved optimum ends there, which changes no result and shortens the wait. */
    private static long[] values(Problem problem, int seconds, int threads) {
        BestKnown known = BestKnown.of(problem).orElseThrow();
        Budget time = Budget.ofTime(Duration.ofSeconds(seconds));
        Budget budget = known.source().startsWith("optimal") ? time.withTarget(known.value()) : time;
        return IntStream.rangeClosed(1, SEEDS)
                .mapToLong(seed -> solve(problem, budget, seed, threads).value())
                .toArray();
    }

    private static Result solve(Problem problem, Budget budget, int seed, int threads) {
        return Shops.solve(
                "auto", Request.of(problem).withBudget(budget).withSeed(seed).withThreads(threads));
    }

    private static long bestKnown(Problem problem) {
        return BestKnown.of(problem).orElseThrow().value();
    }

    private static double gap(Problem problem, long... values) {
        return 100 * Arrays.stream(values).average().orElseThrow() / (double) bestKnown(problem) - 100;
    }
}
