package shopbench.solvers.nowait;

import java.util.Arrays;
import shopbench.model.Permutations;

/**
 * The cheapest way to give every job a successor, loops allowed, by shortest augmenting paths. Its value bounds the
 * makespan, and its prices show which delays are short for the two jobs concerned.
 */
final class Assignment {
    private static final int NOBODY = -1;

    private final Delays delays;
    private final int size;
    private final long[] leavingPrices;
    private final long[] enteringPrices;
    private final int[] predecessors;

    private Assignment(Delays delays) {
        this.delays = delays;
        size = delays.jobs() + 1;
        leavingPrices = new long[size];
        enteringPrices = new long[size];
        predecessors = new int[size];
        Arrays.fill(predecessors, NOBODY);
    }

    /** Prices alone, in quadratic time: each job's shortest way out, and then each job's shortest way in. */
    static Assignment estimate(Delays delays, Runnable checkpoint) {
        Assignment prices = new Assignment(delays);
        long[] entering = new long[prices.size];
        Arrays.fill(entering, Long.MAX_VALUE);
        for (int job = 0; job < prices.size; job++) {
            checkpoint.run();
            long shortest = Long.MAX_VALUE;
            for (int next = 0; next < prices.size; next++) {
                shortest = next == job ? shortest : Math.min(shortest, delays.between(job, next));
            }
            prices.leavingPrices[job] = shortest;
            // The dummy leads to every job for nothing, which would leave all these prices at 0.
            for (int next = 0; job != delays.dummy() && next < prices.size; next++) {
                entering[next] = next == job ? entering[next] : Math.min(entering[next], prices.excess(job, next));
            }
        }
        System.arraycopy(entering, 0, prices.enteringPrices, 0, prices.size);
        prices.leavingPrices[delays.dummy()] =
                -Arrays.stream(entering, 0, delays.jobs()).max().orElse(0);
        return prices;
    }

    static Assignment solve(Delays delays, Runnable checkpoint) {
        Assignment assignment = new Assignment(delays);
        for (int job = 0; job < assignment.size; job++) {
            checkpoint.run();
            assignment.addSuccessorOf(job);
        }
        return assignment;
    }

    long bound() {
        return Arrays.stream(leavingPrices).sum()
                + Arrays.stream(enteringPrices).sum();
    }

    /** What the delay adds to the bound. Never negative. */
    long excess(int first, int second) {
        return delays.between(first, second) - leavingPrices[first] - enteringPrices[second];
    }

    /** Dijkstra's search from the job to any successor that is still free, and then the shift along that path. */
    private void addSuccessorOf(int job) {
        long[] distances = new long[size];
        int[] cameFrom = new int[size];
        int[] open = Permutations.identity(size);
        Arrays.fill(distances, Long.MAX_VALUE);
        int unsettled = size;
        int reached = NOBODY;
        long length = 0;
        for (int from = job; from != NOBODY; from = predecessors[reached]) {
            int nearest = 0;
            for (int index = 0; index < unsettled; index++) {
                int next = open[index];
                if (next != from && length + excess(from, next) < distances[next]) {
                    distances[next] = length + excess(from, next);
                    cameFrom[next] = reached;
                }
                nearest = distances[next] < distances[open[nearest]] ? index : nearest;
            }
            reached = open[nearest];
            length = distances[reached];
            Permutations.swap(open, nearest, --unsettled);
        }
        leavingPrices[job] += length;
        for (int index = unsettled + 1; index < size; index++) {
            int settled = open[index];
            leavingPrices[predecessors[settled]] += length - distances[settled];
            enteringPrices[settled] -= length - distances[settled];
        }
        for (int at = reached; at != NOBODY; at = cameFrom[at]) {
            predecessors[at] = cameFrom[at] == NOBODY ? job : predecessors[cameFrom[at]];
        }
    }
}
