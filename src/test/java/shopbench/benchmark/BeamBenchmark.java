package shopbench.benchmark;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Shop;
import shopbench.search.Budget;
import shopbench.search.Result;

/** The beam's speed as ratios within one run, and its makespans against the paper's. */
record BeamBenchmark(Instances instances) {
    private static final int ROUNDS = 5;

    private record Goal(int jobs, int machines, long papersMakespan) {}

    void quality() {
        Benchmarks.table("Beam on one thread", "Instance", "Time", "Makespan", "Target", "Target reached after");
        for (Goal goal : List.of(new Goal(200, 40, 13_139), new Goal(400, 40, 23_159), new Goal(800, 60, 45_680))) {
            Duration time = Duration.ofMillis(45L * goal.jobs() * goal.machines() / 50);
            instances
                    .vrf(goal.jobs(), goal.machines())
                    .ifPresent(shop -> reach(shop, time, goal.papersMakespan() * 1001 / 1000));
        }
        reach(Shops.named("ta051"), Duration.ofSeconds(10), 3870);
        if (instances.vrfFolder().isEmpty()) {
            System.out.println("The VRF rows need --vrf FOLDER.");
        }
    }

    private static void reach(Shop shop, Duration time, long target) {
        Result result =
                Shops.solve("beam", Shops.request(shop, Objective.MAKESPAN, 1).withBudget(Budget.ofTime(time)));
        String reached = result.improvements().stream()
                .filter(improvement -> improvement.value() <= target)
                .findFirst()
                .map(improvement -> String.format(Locale.ROOT, "%.1f s", improvement.seconds()))
                .orElse("missed");
        Benchmarks.row(
                "%s | %.1f s | %d | %d | %s", shop.name(), time.toMillis() / 1000.0, result.value(), target, reached);
    }

    /** The three take turns, so that a slow minute of the machine falls on all alike. */
    void kernels() {
        Shop shop = instances.vrfOrAlike(400, 40);
        pass(shop, "scalar", 1, 32);
        IntStream.range(0, 4).forEach(round -> pass(shop, "vector", 1 + round % 2, 256));
        Benchmarks.table(
                "One pass at width 1024 on " + shop.name(),
                "Round",
                "Scalar",
                "Vector",
                "Vector, two threads",
                "Makespan");
        double[][] seconds = new double[ROUNDS][];
        for (int round = 0; round < ROUNDS; round++) {
            List<Result> results = List.of(
                    pass(shop, "scalar", 1, 1024), pass(shop, "vector", 1, 1024), pass(shop, "vector", 2, 1024));
            if (results.stream().map(Result::schedule).distinct().count() > 1) {
                throw new IllegalStateException("The kernels or the thread counts disagree");
            }
            seconds[round] = results.stream().mapToDouble(Result::seconds).toArray();
            Benchmarks.row(
                    "%d | %.2f s | %.2f s | %.2f s | %d",
                    round + 1,
                    seconds[round][0],
                    seconds[round][1],
                    seconds[round][2],
                    results.get(0).value());
        }
        System.out.printf(
                Locale.ROOT,
                "%nMedian ratios: vector %.2f times scalar (target 8); two threads %.2f times one (target 1.7)%n",
                Benchmarks.median(Arrays.stream(seconds).mapToDouble(round -> round[0] / round[1])),
                Benchmarks.median(Arrays.stream(seconds).mapToDouble(round -> round[1] / round[2])));
    }

    private static Result pass(Shop shop, String kernel, int threads, int width) {
        return Shops.solve(
                "beam",
                Shops.request(shop, Objective.MAKESPAN, 1)
                        .withThreads(threads)
                        .withParameters(Map.of("kernel", kernel, "width", String.valueOf(width))));
    }
}
