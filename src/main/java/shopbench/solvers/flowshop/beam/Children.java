package shopbench.solvers.flowshop.beam;

/** What a kernel has worked out for one node's children on one side, by column. */
final class Children {
    /** The bound of a child that is pruned, or whose job the node has already placed. */
    static final int NONE = Integer.MAX_VALUE;

    /** Keeps 0/0 out of the idle shares while machines have had only zero times. Any other product absorbs it. */
    static final float TINY = 1e-20f;

    final int[] bounds;
    final int[] lastStarts;
    final float[] idle;
    final float[] guides;
    int count;
    // May wrap around. Two sides' sums differ by less than the shop's total time, so their difference is still exact.
    int boundSum;

    Children(int columns) {
        bounds = new int[columns];
        lastStarts = new int[columns];
        idle = new float[columns];
        guides = new float[columns];
    }

    /** Line 9 of Algorithm 2.3: fewer children, or as many with higher bounds. */
    boolean isPreferredTo(Children other) {
        return count < other.count || (count == other.count && boundSum - other.boundSum > 0);
    }
}
