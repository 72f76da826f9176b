package shopbench.solvers.jobshop.genetic;

import shopbench.model.Permutations;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.solvers.jobshop.OperationOrders;

/** Permutations with repetition, with the left shifts forced back into them (section 7.4.2). */
final class GpEncoding extends ActiveOrderEncoding {
    private final PermutationCrossover crossover;

    GpEncoding(Run run, PermutationCrossover crossover) {
        super(run);
        this.crossover = crossover;
    }

    @Override
    public Scored<int[]> breed(int[] p0, int[] p1, boolean mutate) {
        int[] child = crossover.cross(p0, p1, run.random());
        if (mutate) {
            Permutations.shift(
                    child, run.random().nextInt(child.length), run.random().nextInt(child.length));
        }
        return encode(OperationOrders.inJobOrder(run.shop(), child));
    }
}
