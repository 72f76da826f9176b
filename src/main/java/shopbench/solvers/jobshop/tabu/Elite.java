package shopbench.solvers.jobshop.tabu;

import shopbench.model.Permutations;
import shopbench.solvers.jobshop.DisjunctiveGraph;

/** The best schedule of one tabu search, as its operations' starts and their places on their machines. */
final class Elite {
    final int makespan;
    private final int[] starts;
    private final int[] places;

    Elite(DisjunctiveGraph graph) {
        makespan = graph.makespan();
        starts = new int[graph.times.none];
        places = new int[starts.length];
        int[] placed = new int[graph.times.machines];
        for (int operation : graph.order()) {
            starts[operation] = graph.head(operation);
            places[operation] = placed[graph.times.machine[operation]]++;
        }
    }

    /** How many places the operations stand apart, all told. */
    long distanceTo(Elite other) {
        long apart = 0;
        for (int operation = 0; operation < places.length; operation++) {
            apart += Math.abs(places[operation] - other.places[operation]);
        }
        return apart;
    }

    /**
     * A schedule on the path to the other: the operations by their weighted mean start. Whatever order both agree on is
     * kept, and with it each job's route.
     */
    int[] blend(Elite other, int ownPercent) {
        return Permutations.sortedBy(
                starts.length,
                operation -> (long) ownPercent * starts[operation] + (100L - ownPercent) * other.starts[operation]);
    }
}
