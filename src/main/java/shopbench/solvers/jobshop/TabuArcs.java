package shopbench.solvers.jobshop;

import java.util.random.RandomGenerator;
import shopbench.search.TabuMemory;

/**
 * Forbids, for a short random time, putting two operations back into an order that a move has reversed.
 *
 * <p>Arcs are hashed into a small table that stays in the cache. A collision only forbids or frees a move too early.
 */
final class TabuArcs implements TabuMemory {
    private static final int TABLE_BITS = 13;

    private final BlockNeighbourhood neighbourhood;
    private final int tenure;
    private final RandomGenerator random;
    private final long[] forbiddenUntil = new long[1 << TABLE_BITS];
    private long now;

    /** @param tenure an arc stays tabu for this many moves, or up to twice as many */
    TabuArcs(BlockNeighbourhood neighbourhood, int tenure, RandomGenerator random) {
        this.neighbourhood = neighbourhood;
        this.tenure = tenure;
        this.random = random;
    }

    @Override
    public boolean forbids(int move) {
        int from = neighbourhood.from(move);
        int direction = Integer.signum(neighbourhood.to(move) - from);
        for (int passed = neighbourhood.to(move); passed != from; passed -= direction) {
            if (forbiddenUntil[slot(Math.max(from, passed), Math.min(from, passed))] > now) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void record(int move) {
        long until = ++now + tenure + random.nextInt(tenure + 1);
        int from = neighbourhood.from(move);
        int direction = Integer.signum(neighbourhood.to(move) - from);
        for (int passed = neighbourhood.to(move); passed != from; passed -= direction) {
            forbiddenUntil[slot(Math.min(from, passed), Math.max(from, passed))] = until;
        }
    }

    void forget() {
        now += 2L * tenure;
    }

    /** The slot of the arc from the operation at one place of the critical path to that at another. */
    private int slot(int before, int after) {
        long arc = ((long) neighbourhood.operationAt(before) << Integer.SIZE) | neighbourhood.operationAt(after);
        return (int) ((arc * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - TABLE_BITS));
    }
}
