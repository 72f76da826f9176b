package shopbench.solvers.flowshop.beam;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.model.Objective;
import shopbench.solvers.flowshop.FlowTimes;

/** Notes what the expanders have worked out, to make a {@link BeamLevel} of it. It changes nothing of theirs. */
final class LevelWitness {
    private static final int OTHERS_TOLD = 150;

    private final Columns columns;
    private final ChildIds ids;
    private final Children[] unpruned;
    private final SortedMap<Integer, BeamLevel.Fork> forks = new TreeMap<>();
    private final SortedMap<Integer, BeamLevel.Child> children = new TreeMap<>();

    LevelWitness(Columns columns, FlowTimes times, ChildIds ids) {
        this.columns = columns;
        this.ids = ids;
        unpruned = new Children[] {
            new Children(Columns.capacity(times.jobs())), new Children(Columns.capacity(times.jobs()))
        };
    }

    synchronized void see(
            int parent, Node node, int side, Children[] sides, Scoring scoring, long leastBound, Formula formula) {
        Children front = sides[Node.FRONT];
        Children back = sides[Node.BACK];
        forks.put(
                parent, new BeamLevel.Fork(side == Node.FRONT, front.count, back.count, front.boundSum, back.boundSum));
        Variant variant = scoring.variant();
        boolean flowtime = variant.objective() == Objective.FLOWTIME;
        boundWithoutPruning(node, scoring);
        float earlierIdle = variant.usesShares() ? node.idleShares(Node.opposite(side)) : node.weightedIdle();
        for (int column = 0; column < columns.count(); column++) {
            if ((node.lackingFrom(column) & 1) != 0) {
                boolean pruned = sides[side].bounds[column] == Children.NONE;
                int bound = unpruned[side].bounds[column];
                float idle = sides[side].idle[column];
                children.put(
                        ids.of(parent, columns.jobOf(column), side),
                        new BeamLevel.Child(
                                parent,
                                columns.jobOf(column) + 1,
                                bound + (flowtime ? node.flowtime() : 0),
                                pruned || variant.guide() == Guide.G1 ? 0 : earlierIdle + idle,
                                pruned ? 0 : (float) scoring.asWritten(node, side, leastBound, formula, bound, idle),
                                pruned ? BeamLevel.Fate.PRUNED : BeamLevel.Fate.DROPPED));
            }
        }
    }

    /** The kernels keep no bound of a child that they prune. */
    private void boundWithoutPruning(Node node, Scoring scoring) {
        if (scoring.variant().branching() == Branching.BOTH) {
            columns.kernel().boundBothSides(columns, node, Children.NONE, unpruned[Node.FRONT], unpruned[Node.BACK]);
        } else {
            Expander.boundForward(columns, node, scoring, Children.NONE, unpruned[Node.FRONT]);
        }
    }

    synchronized BeamLevel level(int width, int depth, int[] kept) {
        for (int id : kept) {
            children.computeIfPresent(
                    id,
                    (key, child) -> new BeamLevel.Child(
                            child.parent(),
                            child.job(),
                            child.bound(),
                            child.idle(),
                            child.guide(),
                            BeamLevel.Fate.KEPT));
        }
        Set<BeamLevel.Child> sample = Stream.of(
                        with(BeamLevel.Fate.KEPT),
                        with(BeamLevel.Fate.DROPPED)
                                .sorted(Comparator.comparingDouble(BeamLevel.Child::guide))
                                .limit(OTHERS_TOLD),
                        with(BeamLevel.Fate.PRUNED)
                                .sorted(Comparator.comparingLong(BeamLevel.Child::bound))
                                .limit(OTHERS_TOLD))
                .flatMap(part -> part)
                .collect(Collectors.toSet());
        BeamLevel level = new BeamLevel(
                width,
                depth,
                kept.length,
                (int) with(BeamLevel.Fate.DROPPED).count(),
                (int) with(BeamLevel.Fate.PRUNED).count(),
                List.copyOf(forks.values()),
                children.values().stream().filter(sample::contains).toList());
        forks.clear();
        children.clear();
        return level;
    }

    private Stream<BeamLevel.Child> with(BeamLevel.Fate fate) {
        return children.values().stream().filter(child -> child.fate() == fate);
    }
}
