package shopbench.model;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * The places that one operation could take in its machine's order, and what each would do to the schedule. In a flow
 * shop its whole job goes with it. The possible places are those from {@link #first} to {@link #last}.
 */
public final class Placements {
    private final Schedule schedule;
    private final Shop shop;
    private final int operation;
    private final int machine;
    private final int origin;
    private final int first;
    private final int last;

    public Placements(Schedule schedule, int operation) {
        this.schedule = schedule;
        this.operation = operation;
        shop = schedule.shop();
        machine = schedule.machine(operation);
        origin = schedule.plan().placeOf(machine, operation);
        first = shop.kind().isFlowShop() ? 0 : furthest(-1);
        last = shop.kind().isFlowShop() ? count() - 1 : furthest(1);
    }

    /**
     * The operation cannot pass anything that waits for its job's next step (direction 1), nor anything that its job's
     * previous step waits for (direction -1): either would close a circle.
     */
    private int furthest(int direction) {
        BitSet tied = reachedFrom(jobNeighbour(operation, direction), direction);
        int place = origin;
        while (place + direction >= 0 && place + direction < count() && !tied.get(operationAt(place + direction))) {
            place += direction;
        }
        return place;
    }

    private BitSet reachedFrom(int source, int direction) {
        int[] machineNeighbours = machineNeighbours(direction);
        BitSet reached = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(source));
        while (!open.isEmpty()) {
            for (int next = open.pop(); next >= 0 && !reached.get(next); next = machineNeighbours[next]) {
                reached.set(next);
                open.push(jobNeighbour(next, direction));
            }
        }
        return reached;
    }

    private int jobNeighbour(int of, int direction) {
        int job = shop.jobOf(of);
        return of == (direction > 0 ? shop.lastOperation(job) : shop.firstOperation(job)) ? -1 : of + direction;
    }

    private int[] machineNeighbours(int direction) {
        Plan plan = schedule.plan();
        int[] neighbours = new int[shop.operationCount()];
        for (int each = 0; each < shop.machineCount(); each++) {
            for (int place = 0; place < plan.lengthOn(each); place++) {
                int beside = place + direction;
                boolean exists = beside >= 0 && beside < plan.lengthOn(each);
                neighbours[plan.operationAt(each, place)] = exists ? plan.operationAt(each, beside) : -1;
            }
        }
        return neighbours;
    }

    /** The schedule before any move. */
    public Schedule schedule() {
        return schedule;
    }

    public int operation() {
        return operation;
    }

    /** The place that the operation has now. */
    public int origin() {
        return origin;
    }

    public int count() {
        return schedule.plan().lengthOn(machine);
    }

    public int first() {
        return first;
    }

    public int last() {
        return last;
    }

    public int nearestPossible(int place) {
        return Math.max(first, Math.min(last, place));
    }

    /** The schedule with the operation at a possible place. */
    public Schedule scheduleAt(int place) {
        return place == origin ? schedule : Schedule.of(planAt(place));
    }

    /** The value of {@link #scheduleAt}, sooner, because the trial is not checked. */
    public long valueAt(int place, Objective objective) {
        Plan plan = planAt(place);
        return objective.of(new Schedule(plan, Timing.of(plan).orElseThrow()));
    }

    /** Why the place is impossible, or nothing if it is possible. */
    public Optional<String> obstacleAt(int place) {
        if (place == nearestPossible(place)) {
            return Optional.empty();
        }
        boolean early = place < first;
        int blocker = operationAt(early ? first - 1 : last + 1);
        String why = shop.jobOf(blocker) == shop.jobOf(operation)
                ? "a job's steps keep their order"
                : early
                        ? shop.describe(operation - 1) + " waits for that"
                        : "that waits for " + shop.describe(operation + 1);
        return Optional.of(shop.describe(operation) + " cannot go " + (early ? "before " : "after ")
                + shop.describe(blocker) + ": " + why + ".");
    }

    /** The time at which the middle of the operation, moving right, leaves {@code place} for the next one. */
    public double boundaryAfter(int place) {
        int passed = operationAt(place < origin ? place : place + 1);
        return (schedule.start(passed) + schedule.end(passed)) / 2.0;
    }

    /** The place that is meant when the middle of the operation is held at that time. It may be impossible. */
    public int placeAt(double time) {
        int place = origin;
        while (place > 0 && time < boundaryAfter(place - 1)) {
            place--;
        }
        while (place < count() - 1 && time > boundaryAfter(place)) {
            place++;
        }
        return place;
    }

    private Plan planAt(int place) {
        obstacleAt(place).ifPresent(obstacle -> {
            throw new Refusal(obstacle);
        });
        return schedule.plan().shift(machine, origin, place);
    }

    private int operationAt(int place) {
        return schedule.plan().operationAt(machine, place);
    }
}
