package shopbench.solvers.flowshop.beam;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.search.Run;
import shopbench.solvers.flowshop.FlowTimes;

/**
 * One beam search at one width: lines 3 to 7 of Algorithm 4.1. A kept child is built only when its turn comes to be
 * expanded, so the threads meet just once on each level.
 */
final class BeamPass {
    /** Job-machine cells: a few microseconds of work, below which a second thread or a look at the clock is waste. */
    private static final int SMALL_WORK = 40_000;

    /**
     * @param value of the best order that the pass completed, or {@link Long#MAX_VALUE}
     * @param exhaustive whether it left out nothing but pruned nodes
     */
    record Outcome(long value, boolean exhaustive) {
        static final Outcome INTERRUPTED = new Outcome(Long.MAX_VALUE, false);
    }

    private final Beam beam;
    private final Guidance guidance;
    private final Run run;
    private final FlowTimes times;
    private final int width;
    private final ChildIds ids;
    private final Columns columns;
    private final Trail trail;
    private final Expander[] expanders;
    private final AtomicLong threshold = new AtomicLong(Long.MAX_VALUE);
    private final LevelWitness witness;
    private boolean dropped;
    private @Nullable Pace pace;

    BeamPass(Beam beam, Guidance guidance, int width) {
        this.beam = beam;
        this.guidance = guidance;
        this.width = width;
        run = beam.run;
        times = beam.times;
        ids = ChildIds.forJobs(times.jobs());
        trail = new Trail(ids, times.jobs());
        Columns shared = new Columns(times);
        shared.layOutFor(guidance.kernel().get());
        LevelWitness watching = new LevelWitness(shared, times, ids);
        boolean watched = run.isHeard() && width <= BeamLevel.WIDEST_TOLD;
        witness = watching;
        Expander[] made = new Expander[beam.crew.size()];
        // Each thread makes its own, which keeps their arrays out of each other's cache lines.
        beam.crew.run(member -> made[member] =
                new Expander(times, shared, new Shortlist(width, ids, threshold), watched ? watching : null));
        columns = shared;
        expanders = made;
    }

    /** Lets the pass run narrower than its width where time is short. */
    BeamPass keptTo(Pace timeLimit) {
        pace = timeLimit;
        return this;
    }

    /**
     * Runs the pass and offers the run its best order.
     *
     * @param front jobs that are fixed at the front, from the first
     * @param back jobs that are fixed at the back, from the last
     */
    Outcome search(int[] front, int[] back) {
        int[] children = beginWith(front, back);
        while (children.length > 0 && trail.depth() < times.jobs()) {
            if (!expandLevel(children)) {
                offerUnfinished();
                return Outcome.INTERRUPTED;
            }
            int expanded = children.length;
            children = select(expanded);
            keepPace(expanded);
        }
        return children.length == 0 ? new Outcome(Long.MAX_VALUE, !dropped) : offerBest(children);
    }

    private void keepPace(int expanded) {
        if (pace != null) {
            double affordable = pace.widestAfter(expanded, times.jobs() - trail.depth());
            // The first levels are small and time poorly, so the width falls at most to a quarter.
            int paced = affordable < width ? (int) Math.max(affordable, Math.ceil(width / 4.0)) : width;
            Arrays.stream(expanders).forEach(expander -> expander.shortlist.setWidth(paced));
        }
    }

    /** Places the fixed jobs, and returns the first level that is searched. */
    private int[] beginWith(int[] front, int[] back) {
        Expander expander = expanders[0];
        for (int fixed = 0; fixed < front.length + back.length; fixed++) {
            int side = fixed < front.length ? Node.FRONT : Node.BACK;
            int job = side == Node.FRONT ? front[fixed] : back[fixed - front.length];
            trail.add(new int[] {ids.of(0, job, side)});
            rankingAt(trail.depth()).place(expander.node, job, columns.columnOf(job), side);
        }
        Level first = beam.levelAt(trail.depth());
        first.reserve(1, () -> false);
        first.store(0, expander.node);
        Ranking ranking = rankingAt(trail.depth() + 1);
        if (ranking instanceof Scoring scoring) {
            expander.leastBoundAbove = scoring.boundOf(expander.node);
        }
        expander.expand(0, ranking);
        return select(1);
    }

