package shopbench.solvers.flowshop.beam;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import shopbench.model.Objective;
import shopbench.solvers.flowshop.FlowTimes;
import shopbench.solvers.flowshop.WarmUp;

/**
 * The beam's {@link WarmUp}s: one for the paper's guides and one for forecasts, since they use different methods of the
 * kernel. Each happens once in a process, when it is first wanted or begun.
 */
public final class Rehearsal {
    private static final int NODES_IN_A_TRIAL = 40;

    static final WarmUp<Kernel> OF_GUIDES = of(Rehearsal::guides);
    static final WarmUp<Kernel> OF_FORECASTS =
            of(toy -> Forecast.of(Objective.MAKESPAN, toy, new double[Forecast.WHIMS])::at);

    private Rehearsal() {}

    /** For a caller that knows early that {@code beam} will run. Returns at once. */
    public static void beginForBeam() {
        OF_GUIDES.begin();
    }

    /** For a program that has time before its first search. Returns at once. */
    public static void beginAll() {
        OF_FORECASTS.begin();
        OF_GUIDES.begin();
    }

    private static WarmUp<Kernel> of(Function<FlowTimes, Guidance.Rankings> rankings) {
        return new WarmUp<>(Kernel.class, new ScalarKernel(), (kernel, toy) -> trial(rankings.apply(toy), toy, kernel));
    }

    /** Both sides and both branchings, with and without a value to beat, so that no branch surprises the compiled code. */
    private static Guidance.Rankings guides(FlowTimes toy) {
        Variant makespan = new Variant(Objective.MAKESPAN, Branching.BOTH, Guide.G4);
        Variant flowtime = new Variant(Objective.FLOWTIME, Branching.FORWARD, Guide.G3);
        Variant forward = new Variant(Objective.MAKESPAN, Branching.FORWARD, Guide.G3);
        List<Variant> byDepth = List.of(makespan, makespan, flowtime, forward);
        return (depth, columns) ->
                new Scoring(byDepth.get(depth - 1), toy, depth, depth % 2 == 0 ? Long.MAX_VALUE : 1_000_000);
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
