package shopbench.solvers.nowait;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import shopbench.model.Keyword;
import shopbench.model.Objective;

/** The two greedy ways to complete a partial order (section 3). If interrupted, the jobs left go to the end. */
enum Construction implements Keyword {
    /** Chins: of all the jobs left and all the places, make the insertion that costs least. */
    CHEAPEST_INSERTION,
    /** NN: append the job that can follow the last one soonest. */
    NEAREST_NEIGHBOUR;

    /** The first of the places where this method may put a job. */
    int firstPlace(Tour tour) {
        return this == CHEAPEST_INSERTION ? 1 : tour.size() + 1;
    }

    /** Grows the tour until it has every job. */
    void complete(Tour tour, BooleanSupplier interrupted) {
        BitSet left = tour.jobsLeft();
        while (!left.isEmpty() && !interrupted.getAsBoolean()) {
            int bestJob = 0;
            int bestPlace = 0;
            long lowest = Long.MAX_VALUE;
            for (int job = left.nextSetBit(0); job >= 0; job = left.nextSetBit(job + 1)) {
                for (int place = firstPlace(tour); place <= tour.size() + 1; place++) {
                    long cost =
                            this == CHEAPEST_INSERTION ? tour.insertionChange(job, place) : tour.delayAfterLast(job);
                    if (cost < lowest) {
                        lowest = cost;
                        bestJob = job;
                        bestPlace = place;
                    }
                }
            }
            tour.insert(bestJob, bestPlace);
            left.clear(bestJob);
        }
        if (!left.isEmpty()) {
            tour.set(IntStream.concat(Arrays.stream(tour.toArray()), left.stream())
                    .toArray());
        }
    }

    /** The whole order that grows from the first job, as in the paper. */
    Tour fromFirstJob(Delays delays, Objective objective, BooleanSupplier interrupted) {
        Tour tour = new Tour(delays, objective);
        tour.insert(0, 1);
        complete(tour, interrupted);
        return tour;
    }
}
