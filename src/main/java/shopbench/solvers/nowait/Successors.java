package shopbench.solvers.nowait;

import java.util.Arrays;
import java.util.stream.IntStream;

/** For each job, and for the dummy, the few that follow it best: those whose delay is least above the assignment's prices. */
final class Successors {
    private final Assignment assignment;
    private final int count;
    private final int[] nearest;
    private final long[] excesses;

    Successors(Delays delays, Assignment assignment, int most, Runnable checkpoint) {
        this.assignment = assignment;
        count = Math.min(most, delays.jobs());
        nearest = new int[(delays.jobs() + 1) * count];
        excesses = new long[nearest.length];
        Arrays.fill(excesses, Long.MAX_VALUE);
        for (int job = 0; job <= delays.jobs(); job++) {
            checkpoint.run();
            // Starting behind the job spreads ties over all the others.
            for (int step = 1; step <= delays.jobs(); step++) {
                consider(job, (job + step) % (delays.jobs() + 1));
            }
        }
    }

    private void consider(int job, int next) {
        long excess = excess(job, next);
        int at = (job + 1) * count - 1;
        if (excess < excesses[at]) {
            for (; at > job * count && excess < excesses[at - 1]; at--) {
                excesses[at] = excesses[at - 1];
                nearest[at] = nearest[at - 1];
            }
            excesses[at] = excess;
            nearest[at] = next;
        }
    }

    int count() {
        return count;
    }

    int of(int job, int rank) {
        return nearest[job * count + rank];
    }

    long excessAt(int job, int rank) {
        return excesses[job * count + rank];
    }

    long excess(int job, int next) {
        return assignment.excess(job, next);
    }

    /** The mean excess of the fifth successor: the size of a usual choice between delays. */
    double usualExcess() {
        return IntStream.range(0, nearest.length / count)
                .mapToLong(job -> excessAt(job, Math.min(count - 1, 4)))
                .average()
                .orElseThrow();
    }
}
