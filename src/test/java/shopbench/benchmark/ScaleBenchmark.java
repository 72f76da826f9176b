package shopbench.benchmark;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shopbench.Shops;
import shopbench.io.ReadOptions;
import shopbench.io.ShopReader;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Improvement;
import shopbench.search.Request;
import shopbench.search.Result;

/** {@code auto} on very large shops: how soon it has a schedule, what it gains in 10 s, and what memory it holds. */
record ScaleBenchmark(Instances instances) {
    void run() {
        Benchmarks.table(
                "auto on large shops, 10 s, one thread",
                "Shop",
                "Operations",
                "First schedule",
                "Its value",
                "Final",
                "Bound",
                "Heap in use");
        instances
                .industrialFolder()
                .ifPresent(folder -> Stream.of("bel00.txt", "dct-short-100-10000-1.txt")
                        .forEach(name -> measure(
                                name,
                                () -> ShopReader.read(folder.resolve(name), ReadOptions.DETECT)
                                        .first())));
        for (int jobs : List.of(100, 1000)) {
            measure("job shop " + jobs + "×100", () -> Shops.uniformJobShop(jobs, 100, 1));
        }
        for (ShopKind kind : List.of(ShopKind.PERMUTATION, ShopKind.NO_WAIT)) {
            for (int jobs : List.of(500, 5000)) {
                measure(
                        kind.id() + " " + jobs + "×20",
                        () -> Shops.uniformFlowShop(jobs, 20, 1).as(kind));
            }
        }
    }

    /** The time to the first schedule includes reading or making the shop. */
    private static void measure(String name, Supplier<Shop> source) {
        long began = System.nanoTime();
        long[] firstAt = {0};
        Shop shop = source.get();
        CompletableFuture<Long> heap = CompletableFuture.supplyAsync(
                ScaleBenchmark::heapInUse, CompletableFuture.delayedExecutor(8, TimeUnit.SECONDS));
        Result result = Shops.solve(
                "auto",
                Request.of(new Problem(shop, Objective.MAKESPAN))
                        .withThreads(1)
                        .observedBy(new shopbench.search.Observer() {
                            @Override
                            public void improved(Plan plan, Improvement improvement) {
                                firstAt[0] = firstAt[0] == 0 ? System.nanoTime() : firstAt[0];
                            }
                        }));
        Benchmarks.row(
                "%s | %,d | %.2f s | %,d | %,d | %,d | %d MB",
                name,
                shop.operationCount(),
                (double) (firstAt[0] - began) / 1e9,
                result.improvements().get(0).value(),
                result.value(),
                result.lowerBound(),
                heap.join() >> 20);
    }

    static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
