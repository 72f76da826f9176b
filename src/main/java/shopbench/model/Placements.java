package shopbench.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * The places that one operation could take in the order of a machine or an operator, and what each would do to the
 * schedule. In a flow shop its whole job goes with it. With its other resource it takes the turn that falls at about the
 * same time. The places from {@link #first} to {@link #last} close no circle and lie after the work that has started, but
 * one may still push a pinned operation.
 */
public final class Placements {
    private final Schedule schedule;
    private final Shop shop;
    private final int operation;
    private final int resource;
    private final Mode mode;

    /** A job shop's plan without the operation. */
    private final Plan rest;

    /** The resource's order without the operation. An unlimited machine has none, and so one place. */
    private final int[] others;

    private final Reach earlier;
    private final Reach later;
    private final int origin;
    private final int first;
    private final int last;

    /** On its own machine. */
    public Placements(Schedule schedule, int operation) {
        this(schedule, operation, schedule.machine(operation));
    }

    /** With any of {@link #resourcesFor}. It keeps its other resource if it can. */
    public Placements(Schedule schedule, int operation, int resource) {
        this.schedule = schedule;
        this.operation = operation;
        this.resource = resource;
        shop = schedule.shop();
        mode = modeWith(schedule, operation, resource);
        rest = shop.kind().isFlowShop() ? schedule.plan() : withoutIt(schedule, operation);
        others = othersOn(resource);
        int place = schedule.plan().placeOf(resource, operation);
        origin = shop.isUnlimited(resource) ? Math.min(0, place) : place;
        // It cannot pass anything that its predecessors wait for, nor anything that waits for its successors.
        earlier = new Reach(rest, operation, -1);
        later = new Reach(rest, operation, 1);
        last = lastAmong(others, later.fromItsJob());
        first = firstAmong(others, last, earlier.fromItsJob());
    }

    /** The machines that can do the operation and the operators who may attend it, by their numbers as resources. */
    public static IntStream resourcesFor(Shop shop, int operation) {
        return shop.operation(operation).alternatives().stream()
                .flatMapToInt(option -> IntStream.concat(
                        IntStream.of(option.machine()),
                        option.operators().stream().mapToInt(shop::resourceOf)))
                .distinct()
                .sorted();
    }

    /** Of the modes with that resource: the nearest to today's, and else the one whose other resource is least taken then. */
    private static Mode modeWith(Schedule schedule, int operation, int resource) {
        Shop shop = schedule.shop();
        Mode now = schedule.mode(operation);
        ToLongFunction<Mode> clashes = mode -> shop.queuesOf(mode)
                .mapToLong(held -> schedule.plan()
                        .operationsOn(held)
                        .filter(other -> schedule.start(other) < schedule.end(operation)
                                && schedule.endOn(held, other) > schedule.start(operation))
                        .count())
                .sum();
        return shop.operation(operation).alternatives().stream()
                .flatMap(option -> option.modes().stream())
                .filter(mode -> mode.machine() == resource
                        || (mode.isAttended() && shop.resourceOf(mode.operator()) == resource))
                .min(Comparator.<Mode, Boolean>comparing(mode -> mode.machine() != now.machine())
                        .thenComparing(mode -> mode.operator() != now.operator())
                        .thenComparingLong(mode -> shop.rules().start(operation, mode, schedule.start(operation)))
                        .thenComparingLong(clashes))
                .orElseThrow(() ->
                        new Refusal(shop.resource(resource).name() + " cannot do " + shop.describe(operation) + "."));
    }

    private static Plan withoutIt(Schedule schedule, int operation) {
        Plan plan = schedule.plan().without(schedule.machine(operation), operation);
        return schedule.mode(operation).isAttended()
                ? plan.without(schedule.shop().resourceOf(schedule.operator(operation)), operation)
                : plan;
    }

    private int[] othersOn(int queue) {
        return shop.isUnlimited(queue)
                ? new int[0]
                : rest.operationsOn(queue).filter(other -> other != operation).toArray();
    }

    private static int lastAmong(int[] queue, BitSet waiting) {
        return IntStream.range(0, queue.length)
                .filter(place -> waiting.get(queue[place]))
                .findFirst()
                .orElse(queue.length);
    }

    private int firstAmong(int[] queue, int limit, BitSet awaited) {
        return 1
                + IntStream.range(0, limit)
                        .filter(place ->
                                awaited.get(queue[place]) || shop.rules().hasStarted(queue[place]))
                        .max()
                        .orElse(-1);
    }

    /** The schedule before any move. */
    public Schedule schedule() {
        return schedule;
    }

    public int operation() {
        return operation;
    }

    /** The machine or operator whose places these are. */
    public int resource() {
        return resource;
    }

    /** The machine and the operator that the operation has at each of the places. */
    public Mode mode() {
        return mode;
    }

    public int machine() {
        return mode.machine();
    }

    /** The place that the operation has now, or -1 with another resource. */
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
        Plan plan = planAt(place, notBefore);
        return plan.equals(schedule.plan()) ? schedule : Schedule.of(plan).withoutIdleHolds();
    }

    /** The first place behind the work that has started. When other work flows round, all from there on are possible. */
    public int firstOpen() {
        return firstAmong(others, others.length, new BitSet());
    }

    /** When the operation before that place lets go of the resource; 0 at the first. */
    public long freeAt(int place) {
        return place == 0 ? 0 : schedule.endOn(resource, others[place - 1]);
    }

    /** In a job shop, the plan with the operation at that place, and with other work going ahead of whatever that holds up. */
    public Plan planFlowingAt(int place, long notBefore) {
        return place == origin && notBefore == schedule.plan().holdOf(operation)
                ? schedule.plan()
                : new FlowRound(schedule)
                        .moving(
                                operation,
                                mode,
                                place == 0 ? 0 : Math.max(0, schedule.start(others[place - 1]) + 1),
                                notBefore)
                        .plan();
    }

    /** The value of {@link #scheduleAt}, sooner, because the trial is not checked. Nothing if the place is impossible. */
    public OptionalLong valueAt(int place, Objective objective) {
        if (place != nearestPossible(place)) {
            return OptionalLong.empty();
        }
        Plan plan = planAt(place, 0);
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
        if (shop.jobOf(blocker) == shop.jobOf(operation) && !shop.has(Feature.FORKS)) {
            why = "a job's steps keep their order";
        } else if (shop.rules().hasStarted(blocker)) {
            why = "that has started";
        } else {
            int link = (early ? earlier : later).linkTo(blocker);
            why = early
                    ? (link == blocker ? "it" : shop.describe(link)) + " waits for that"
                    : "that waits for " + (link == blocker ? "it" : shop.describe(link));
        }
        return Optional.of(shop.describe(operation) + " cannot go " + (early ? "before " : "after ")
                + shop.describe(blocker) + ": " + why + ".");
    }

    /** The time at which the middle of the operation, moving right, leaves {@code place} for the next one. */
    public double boundaryAfter(int place) {
        return middleOn(resource, others[place]);
    }

    private double middleOn(int queue, int other) {
        return (schedule.start(other) + schedule.endOn(queue, other)) / 2.0;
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
                && (place == 0 || start > schedule.endOn(resource, others[place - 1]))
                && (place == others.length || start < schedule.start(others[place]));
    }

    private Plan planAt(int place, long notBefore) {
        if (shop.kind().isFlowShop()) {
            return schedule.plan().shift(resource, origin, place).withHold(operation, notBefore);
        }
        if (place == origin && notBefore == schedule.plan().holdOf(operation)) {
            return schedule.plan();
        }
        Plan plan = rest.with(resource, operation, place).withHold(operation, notBefore);
        if (!mode.isAttended()) {
            return plan;
        }
        int second = resource == mode.machine() ? shop.resourceOf(mode.operator()) : mode.machine();
        return plan.with(second, operation, turnWith(second, place, notBefore));
    }

    /** Its place with the other resource: by the time at which it could start, as far as that closes no circle. */
    private int turnWith(int second, int place, long notBefore) {
        int[] queue = othersOn(second);
        int before = place == 0 ? WorkRules.NONE : others[place - 1];
        int after = place == others.length ? WorkRules.NONE : others[place];
        long free = freeAt(place);
        long start =
                shop.rules().start(operation, mode, Math.max(Math.max(notBefore, free), schedule.readyAt(operation)));
        int wanted = (int) Arrays.stream(queue)
                .filter(other -> middleOn(second, other) <= start)
                .count();
        int latest = lastAmong(queue, later.fromItsJobAnd(after));
        return Math.max(firstAmong(queue, latest, earlier.fromItsJobAnd(before)), Math.min(latest, wanted));
    }
}
