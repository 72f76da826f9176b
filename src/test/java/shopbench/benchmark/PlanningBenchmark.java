package shopbench.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.PlanningShops;
import shopbench.Shops;
import shopbench.Variations;
import shopbench.io.ReadOptions;
import shopbench.io.ShopReader;
import shopbench.model.Job;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.search.Budget;
import shopbench.search.Improvement;
import shopbench.search.Request;
import shopbench.search.Result;

/** Brandimarte's flexible shops, and generated factories. */
record PlanningBenchmark(Optional<Path> fjsFolder) {
    /** Mk01 to Mk10, from ScheduleOpt/benchmarks. */
    private static final List<Integer> BEST_KNOWN = List.of(40, 26, 204, 60, 172, 57, 139, 523, 307, 193);

    private static final Budget TEN_SECONDS = Budget.ofTime(Duration.ofSeconds(10));

    static Shop factory(long seed) {
        return PlanningShops.factory(300, 2000, 25, seed);
    }

    void flexible() {
        Benchmarks.table("auto on Brandimarte's shops, 10 s, one thread", "Instance", "Best known", "Makespan", "Gap");
        fjsFolder.ifPresentOrElse(
                folder -> Benchmarks.row(
                        "Mean | | | %.2f%%",
                        IntStream.range(0, BEST_KNOWN.size())
                                .mapToDouble(index -> {
                                    Shop shop = ShopReader.read(
                                                    folder.resolve(String.format(Locale.ROOT, "Mk%02d.fjs", index + 1)),
                                                    ReadOptions.DETECT)
                                            .first();
                                    long value = Shops.solve(
                                                    "auto",
                                                    Shops.request(shop, Objective.MAKESPAN, 1)
                                                            .withBudget(TEN_SECONDS))
                                            .value();
                                    double gap = 100.0 * value / BEST_KNOWN.get(index) - 100;
                                    Benchmarks.row(
                                            "%s | %d | %d | %.2f%%", shop.name(), BEST_KNOWN.get(index), value, gap);
                                    return gap;
                                })
                                .average()
                                .orElseThrow()),
                () -> System.out.println("These rows need --fjs FOLDER."));
    }

    void planning() {
        Benchmarks.table(
                "Weighted tardiness in hours, 300 orders, one thread",
                "Shop",
                "First plan after",
                "Its value",
                "10 s",
                "100 s");
        for (long seed = 11; seed <= 15; seed++) {
            Problem problem = new Problem(factory(seed), Objective.TARDINESS);
            Result brief = YardstickBenchmark.solve(problem, 1, 1, 10);
            Improvement first = brief.improvements().get(0);
            Benchmarks.row(
                    "%s | %.2f s | %,d | %,d | %,d",
                    problem.shop().name(),
                    first.seconds(),
                    first.value() / 60,
                    brief.value() / 60,
                    YardstickBenchmark.solve(problem, 1, 1, 100).value() / 60);
        }
    }

    /** Factories' due dates are loose for a few orders, so here each job has a quarter of its time. */
    static void againstCpSat() {
        List<Request> requests = Stream.of(6, 10, 15, 25)
                .map(orders -> Variations.withJobs(
                        PlanningShops.factory(orders, 6 * orders, 5, 11),
                        job -> new Job(
                                job.name(),
                                job.route(),
                                job.release(),
                                OptionalLong.of((3 * job.release() + job.due().orElseThrow()) / 4),
                                job.weight(),
                                job.family())))
                .map(shop -> Shops.request(shop, Objective.TARDINESS, 1).withBudget(TEN_SECONDS))
                .toList();
        // All of auto's runs come before cp-sat's, whose library goes on working for a while after its time is up.
        List<Result> autos =
                requests.stream().map(request -> Shops.solve("auto", request)).toList();
        Benchmarks.table(
                "Small factories: weighted tardiness in minutes, 10 s",
                "Orders",
                "Operations",
                "auto, one thread",
                "cp-sat, two threads");
        for (int index = 0; index < requests.size(); index++) {
            Shop shop = requests.get(index).problem().shop();
            Benchmarks.row(
                    "%d | %d | %s | %s",
                    shop.jobCount(),
                    shop.operationCount(),
                    valueOf(autos.get(index)),
                    valueOf(Shops.solve("cp-sat", requests.get(index).withThreads(2))));
        }
    }

    private static String valueOf(Result result) {
        return String.format(Locale.ROOT, "%,d%s", result.value(), result.optimal() ? ", proved" : "");
    }
}
