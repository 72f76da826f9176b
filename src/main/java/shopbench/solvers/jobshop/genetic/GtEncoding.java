package shopbench.solvers.jobshop.genetic;

import java.util.List;
import shopbench.model.Permutations;
import shopbench.search.InverseRank;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.solvers.jobshop.active.GifflerThompson;

/** GT crossover and its mutation (section 7.5.1): the parents take turns, by lot, to settle the GT algorithm's conflicts. */
final class GtEncoding extends ActiveOrderEncoding {
    /** In a mutated child, the share of conflicts that no parent settles. */
    private static final double MUTATED_CONFLICTS = 0.05;

    private final InverseRank inverseRank = new InverseRank();

    GtEncoding(Run run) {
        super(run);
    }

    /** Each place on a machine is settled once, so drawing the matrix H as it is needed is the same as drawing it first. */
    @Override
    public Scored<int[]> breed(int[] p0, int[] p1, boolean mutate) {
        List<int[]> places = List.of(Permutations.inverse(p0), Permutations.inverse(p1));
        List<GifflerThompson.Chooser> parents =
                places.stream().map(GifflerThompson::byPriority).toList();
        return build((conflictSet, size, step) -> {
            int parent = run.random().nextInt(2);
            if (!mutate || run.random().nextDouble() >= MUTATED_CONFLICTS) {
                return parents.get(parent).choose(conflictSet, size, step);
            }
            int[] earliestFirst = Permutations.sortedBy(size, index -> places.get(parent)[conflictSet[index]]);
            return conflictSet[earliestFirst[1 + inverseRank.draw(size - 1, run.random())]];
        });
    }
}
