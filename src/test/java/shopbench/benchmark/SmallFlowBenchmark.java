package shopbench.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Shop;
import shopbench.search.Budget;

/** auto on generated flow shops of 50 to 100 jobs, beside Shopbench's own versions of the native solvers' methods. */
final class SmallFlowBenchmark {
    private static final int[][] SIZES = {
        {50, 20}, {60, 10}, {60, 20}, {70, 30}, {80, 15}, {80, 20}, {100, 20}, {100, 40}
    };

    /** Nothing was tuned on the shops of this seed. */
    private static final long SHOP_SEED = 2027;

    private SmallFlowBenchmark() {}

    static void run() {
        Benchmarks.table(
                "Generated flow shops, 10 s, one thread",
                "Shop",
                "beam, g4",
                "beam, gap",
                "iterated-greedy",
                "auto, three seeds",
                "Its mean beside their best");
        for (int[] size : SIZES) {
            Shop shop = Shops.uniformFlowShop(size[0], size[1], SHOP_SEED);
            long g4 = value("beam", Map.of("guide", "g4"), shop, 1);
            long gap = value("beam", Map.of("guide", "gap"), shop, 1);
            long greedy = value("iterated-greedy", Map.of(), shop, 1);
            List<Long> auto = LongStream.rangeClosed(1, 3)
                    .mapToObj(seed -> value("auto", Map.of(), shop, seed))
                    .toList();
            double mean = auto.stream().mapToLong(value -> value).average().orElseThrow();
            Benchmarks.row(
                    "%d×%d | %d | %d | %d | %s | %+.2f%%",
                    size[0],
                    size[1],
                    g4,
                    gap,
                    greedy,
                    auto,
                    100 * mean / (double) Math.min(g4, Math.min(gap, greedy)) - 100);
        }
    }

    private static long value(String solver, Map<String, String> parameters, Shop shop, long seed) {
        return Shops.solve(
                        solver,
                        Shops.request(shop, Objective.MAKESPAN, 1)
                                .withSeed(seed)
                                .withParameters(parameters)
                                .withBudget(Budget.ofTime(Duration.ofSeconds(10))))
                .value();
    }
}
