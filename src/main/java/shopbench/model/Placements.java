package shopbench.model;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * The places that one operation could take in a machine's order, and what each would do to the schedule. In a flow
 * shop its whole job goes with it. The places from {@link #first} to {@link #last} close no circle and lie after the
 * work that has started, but one may still push a pinned operation.
 */
public final class Placements {
    private final Schedule schedule;
    private final Shop shop;
    private final int operation;
    private final int machine;
    /** The machine's order without the operation. */
    private final int[] others;

    private final int origin;
    private final int first;
    private final int last;

    /** On its own machine. */
    public Placements(Schedule schedule, int operation) {
        this(schedule, operation, schedule.machine(operation));
    }

    /** On any machine that can do it. */
    public Placements(Schedule schedule, int operation, int machine) {
        this.schedule = schedule;
        this.operation = operation;
        this.machine = machine;
        shop = schedule.shop();
        Plan plan = schedule.plan();
        others = IntStream.range(0, plan.lengthOn(machine))
                .map(place -> plan.operationAt(machine, place))
                .filter(other -> other != operation)
                .toArray();
        origin = plan.placeOf(machine, operation);
        // It cannot pass anything that its job's previous step waits for, nor anything that waits for its next step.
        BitSet earlier = reachedFrom(-1);
        BitSet later = reachedFrom(1);
        last = IntStream.range(0, others.length)
                .filter(place -> later.get(others[place]))
                .findFirst()
                .orElse(others.length);
        first = 1
                + IntStream.range(0, last)
                        .filter(place ->
                                earlier.get(others[place]) || shop.rules().hasStarted(others[place]))
                        .max()
                        .orElse(-1);
    }

    private BitSet reachedFrom(int direction) {
        BitSet reached = new BitSet();
        if (shop.kind().isFlowShop()) {
            return reached;
        }
        int[] machineNeighbours = machineNeighbours(direction);
        Deque<Integer> open = new ArrayDeque<>(List.of(jobNeighbour(operation, direction)));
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

    public int machine() {
        return machine;
    }

    /** The place that the operation has now, or -1 on another machine. */
    public int origin() {
        return origin;
    }

    public int count() {
        return others.length + 1;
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

    /** The schedule with the operation at that place, as early as it can start. An impossible place is refused. */
    public Schedule scheduleAt(int place) {
        return scheduleAt(place, 0);
    }

    /** As {@link #scheduleAt(int)}, with the operation held back until that time. */
    public Schedule scheduleAt(int place, long notBefore) {
        obstacleAt(place).ifPresent(obstacle -> {
            throw new Refusal(obstacle);
        });
        Plan plan = planAt(place).withHold(operation, notBefore);
        return plan.equals(schedule.plan()) ? schedule : Schedule.of(plan).withoutIdleHolds();
    }

    /** The value of {@link #scheduleAt}, sooner, because the trial is not checked. Nothing if the place is impossible. */
    public OptionalLong valueAt(int place, Objective objective) {
        if (place != nearestPossible(place)) {
            return OptionalLong.empty();
        }
        Plan plan = planAt(place).withHold(operation, 0);
        return Timing.of(plan).stream()
                .mapToLong(times -> objective.of(new Schedule(plan, times)))
                .findFirst();
    }

    /** Why the place lies outside {@link #first} to {@link #last}, or nothing if it does not. */
    public Optional<String> obstacleAt(int place) {
        if (place == nearestPossible(place)) {
            return Optional.empty();
        }
        boolean early = place < first;
        int blocker = others[early ? first - 1 : last];
        String why;
        if (shop.jobOf(blocker) == shop.jobOf(operation)) {
            why = "a job's steps keep their order";
        } else if (shop.rules().hasStarted(blocker)) {
            why = "that has started";
        } else {
            why = early
                    ? shop.describe(operation - 1) + " waits for that"
                    : "that waits for " + shop.describe(operation + 1);
        }
        return Optional.of(shop.describe(operation) + " cannot go " + (early ? "before " : "after ")
                + shop.describe(blocker) + ": " + why + ".");
    }

    /** The time at which the middle of the operation, moving right, leaves {@code place} for the next one. */
    public double boundaryAfter(int place) {
        return (schedule.start(others[place]) + schedule.end(others[place])) / 2.0;
    }

    /** The place that is meant when the middle of the operation is held at that time. It may be impossible. */
    public int placeAt(double time) {
        int place = Math.max(0, origin);
        while (place > 0 && time < boundaryAfter(place - 1)) {
            place--;
        }
        while (place < count() - 1 && time > boundaryAfter(place)) {
            place++;
        }
        return place;
    }

    /**
     * Whether a start at that time leaves a gap on purpose: it lies in free time between the place's neighbours. In a flow
     * shop, where a job that changes place is meant to pack tightly, only the job's own place counts.
     */
    public boolean isFreeAt(int place, long start) {
        return (place == origin || !shop.kind().isFlowShop())
                && (place == 0 || start > schedule.end(others[place - 1]))
                && (place == others.length || start < schedule.start(others[place]));
    }

    private Plan planAt(int place) {
        return origin >= 0
                ? schedule.plan().shift(machine, origin, place)
                : schedule.plan().transfer(operation, schedule.machine(operation), machine, place);
    }
}
