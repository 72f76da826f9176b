package shopbench.solvers.jobshop.tabu;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import shopbench.solvers.jobshop.CriticalBlocks;

/**
 * Forbids, for a short random time, putting two operations back into an order that a move has reversed.
 *
 * <p>Arcs are hashed into a small table that stays in the cache. A collision only forbids or frees a move too early.
 */
final class TabuArcs {
    private static final int TABLE_BITS = 12;

    private final CriticalBlocks path;
    private final int tenure;
    private final int range;
    private final RandomGenerator random;
    private final int[] forbiddenUntil = new int[1 << TABLE_BITS];
    private int now;

    /** @param tenure an arc stays tabu for this many moves, and up to {@code range} times as many again */
    TabuArcs(CriticalBlocks path, int tenure, int range, RandomGenerator random) {
        this.path = path;
        this.tenure = tenure;
        this.range = range;
        this.random = random;
    }

    /** Whether the operation at one place of the critical path may not go to the other. */
    boolean forbids(int from, int to) {
        int direction = to > from ? 1 : -1;
        for (int passed = to; passed != from; passed -= direction) {
            if (forbiddenUntil[slot(Math.max(from, passed), Math.min(from, passed))] > now) {
                return true;
            }
        }
        return false;
    }

    /** Call it before the move is made. */
    void record(int from, int to) {
        int until = ++now + tenure + random.nextInt(range * tenure + 1);
        int direction = to > from ? 1 : -1;
        for (int passed = to; passed != from; passed -= direction) {
            forbiddenUntil[slot(Math.min(from, passed), Math.max(from, passed))] = until;
        }
    }

    void forget() {
        Arrays.fill(forbiddenUntil, 0);
        now = 0;
    }

    private int slot(int before, int after) {
        return (path.operationAt(before) * 0x9E3779B1 + path.operationAt(after) * 0x85EBCA6B)
                >>> (Integer.SIZE - TABLE_BITS);
    }
}
