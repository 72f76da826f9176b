package shopbench.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Shop;
import shopbench.search.Budget;
import shopbench.search.Result;

/** The beam's speed as ratios within one run, and its makespans against the paper's. */
record BeamBenchmark(Instances instances) {
    private static final int WIDTH = 1024;
    private static final int KERNEL_ROUNDS = 3;
    private static final int THREAD_ROUNDS = 7;

    private record Goal(int jobs, int machines, long papersMakespan) {}

    void quality() {
        Benchmarks.table("Beam on one thread", "Instance", "Time", "Makespan", "The paper's", "Reached after");
        for (Goal goal : List.of(new Goal(200, 40, 13_139), new Goal(400, 40, 23_159), new Goal(800, 60, 45_680))) {
            Duration time = Duration.ofMillis(45L * goal.jobs() * goal.machines() / 50);
            instances.vrf(goal.jobs(), goal.machines()).ifPresent(shop -> reach(shop, time, goal.papersMakespan()));
        }
        if (instances.vrfFolder().isEmpty()) {
            System.out.println("These rows need --vrf FOLDER.");
        }
    }

    private static void reach(Shop shop, Duration time, long target) {
        Result result =
                Shops.solve("beam", Shops.request(shop, Objective.MAKESPAN, 1).withBudget(Budget.ofTime(time)));
        String reached = result.improvements().stream()
                .filter(improvement -> improvement.value() <= target)
                .findFirst()
                .map(improvement -> String.format(Locale.ROOT, "%.1f s", improvement.seconds()))
                .orElse("never");
        Benchmarks.row(
                "%s | %.1f s | %d | %d | %s", shop.name(), time.toMillis() / 1000.0, result.value(), target, reached);
    }

    /** The rivals take turns, so that a slow minute of the machine falls on all alike. */
    void kernels() {
        Shop shop = warmedUp();
        pass(shop, "scalar", 1, 32);
        Benchmarks.table("One pass at width 1024 on " + shop.name() + ", one thread", "Scalar", "Vector", "Ratio");
        double ratio = Benchmarks.median(IntStream.range(0, KERNEL_ROUNDS).mapToDouble(round -> {
            Result scalar = pass(shop, "scalar", 1, WIDTH);
            double vector = secondsToTheSame(scalar, pass(shop, "vector", 1, WIDTH));
            Benchmarks.row("%.2f s | %.2f s | %.2f", scalar.seconds(), vector, scalar.seconds() / vector);
            return scalar.seconds() / vector;
        }));
        Benchmarks.row("Median | | %.2f", ratio);
    }

    /** Two passes that share nothing show how much a second core can give on this machine at all. */
    void threads() {
        Shop shop = warmedUp();
        Benchmarks.table(
                "One pass at width 1024 on " + shop.name(),
                "One thread",
                "Two threads",
                "Ratio",
                "Ratio of two separate passes");
        List<double[]> ratios = new ArrayList<>();
        for (int round = 0; round < THREAD_ROUNDS; round++) {
            Result one = pass(shop, "vector", 1, WIDTH);
            double two = secondsToTheSame(one, pass(shop, "vector", 2, WIDTH));
            CompletableFuture<Result> beside = CompletableFuture.supplyAsync(() -> pass(shop, "vector", 1, WIDTH));
            double separate = one.seconds() / pass(shop, "vector", 1, WIDTH).seconds()
                    + one.seconds() / beside.join().seconds();
            ratios.add(new double[] {one.seconds() / two, separate});
            Benchmarks.row("%.2f s | %.2f s | %.2f | %.2f", one.seconds(), two, one.seconds() / two, separate);
        }
        Benchmarks.row(
                "Median | | %.2f | %.2f",
                Benchmarks.median(ratios.stream().mapToDouble(pair -> pair[0])),
                Benchmarks.median(ratios.stream().mapToDouble(pair -> pair[1])));
    }

    private Shop warmedUp() {
        Shop shop = instances.vrfOrAlike(400, 40);
        IntStream.range(0, 4).forEach(round -> pass(shop, "vector", 1 + round % 2, 256));
        return shop;
    }

    private static double secondsToTheSame(Result reference, Result result) {
        if (!result.schedule().equals(reference.schedule())) {
            throw new IllegalStateException("The kernels or the thread counts disagree");
        }
        return result.seconds();
    }

    private static Result pass(Shop shop, String kernel, int threads, int width) {
        return Shops.solve(
                "beam",
                Shops.request(shop, Objective.MAKESPAN, 1)
                        .withThreads(threads)
                        .withParameters(Map.of("kernel", kernel, "width", String.valueOf(width))));
    }
}
