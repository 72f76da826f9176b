package shopbench.solvers.jobshop.genetic;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import shopbench.model.Permutations;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.solvers.jobshop.active.GifflerThompson;

/** Job sequence matrices with the subsequence exchange crossover, repaired by the GT algorithm (section 7.4.1). */
final class SxxEncoding extends ActiveOrderEncoding {
    SxxEncoding(Run run) {
        super(run);
    }

    @Override
    public Scored<int[]> breed(int[] p0, int[] p1, boolean mutate) {
        int[][] first = matrixOf(p0);
        int[][] second = matrixOf(p1);
        int[] priority = new int[times.none];
        int mutated = mutate ? times.machine[run.random().nextInt(times.none)] : -1;
        for (int machine = 0; machine < first.length; machine++) {
            int[] sequence = exchange(first[machine], second[machine], priority, run.random()::nextBoolean);
            if (machine == mutated) {
                Permutations.shift(
                        sequence,
                        run.random().nextInt(sequence.length),
                        run.random().nextInt(sequence.length));
            }
            for (int place = 0; place < sequence.length; place++) {
                priority[sequence[place]] = place;
            }
        }
        return build(GifflerThompson.byPriority(priority));
    }

    private int[][] matrixOf(int[] order) {
        int[][] matrix = Arrays.stream(times.onMachine)
                .map(operations -> new int[operations.length])
                .toArray(int[][]::new);
        int[] lengths = new int[times.machines];
        for (int operation : order) {
            matrix[times.machine[operation]][lengths[times.machine[operation]]++] = operation;
        }
        return matrix;
    }

    /**
     * From the left, finds each shortest stretch of {@code own} whose operations also stand together in {@code other}, in
     * another order, and takes that order if {@code wanted} says so.
     *
     * @param placeInOther scratch, by operation
     */
    static int[] exchange(int[] own, int[] other, int[] placeInOther, BooleanSupplier wanted) {
        int[] child = own.clone();
        for (int place = 0; place < other.length; place++) {
            placeInOther[other[place]] = place;
        }
        for (int first = 0; first < own.length; first++) {
            int low = placeInOther[own[first]];
            int high = low;
            for (int last = first + 1; last < own.length; last++) {
                low = Math.min(low, placeInOther[own[last]]);
                high = Math.max(high, placeInOther[own[last]]);
                boolean exchangeable = high - low == last - first && other[low] != own[first];
                if (exchangeable && wanted.getAsBoolean()) {
                    System.arraycopy(other, low, child, first, last - first + 1);
                    first = last;
                    break;
                }
            }
        }
        return child;
    }
}
