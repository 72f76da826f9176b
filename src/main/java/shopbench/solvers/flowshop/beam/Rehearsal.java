package shopbench.solvers.flowshop.beam;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import shopbench.model.Objective;
import shopbench.solvers.flowshop.FlowTimes;
import shopbench.solvers.flowshop.WarmUp;

/** The beam's {@link WarmUp}. Guides use different methods of the kernel, so each has its own. */
final class Rehearsal {
    private static final Map<Object, Supplier<Kernel>> BY_GUIDE = new ConcurrentHashMap<>();
    private static final int NODES_IN_A_TRIAL = 100;

    private Rehearsal() {}

    static Supplier<Kernel> kernelFor(Variant variant) {
        // Both sides, with and without a value to beat, so that no branch surprises the compiled code.
        return rehearsed(
                variant,
                toy -> (depth, columns) ->
                        new Scoring(variant, toy, depth, depth % 2 == 0 ? Long.MAX_VALUE : 1_000_000));
    }

    static Supplier<Kernel> kernelForForecasts() {
        return rehearsed(Forecast.class, toy -> Forecast.of(Objective.MAKESPAN, toy, new double[Forecast.WHIMS])::at);
    }

    private static Supplier<Kernel> rehearsed(Object guide, Function<FlowTimes, Guidance.Rankings> rankings) {
        return BY_GUIDE.computeIfAbsent(
                guide,
                first -> WarmUp.start(
                        Kernel.class, new ScalarKernel(), (kernel, toy) -> trial(rankings.apply(toy), toy, kernel)));
    }

    /** Scores the root's children again and again. */
    private static Runnable trial(Guidance.Rankings rankings, FlowTimes times, Kernel kernel) {
        Columns columns = new Columns(times);
        columns.layOutFor(kernel);
        Shortlist shortlist =
                new Shortlist(NODES_IN_A_TRIAL, ChildIds.forJobs(times.jobs()), new AtomicLong(Long.MAX_VALUE));
        Expander expander = new Expander(times, columns, shortlist, null);
        List<Ranking> levels = IntStream.rangeClosed(1, 4)
                .mapToObj(depth -> rankings.at(depth, columns))
                .toList();
        return () -> {
            for (int node = 0; node < NODES_IN_A_TRIAL; node++) {
                expander.expand(node, levels.get(node % levels.size()));
            }
            shortlist.drain(NODES_IN_A_TRIAL);
        };
    }
}