    private Ranking rankingAt(int depth) {
        return guidance.rankings().at(depth, columns);
    }

    /** Builds the nodes of the trail's newest level and scores their children. False if interrupted. */
    private boolean expandLevel(int[] nodes) {
        if (!beam.levelAt(trail.depth()).reserve(nodes.length, run::isInterrupted)) {
            return false;
        }
        boolean renumber = columns.keepOnly(collectLacked());
        columns.layOutFor(guidance.kernel().get());
        shareLeastBound();
        Shares shares = new Shares(nodes.length, expanders.length);
        if ((long) nodes.length * columns.count() * times.machines() < SMALL_WORK) {
            expandShare(0, shares, nodes, renumber);
        } else {
            beam.crew.run(member -> expandShare(member, shares, nodes, renumber));
        }
        return !run.isInterrupted();
    }

    private int[] collectLacked() {
        int[] lacked = new int[expanders[0].lacked.length];
        for (Expander expander : expanders) {
            Arrays.setAll(lacked, word -> lacked[word] | expander.lacked[word]);
            Arrays.fill(expander.lacked, 0);
        }
        return lacked;
    }

    private void shareLeastBound() {
        long least = Long.MAX_VALUE;
        for (Expander expander : expanders) {
            least = Math.min(least, expander.leastBound);
        }
        for (Expander expander : expanders) {
            expander.leastBoundAbove = least;
            expander.leastBound = Long.MAX_VALUE;
        }
    }

    private void expandShare(int member, Shares shares, int[] nodes, boolean renumber) {
        int depth = trail.depth();
        Level level = beam.levelAt(depth);
        Ranking own = rankingAt(depth);
        Ranking children = rankingAt(depth + 1);
        int checkMask = Integer.highestOneBit(Math.max(1, SMALL_WORK / (columns.count() * times.machines()))) - 1;
        Expander expander = expanders[member];
        shares.dealTo(member, index -> {
            build(expander.node, nodes[index], renumber, own);
            level.store(index, expander.node);
            expander.expand(index, children);
            return (index & checkMask) != 0 || !run.isInterrupted();
        });
    }

    private void build(Node node, int id, boolean renumber, Ranking ranking) {
        beam.levelAt(trail.depth() - 1).load(ids.parent(id), node);
        if (renumber) {
            node.renumber(columns);
        }
        ranking.place(node, ids.job(id), columns.columnOf(ids.job(id)), ids.side(id));
    }

    /** Line 6: the best children of all threads become the next level. */
    private int[] select(int parents) {
        Shortlist all = expanders[0].shortlist;
        for (int member = 1; member < expanders.length; member++) {
            all.absorb(expanders[member].shortlist);
        }
        int[] kept = all.drain(parents);
        dropped |= threshold.getAndSet(Long.MAX_VALUE) != Long.MAX_VALUE;
        trail.add(kept);
        if (run.isHeard() && rankingAt(trail.depth()) instanceof Scoring) {
            run.emit(() -> witness.level(width, trail.depth(), kept));
        }
        return kept;
    }

    private Outcome offerBest(int[] leaves) {
        Node leaf = expanders[0].node;
        Ranking ranking = rankingAt(times.jobs());
        int best = 0;
        long bestValue = Long.MAX_VALUE;
        int seen = 0;
        do {
            build(leaf, leaves[seen], false, ranking);
            long value = run.objective() == Objective.FLOWTIME ? leaf.flowtime() : leaf.bound();
            if (value < bestValue) {
                bestValue = value;
                best = seen;
            }
        } while (++seen < leaves.length && !run.isInterrupted());
        int[] order = trail.orderOf(best);
        run.offer(bestValue, () -> Plan.ofJobOrder(run.shop(), order));
        run.visit(bestValue);
        return new Outcome(bestValue, seen == leaves.length && !dropped);
    }

    /** A run that is stopped in its first pass still gets the good of the levels that were done. */
    private void offerUnfinished() {
        if (run.bestPlan().isEmpty() || (pace != null && width == 1)) {
            run.offer(Plan.ofJobOrder(run.shop(), trail.orderOf(0)));
        }
    }
}
