package shopbench.solvers.flowshop.beam;

import shopbench.model.Objective;
import shopbench.solvers.flowshop.FlowTimes;

/**
 * The guides of section 3, for the children on one level.
 *
 * @param depth how many jobs a child has placed
 * @param best the value to beat, or {@link Long#MAX_VALUE}
 * @param idleWeights what a tick of idle time on each machine adds to the idle term
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the innermost loop, and never compared.
record Scoring(Variant variant, FlowTimes times, int depth, long best, float[] idleWeights) implements Ranking {
    private static final long BASE_STEP = 1 << 20;

    Scoring(Variant variant, FlowTimes times, int depth, long best) {
        this(variant, times, depth, best, idleWeights(variant, times.machines(), (double) depth / times.jobs()));
    }

    @Override
    public void place(Node node, int job, int column, int side) {
        node.place(job, column, side, idleWeights);
    }

    double alpha() {
        return (double) depth / times.jobs();
    }

    private static float[] idleWeights(Variant variant, int machines, double alpha) {
        float[] weights = new float[machines];
        for (int machine = 0; machine < machines; machine++) {
            weights[machine] = variant.guide() == Guide.G4 ? (float) weightInG4(machine, machines, alpha) : 1;
        }
        return weights;
    }

    /** The authors' own weights, which differ from the printed ones: (I_w + m·g2) / 2, taken machine by machine. */
    private static double weightInG4(int machine, int machines, double alpha) {
        return ((1 + alpha) * (machines - machine) + machines) / 2;
    }

    /** Whether g1 would crowd the other term out of a float, unless it is counted from a base. */
    boolean needsBase() {
        return variant.guide() == Guide.GAP || variant.objective() == Objective.FLOWTIME;
    }

    /** The node's g1, which none of its descendants is below. */
    long boundOf(Node node) {
        if (variant.objective() == Objective.FLOWTIME) {
            return node.flowtime();
        }
        int last = times.machines() - 1;
        return variant.branching() == Branching.BOTH
                ? node.bound()
                : node.ends[Node.FRONT][last] + node.beyond[Node.FRONT][last];
    }

    /**
     * Fills in the formula for the node's children on that side.
     *
     * @param leastBound no child on this level has a lower bound
     */
    void prepare(Node node, int side, long leastBound, Formula formula) {
        double alpha = alpha();
        // For flowtime the kernel's bound is the child's own end, and the earlier jobs' ends are added here.
        double earlier =
                variant.objective() == Objective.FLOWTIME ? (double) (node.flowtime() - flowtimeBase(leastBound)) : 0;
        switch (variant.guide()) {
            case G1 -> formula.set(1, 0, 0, earlier);
            case G2 -> formula.set(0, 1, 0, node.weightedIdle());
            case G3 -> blend((1 - alpha) * depth / times.machines(), earlier, node, formula);
            case G4 -> {
                if (variant.usesShares()) {
                    formula.set(alpha + (1 - alpha) * node.idleShares(Node.opposite(side)), 0, 1 - alpha, 0);
                } else {
                    blend(1 - alpha, earlier, node, formula);
                }
            }
            case GAP -> {
                double perShare = best == Long.MAX_VALUE ? 0 : ticksInAShare(leastBound);
                formula.setAbove((int) leastBound, perShare, perShare * node.idleShares(Node.opposite(side)));
            }
        }
    }

    /**
     * Under the gap guide a unit of W is worth the gap's cube in ticks of the bound. Mostly that is so little that W only
     * breaks ties, which it also does at a weight that a float can hold: W is at most 2m.
     */
    private double ticksInAShare(long bound) {
        double gap = gapAt(bound);
        return Math.max(gap * gap * gap, 1.0 / (2 * times.machines() + 1));
    }

    private double gapAt(long bound) {
        return (double) (best - bound) / best;
    }

    /** In whole steps, so that it is 0 wherever a float is ample, as in a saved lesson's small shop. */
    private long flowtimeBase(long leastBound) {
        return variant.objective() == Objective.FLOWTIME ? leastBound / BASE_STEP * BASE_STEP : 0;
    }

    /** A child's guide as it is written, where the formula gives only its rank. The arguments are those of both. */
    double asWritten(Node node, int side, long leastBound, Formula formula, int bound, float idle) {
        double ranked = formula.of(bound, idle);
        return switch (variant.guide()) {
            case G1 -> ranked + (double) flowtimeBase(leastBound);
            case G2 -> ranked;
            case G3, G4 -> ranked + alpha() * (double) flowtimeBase(leastBound);
            case GAP ->
                best == Long.MAX_VALUE
                        ? bound
                        : bound / gapAt(bound) + (node.idleShares(Node.opposite(side)) + idle) * gapAt(bound);
        };
    }

    private void blend(double idleFactor, double earlier, Node node, Formula formula) {
        formula.set(alpha(), idleFactor, 0, alpha() * earlier + idleFactor * node.weightedIdle());
    }

    /** The least bound, as the kernel counts it, at which a child of this node cannot beat the best. */
    int limit(Node node) {
        long limit = best;
        if (variant.objective() == Objective.FLOWTIME && best != Long.MAX_VALUE) {
            // No job that is left can end before the child's does.
            int unplaced = times.jobs() - depth + 1;
            limit = Math.floorDiv(best - node.flowtime() + unplaced - 1, unplaced);
        }
        return (int) Math.max(0, Math.min(Children.NONE, limit));
    }
}
