package shopbench.solvers.nowait;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import shopbench.model.Objective;

/** Chins (section 3): of all the jobs left and all the places, make the insertion that costs least. */
final class CheapestInsertion {
    private CheapestInsertion() {}

    /** Completes a partial order. If interrupted, the jobs left go to the end. */
    static int[] complete(Delays delays, Objective objective, int[] partial, BooleanSupplier interrupted) {
        Tour tour = new Tour(delays, objective);
        tour.set(partial);
        BitSet left = new BitSet();
        left.set(0, delays.jobs());
        Arrays.stream(partial).forEach(left::clear);
        while (!left.isEmpty() && !interrupted.getAsBoolean()) {
            int bestJob = 0;
            int bestPlace = 0;
            long lowest = Long.MAX_VALUE;
            for (int job = left.nextSetBit(0); job >= 0; job = left.nextSetBit(job + 1)) {
                for (int place = 1; place <= tour.size() + 1; place++) {
                    long change = tour.insertionChange(job, place);
                    if (change < lowest) {
                        lowest = change;
                        bestJob = job;
                        bestPlace = place;
                    }
                }
            }
            tour.insert(bestJob, bestPlace);
            left.clear(bestJob);
        }
        return IntStream.concat(Arrays.stream(tour.toArray()), left.stream()).toArray();
    }
}
