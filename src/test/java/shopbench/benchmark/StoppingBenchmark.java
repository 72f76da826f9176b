package shopbench.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import shopbench.Shops;
import shopbench.model.Keyword;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.ShopKind;
import shopbench.search.Request;
import shopbench.search.Solver;
import shopbench.solvers.Catalogue;

/** How long each solver takes from the stop signal to its checked result, on a small shop and a very large one. */
record StoppingBenchmark(Instances instances) {
    private static final List<Long> MOMENTS_IN_MILLISECONDS = List.of(5L, 200L, 900L);

    void run() {
        Benchmarks.table("Longest time from Stop to the result", "Solver", "Shops", "Milliseconds");
        List<Problem> problems = Stream.of(Shops.named("ta051"), instances.vrfOrAlike(800, 60))
                .flatMap(shop -> Arrays.stream(ShopKind.values()).map(shop::as))
                .flatMap(shop -> Arrays.stream(Objective.values()).map(objective -> new Problem(shop, objective)))
                .toList();
        for (Solver solver : Catalogue.all()) {
            double longest = problems.stream()
                    .filter(problem -> solver.spec().objectionTo(problem).isEmpty())
                    .flatMapToDouble(problem ->
                            MOMENTS_IN_MILLISECONDS.stream().mapToDouble(moment -> delay(solver, problem, moment)))
                    .max()
                    .orElseThrow();
            Benchmarks.row(
                    "%s | %s | %.0f",
                    solver.spec().id(), Keyword.join(solver.spec().shops()), longest);
        }
    }

    /** Zero if the solver had ended by itself, or refused a shop so large. */
    private static double delay(Solver solver, Problem problem, long moment) {
        Request request = Request.of(problem);
        CompletableFuture<Long> stopped = CompletableFuture.supplyAsync(
                () -> {
                    request.stop().raise();
                    return System.nanoTime();
                },
                CompletableFuture.delayedExecutor(moment, TimeUnit.MILLISECONDS));
        try {
            solver.solve(request);
        } catch (Refusal tooLarge) {
            return 0;
        }
        long ended = System.nanoTime();
        return Math.max(0, ended - stopped.getNow(ended)) / 1e6;
    }
}
