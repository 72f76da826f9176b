package shopbench.solvers.flowshop.beam;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.search.Crew;
import shopbench.search.Run;
import shopbench.solvers.flowshop.FlowTimes;

/**
 * One beam search at one width: lines 3 to 7 of Algorithm 4.1. A kept child is built only when its turn comes to be
 * expanded, so the threads meet just once on each level.
 */
final class BeamPass {
    /** Job-machine cells: a few microseconds of work, below which a second thread or a look at the clock is waste. */
    private static final int SMALL_WORK = 40_000;

    /** What all the passes of a run share. The two levels take turns as parents and children. */
    record Setting(
            Run run, Variant variant, FlowTimes times, Supplier<Kernel> kernel, Crew crew, Level even, Level odd) {
        Level levelAt(int depth) {
            return depth % 2 == 0 ? even : odd;
        }
    }

    private final Setting setting;
    private final Run run;
    private final FlowTimes times;
    private final int width;
    private final long toBeat;
    private final ChildIds ids;
    private final Columns columns;
    private final Trail trail;
    private final Expander[] expanders;
    private final AtomicLong threshold = new AtomicLong(Long.MAX_VALUE);
    private final LevelWitness witness;
    private boolean dropped;

    BeamPass(Setting setting, int width) {
        this.setting = setting;
        this.width = width;
        run = setting.run();
        times = setting.times();
        toBeat = run.bestValue();
        ids = ChildIds.forJobs(times.jobs());
        trail = new Trail(ids, times.jobs());
        Columns shared = new Columns(times);
        shared.layOutFor(setting.kernel().get());
        LevelWitness watching = new LevelWitness(shared, times, ids);
        boolean watched = run.isHeard() && width <= BeamLevel.WIDEST_TOLD;
        witness = watching;
        Expander[] made = new Expander[setting.crew().size()];
        // Each thread makes its own, which keeps their arrays out of each other's cache lines.
        setting.crew()
                .run(member -> made[member] =
                        new Expander(times, shared, new Shortlist(width, ids, threshold), watched ? watching : null));
        columns = shared;
        expanders = made;
    }

    /**
     * Runs the pass and offers the run its best order.
     *
     * @param front jobs that are fixed at the front, from the first
     * @param back jobs that are fixed at the back, from the last
     * @return whether it left out nothing but pruned nodes
     */
    boolean search(int[] front, int[] back) {
        int[] children = beginWith(front, back);
        while (children.length > 0 && trail.depth() < times.jobs()) {
            if (!expandLevel(children)) {
                offerUnfinished();
                return false;
            }
            children = select(children.length);
        }
        return (children.length == 0 || offerBest(children)) && !dropped;
    }

    /** Places the fixed jobs, and returns the first level that is searched. */
    private int[] beginWith(int[] front, int[] back) {
        Expander expander = expanders[0];
        for (int fixed = 0; fixed < front.length + back.length; fixed++) {
            int side = fixed < front.length ? Node.FRONT : Node.BACK;
            int job = side == Node.FRONT ? front[fixed] : back[fixed - front.length];
            trail.add(new int[] {ids.of(0, job, side)});
            expander.node.place(
                    job, columns.columnOf(job), side, scoringAt(trail.depth()).idleWeights());
        }
        Level first = setting.levelAt(trail.depth());
        first.reserve(1, () -> false);
        first.store(0, expander.node);
        Scoring scoring = scoringAt(trail.depth() + 1);
        expander.expand(0, scoring, scoring.idleWeights());
        return select(1);
    }

    private Scoring scoringAt(int depth) {
        return new Scoring(setting.variant(), times, depth, toBeat);
    }

    /** Builds the nodes of the trail's newest level and scores their children. False if interrupted. */
    private boolean expandLevel(int[] nodes) {
        if (!setting.levelAt(trail.depth()).reserve(nodes.length, run::isInterrupted)) {
            return false;
        }
        boolean renumber = columns.keepOnly(collectLacked());
        columns.layOutFor(setting.kernel().get());
        Shares shares = new Shares(nodes.length, expanders.length);
        if ((long) nodes.length * columns.count() * times.machines() < SMALL_WORK) {
            expandShare(0, shares, nodes, renumber);
        } else {
            setting.crew().run(member -> expandShare(member, shares, nodes, renumber));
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

    private void expandShare(int member, Shares shares, int[] nodes, boolean renumber) {
        int depth = trail.depth();
        Level level = setting.levelAt(depth);
        Scoring scoring = scoringAt(depth + 1);
        float[] ownWeights = scoringAt(depth).idleWeights();
        float[] childWeights = scoring.idleWeights();
        int checkMask = Integer.highestOneBit(Math.max(1, SMALL_WORK / (columns.count() * times.machines()))) - 1;
        Expander expander = expanders[member];
        shares.dealTo(member, index -> {
            build(expander.node, nodes[index], renumber, ownWeights);
            level.store(index, expander.node);
            expander.expand(index, scoring, childWeights);
            return (index & checkMask) != 0 || !run.isInterrupted();
        });
    }

    private void build(Node node, int id, boolean renumber, float[] idleWeights) {
        setting.levelAt(trail.depth() - 1).load(ids.parent(id), node);
        if (renumber) {
            node.renumber(columns);
        }
        node.place(ids.job(id), columns.columnOf(ids.job(id)), ids.side(id), idleWeights);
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
        run.emit(() -> witness.level(width, trail.depth(), kept));
        return kept;
    }

    /** False if interrupted before every leaf was seen. */
    private boolean offerBest(int[] leaves) {
        Node leaf = expanders[0].node;
        float[] weights = scoringAt(times.jobs()).idleWeights();
        int best = 0;
        long bestValue = Long.MAX_VALUE;
        int seen = 0;
        do {
            build(leaf, leaves[seen], false, weights);
            long value = run.objective() == Objective.FLOWTIME ? leaf.flowtime() : leaf.bound();
            if (value < bestValue) {
                bestValue = value;
                best = seen;
            }
        } while (++seen < leaves.length && !run.isInterrupted());
        int[] order = trail.orderOf(best);
        run.offer(bestValue, () -> Plan.ofJobOrder(run.shop(), order));
        run.visit(bestValue);
        return seen == leaves.length;
    }

    /** A run that is stopped in its first pass still gets the good of the levels that were done. */
    private void offerUnfinished() {
        if (run.bestPlan().isEmpty()) {
            run.offer(Plan.ofJobOrder(run.shop(), trail.orderOf(0)));
        }
    }
}
