package shopbench.solvers.flowshop.beam;

/**
 * The arithmetic on all the children of one node. A child is known by its job's column in {@link Columns}. Kernels hold
 * no state and allocate nothing.
 */
interface Kernel {
    /** How many columns are priced at once. */
    int lanes();

    /** FB g1 of the children on both sides. Those at or above {@code limit} are pruned. */
    void boundBothSides(Columns columns, Node node, int limit, Children front, Children back);

    /** The idle time that each child adds on one side, weighted by machine, and its start on the side's last machine. */
    void weighIdleTimes(Columns columns, Node node, int side, float[] weights, Children children);

    /**
     * Forward bounds from the starts that {@link #weighIdleTimes} left: the start, plus {@code offset}, plus the job's
     * own last time if {@code toItsEnd}. Those at or above {@code limit} are pruned.
     */
    void boundForward(Columns columns, Node node, int offset, boolean toItsEnd, int limit, Children children);

    /** For each child that is not pruned, the sum over the side's machines of idle time divided by end. */
    void sumIdleShares(Columns columns, Node node, int side, Children children);

    /** Offers the shortlist the children that are not pruned, in column order. */
    void shortlist(Columns columns, Children children, Formula formula, Shortlist shortlist);

    /**
     * Offers the shortlist every child on the outlook's side, in column order. Its guide is {@code base}, its job's price
     * and the idle time that it adds, weighted by machine, less the worth of its buffers.
     */
    void shortlistByForecast(
            Columns columns,
            Node node,
            Outlook outlook,
            float[] weights,
            float base,
            Children children,
            Shortlist shortlist);
}
