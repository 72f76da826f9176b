package shopbench.solvers.flowshop.beam;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import shopbench.solvers.flowshop.FlowTimes;
import shopbench.solvers.flowshop.WarmUp;

/** The beam's {@link WarmUp}. Variants use different methods of the kernel, so each has its own. */
final class Rehearsal {
    private static final Map<Variant, Supplier<Kernel>> BY_VARIANT = new ConcurrentHashMap<>();
    private static final int NODES_IN_A_TRIAL = 100;

    private Rehearsal() {}

    static Supplier<Kernel> kernelFor(Variant variant) {
        return BY_VARIANT.computeIfAbsent(
                variant,
                first -> WarmUp.start(Kernel.class, new ScalarKernel(), (kernel, toy) -> trial(first, toy, kernel)));
    }

    /** Scores the root's children again and again. */
    private static Runnable trial(Variant variant, FlowTimes times, Kernel kernel) {
        Columns columns = new Columns(times);
        columns.layOutFor(kernel);
        Shortlist shortlist =
                new Shortlist(NODES_IN_A_TRIAL, ChildIds.forJobs(times.jobs()), new AtomicLong(Long.MAX_VALUE));
        Expander expander = new Expander(times, columns, shortlist, null);
        return () -> {
            for (int node = 0; node < NODES_IN_A_TRIAL; node++) {
                // Both sides, with and without a value to beat, so that no branch surprises the compiled code.
                Scoring scoring = new Scoring(variant, times, 1 + node % 3, node % 2 == 0 ? Long.MAX_VALUE : 1_000_000);
                expander.expand(node, scoring, scoring.idleWeights());
            }
            shortlist.drain(NODES_IN_A_TRIAL);
        };
    }
}
