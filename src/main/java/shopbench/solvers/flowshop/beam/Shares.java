package shopbench.solvers.flowshop.beam;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntPredicate;

/**
 * Deals a level's nodes out to the threads. Each has a stretch of its own, much the same from level to level, so the
 * nodes that it reads and writes are mostly in its own cache. When that is done, it helps with the others' stretches.
 */
final class Shares {
    /** Ints between two cursors, which keeps each on a cache line of its own. */
    private static final int SPACING = 32;

    private static final int CLAIMS_IN_A_STRETCH = 64;

    private final int nodes;
    private final int threads;
    private final int claim;
    private final AtomicIntegerArray cursors;

    Shares(int nodes, int threads) {
        this.nodes = nodes;
        this.threads = threads;
        claim = Math.max(1, nodes / threads / CLAIMS_IN_A_STRETCH);
        cursors = new AtomicIntegerArray(threads * SPACING);
        for (int stretch = 0; stretch < threads; stretch++) {
            cursors.set(stretch * SPACING, startOf(stretch));
        }
    }

    private int startOf(int stretch) {
        return (int) ((long) nodes * stretch / threads);
    }

    /** Hands the thread the index of one node after another, until none is left or the work returns false. */
    void dealTo(int thread, IntPredicate work) {
        for (int turn = 0; turn < threads; turn++) {
            int stretch = (thread + turn) % threads;
            int end = startOf(stretch + 1);
            for (int first; (first = cursors.getAndAdd(stretch * SPACING, claim)) < end; ) {
                for (int index = first; index < Math.min(end, first + claim); index++) {
                    if (!work.test(index)) {
                        return;
                    }
                }
            }
        }
    }
}
