package shopbench.solvers.flowshop.beam;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import shopbench.solvers.flowshop.FlowTimes;

/**
 * Hands out the scalar kernel until the vector kernel has become the faster one.
 *
 * <p>Vector code is many times slower than scalar code until it is compiled, and compiling takes a second or two. So a
 * thread of its own rehearses it on a toy shop while the search goes on. The twins agree to the last bit, so the moment
 * of the change has no effect on the result.
 */
final class WarmUp implements Supplier<Kernel> {
    private static final Map<Variant, WarmUp> BY_VARIANT = new ConcurrentHashMap<>();

    private static final int TOY_JOBS = 96;
    private static final int TOY_MACHINES = 8;
    private static final int NODES_IN_A_TRIAL = 100;
    /** Enough to call every method of the kernel often enough for the compiler to take it up. */
    private static final int TRIALS_WITHOUT_REST = 12;

    private static final long REST_NANOS = 15_000_000;
    private static final int MOST_TRIALS = 2000;

    private volatile Kernel kernel = new ScalarKernel();

    private WarmUp() {}

    /** Starts the rehearsal if this is the variant's first run. */
    static Supplier<Kernel> of(Variant variant) {
        return BY_VARIANT.computeIfAbsent(variant, first -> {
            WarmUp warmUp = new WarmUp();
            Thread thread = new Thread(() -> warmUp.rehearse(first), "shopbench-warm-up");
            thread.setDaemon(true);
            thread.start();
            return warmUp;
        });
    }

    @Override
    public Kernel get() {
        return kernel;
    }

    private void rehearse(Variant variant) {
        Kernel vector = KernelChoice.loadVector();
        FlowTimes times = toyShop();
        LongSupplier vectorTrial = trial(variant, times, vector);
        LongSupplier scalarTrial = trial(variant, times, kernel);
        for (int trials = 0, wins = 0; trials < MOST_TRIALS; trials++) {
            wins = vectorTrial.getAsLong() < scalarTrial.getAsLong() ? wins + 1 : 0;
            // One win could be the scalar twin losing its core for a moment.
            if (wins == 3) {
                kernel = vector;
                return;
            }
            if (trials >= TRIALS_WITHOUT_REST && wins == 0) {
                LockSupport.parkNanos(REST_NANOS);
            }
        }
    }

    /** Scores the root's children again and again, and gives the nanoseconds that it took. */
    private static LongSupplier trial(Variant variant, FlowTimes times, Kernel tried) {
        Columns columns = new Columns(times);
        columns.layOutFor(tried);
        Shortlist shortlist =
                new Shortlist(NODES_IN_A_TRIAL, ChildIds.forJobs(TOY_JOBS), new AtomicLong(Long.MAX_VALUE));
        Expander expander = new Expander(times, columns, shortlist);
        return () -> {
            long began = System.nanoTime();
            for (int node = 0; node < NODES_IN_A_TRIAL; node++) {
                // Both sides, with and without a value to beat, so that no branch surprises the compiled code.
                Scoring scoring = new Scoring(variant, times, 1 + node % 3, node % 2 == 0 ? Long.MAX_VALUE : 1_000_000);
                expander.expand(node, scoring, scoring.idleWeights());
            }
            shortlist.drain(NODES_IN_A_TRIAL);
            return System.nanoTime() - began;
        };
    }

    private static FlowTimes toyShop() {
        SplittableRandom random = new SplittableRandom(1);
        return new FlowTimes(
                TOY_MACHINES, random.ints(TOY_JOBS * TOY_MACHINES, 1, 100).toArray());
    }
}
