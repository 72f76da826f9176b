package shopbench.benchmark;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shopbench.RealShops;
import shopbench.Shops;
import shopbench.io.project.Project;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.ShopTables;
import shopbench.io.tables.Tables;
import shopbench.model.Plan;
import shopbench.model.Shop;
import shopbench.search.Improvement;
import shopbench.search.Request;
import shopbench.search.Result;

/** Factories with operators, outside work and assemblies: how soon they have a plan, what 10 s gain, and what memory they hold. */
final class RealShopBenchmark {
    private RealShopBenchmark() {}

    /** 500 orders, 4,000 operations, 40 machines and 15 operators, or so many times that. */
    static Shop factory(int times) {
        return RealShops.factory(500 * times, 4000 * times, 40 * times, 15 * times, 11);
    }

    static void run() {
        Benchmarks.table(
                "Real shops: weighted tardiness in hours, one thread",
                "Orders",
                "Operations",
                "Machines",
                "Operators",
                "Tables to shop and plan",
                "auto's first plan",
                "Its value",
                "After 4, 6 and 8 s",
                "At the end",
                "Which came after",
                "Heap in use");
        measure(factory(1));
        measure(factory(10));
        measure(RealShops.factory(5000, 40_000, 40, 15, 11));
    }

    private static void measure(Shop generated) {
        Tables tables = ShopTables.of(generated);
        long began = System.nanoTime();
        Project project = Project.of(ShopBuilder.build(tables));
        long opened = System.nanoTime();
        long[] firstAt = {0};
        CompletableFuture<Long> heap = CompletableFuture.supplyAsync(
                ScaleBenchmark::heapInUse, CompletableFuture.delayedExecutor(8, TimeUnit.SECONDS));
        Result result = Shops.solve(
                "auto", Request.of(project.problem()).withThreads(1).observedBy(new shopbench.search.Observer() {
                    @Override
                    public void improved(Plan plan, Improvement improvement) {
                        firstAt[0] = firstAt[0] == 0 ? System.nanoTime() : firstAt[0];
                    }
                }));
        Shop shop = project.shop();
        Benchmarks.row(
                "%,d | %,d | %d | %d | %.2f s | %.2f s | %,d | %s | %,d | %.1f s | %d MB",
                shop.jobCount(),
                shop.operationCount(),
                shop.machines().stream().filter(machine -> !machine.unlimited()).count(),
                shop.operators().size(),
                (double) (opened - began) / 1e9,
                (double) (firstAt[0] - opened) / 1e9,
                result.improvements().get(0).value() / 60,
                IntStream.of(4, 6, 8)
                        .mapToObj(seconds -> String.format(Locale.ROOT, "%,d", valueAfter(seconds, result) / 60))
                        .collect(Collectors.joining("; ")),
                result.value() / 60,
                result.seconds(),
                heap.join() >> 20);
    }

    private static long valueAfter(int seconds, Result result) {
        return result.improvements().stream()
                .filter(improvement -> improvement.seconds() <= seconds)
                .mapToLong(Improvement::value)
                .min()
                .orElseThrow();
    }
}
