package shopbench.solvers.flowshop.beam;

import org.jspecify.annotations.Nullable;
import shopbench.model.Objective;
import shopbench.solvers.flowshop.FlowTimes;

/** One thread's part of a pass: it scores the children of the nodes that it is given (Algorithms 2.2 and 2.3). */
final class Expander {
    final Node node;
    final Shortlist shortlist;
    /** The columns that any of this level's nodes lacks. */
    final int[] lacked;

    /** Where the guide needs a base: the least bound of the nodes on the level above, and of those seen so far on this one. */
    long leastBoundAbove;

    long leastBound = Long.MAX_VALUE;

    private final Columns columns;
    private final Children[] sides;
    private final Forecaster forecaster;
    private final Formula formula = new Formula();
    private final @Nullable LevelWitness witness;

    Expander(FlowTimes times, Columns columns, Shortlist shortlist, @Nullable LevelWitness witness) {
        this.witness = witness;
        this.columns = columns;
        this.shortlist = shortlist;
        node = new Node(times);
        lacked = new int[node.lacking.length];
        int capacity = Columns.capacity(times.jobs());
        sides = new Children[] {new Children(capacity), new Children(capacity)};
        forecaster = new Forecaster(columns, sides[Node.FRONT]);
    }

    /** Shortlists the children of {@link #node}, which is at that index of its level. */
    void expand(int index, Ranking ranking) {
        for (int word = 0; word < lacked.length; word++) {
            lacked[word] |= node.lacking[word];
        }
        if (ranking instanceof Outlook outlook) {
            shortlist.begin(index, outlook.side());
            forecaster.shortlistChildren(node, outlook, shortlist);
        } else if (ranking instanceof Scoring scoring) {
            branch(index, scoring);
        }
    }

    private void branch(int index, Scoring scoring) {
        boolean forward = scoring.variant().branching() == Branching.FORWARD;
        int side = forward ? branchForward(scoring) : branchEitherWay(scoring);
        Children children = sides[side];
        if (scoring.needsBase()) {
            leastBound = Math.min(leastBound, scoring.boundOf(node));
        }
        if (children.count > 0) {
            shortlistChildren(index, side, scoring);
        }
        if (witness != null) {
            witness.see(index, node, side, sides, scoring, leastBoundAbove, formula);
        }
    }

    private void shortlistChildren(int index, int side, Scoring scoring) {
        Variant variant = scoring.variant();
        Children children = sides[side];
        if (variant.usesShares()) {
            columns.kernel().sumIdleShares(columns, node, side, children);
        } else if (variant.branching() == Branching.BOTH && variant.guide() != Guide.G1) {
            columns.kernel().weighIdleTimes(columns, node, side, scoring.idleWeights(), children);
        }
        scoring.prepare(node, side, leastBoundAbove, formula);
        shortlist.begin(index, side);
        columns.kernel().shortlist(columns, children, formula, shortlist);
    }

    private int branchForward(Scoring scoring) {
        boundForward(columns, node, scoring, scoring.limit(node), sides[Node.FRONT]);
        return Node.FRONT;
    }

    static void boundForward(Columns columns, Node node, Scoring scoring, int limit, Children children) {
        boolean flowtime = scoring.variant().objective() == Objective.FLOWTIME;
        int lastMachinesWork = node.beyond[Node.FRONT][columns.machines - 1];
        columns.kernel().weighIdleTimes(columns, node, Node.FRONT, scoring.idleWeights(), children);
        columns.kernel().boundForward(columns, node, flowtime ? 0 : lastMachinesWork, flowtime, limit, children);
    }

    private int branchEitherWay(Scoring scoring) {
        columns.kernel().boundBothSides(columns, node, scoring.limit(node), sides[Node.FRONT], sides[Node.BACK]);
        // An empty side has no idle shares, and nodes that kept it empty would crowd out all others.
        if (scoring.variant().usesShares() && scoring.depth() <= 2) {
            return scoring.depth() == 1 ? Node.FRONT : Node.BACK;
        }
        return sides[Node.FRONT].isPreferredTo(sides[Node.BACK]) ? Node.FRONT : Node.BACK;
    }
}
