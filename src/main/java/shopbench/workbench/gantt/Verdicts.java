package shopbench.workbench.gantt;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import shopbench.chart.Verdict;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Placements;

/** Whether each place is better or worse, worked out in the background from the operation's own place outwards. */
final class Verdicts {
    private final Placements placements;
    private final DragWay way;
    private final Objective objective;
    private final AtomicReferenceArray<Verdict> byPlace;
    private volatile boolean settled;

    Verdicts(Placements placements, DragWay way, Objective objective) {
        this.way = way;
        this.placements = placements;
        this.objective = objective;
        byPlace = new AtomicReferenceArray<>(IntStream.range(0, placements.count())
                .mapToObj(
                        place -> place == way.nearestPossible(placements, place) ? Verdict.PENDING : Verdict.IMPOSSIBLE)
                .toArray(Verdict[]::new));
    }

    Verdict at(int place) {
        return byPlace.get(place);
    }

    /** Whether no more verdicts will come. */
    boolean isSettled() {
        return settled;
    }

    void abandon() {
        settled = true;
    }

    void workOut() {
        long before = objective.of(placements.schedule());
        int[] nearestFirst = Permutations.sortedBy(placements.count(), place -> Math.abs(place - placements.origin()));
        for (int index = 0; index < nearestFirst.length && !settled; index++) {
            int place = nearestFirst[index];
            if (at(place) == Verdict.PENDING) {
                byPlace.set(
                        place,
                        way.valueAt(placements, place, objective).stream()
                                .mapToObj(value -> Verdict.ofChange(value - before))
                                .findFirst()
                                .orElse(Verdict.IMPOSSIBLE));
            }
        }
        settled = true;
    }
}
