package shopbench.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The decisions of a schedule, without times: which machine and which operator do each operation, in what order, and
 * where a gap is left on purpose.
 *
 * <p>A plan is cheap to make and may be infeasible. {@link Schedule#of} times it and checks it.
 */
public final class Plan {
    private final Shop shop;
    // A flow shop has the one order that all machines share; a job shop has each resource's operations in turn.
    // An unlimited machine has no turns, and lists its operations by number.
    private final int[][] orders;

    /** For each operation, the time before which it is not to start. Empty if none is held back. */
    private final long[] holds;

    Plan(Shop shop, int[][] orders) {
        this(shop, PlanOrders.withReportedFirst(shop, orders), new long[0]);
        IntStream.range(0, orders.length)
                .filter(shop::isUnlimited)
                .forEach(machine -> Arrays.sort(this.orders[machine]));
    }

    private Plan(Shop shop, int[][] orders, long[] holds) {
        this.shop = shop;
        this.orders = orders;
        this.holds = holds;
    }

    /** The jobs as the shop lists them, on every machine. */
    public static Plan asListed(Shop shop) {
        return ofJobOrder(shop, IntStream.range(0, shop.jobCount()).toArray());
    }

    /**
     * A plan to show before any has been searched for. A flow shop's jobs go as listed. A job shop takes all first steps,
     * then all second steps and so on, because whole jobs as listed would leave all but one machine idle. With
     * due dates or pins, the most urgent jobs go first. Pins that no way is found to keep are refused.
     */
    public static Plan initial(Shop shop) {
        if (!shop.pins().isEmpty()
                || !shop.progress().isEmpty()
                || (shop.hasDueDates() && !shop.kind().isFlowShop())) {
            return Fit.of(
                            shop,
                            shop.now(),
                            shop.pins().stream()
                                    .map(pin -> new Booking(
                                            pin.operation(),
                                            pin.machine(),
                                            pin.start(),
                                            Booking.Firmness.PINNED,
                                            pin.operator()))
                                    .toList())
                    .withAllPins()
                    .plan();
        }
        return shop.kind().isFlowShop()
                ? asListed(shop)
                : ofWishes(shop, Permutations.sortedBy(shop.operationCount(), shop::stepOf));
    }

    private static Plan ofWishes(Shop shop, int[] operations) {
        return ofOperationOrder(shop, shop.precedences().inOrder(operations));
    }

    /** Every machine takes the jobs in this order, except that an assembly is put off until after its parts. */
    public static Plan ofJobOrder(Shop shop, int... order) {
        PlanOrders.checkCounts(shop, order, job -> 1);
        if (shop.kind().isFlowShop()) {
            return new Plan(shop, new int[][] {order.clone()});
        }
        return ofWishes(
                shop,
                Arrays.stream(order)
                        .flatMap(job -> IntStream.rangeClosed(shop.firstOperation(job), shop.lastOperation(job)))
                        .toArray());
    }

    /** A job shop's plan from a permutation with repetition: a job's k-th mention stands for its k-th operation. */
    public static Plan ofJobSequence(Shop shop, int... sequence) {
        PlanOrders.checkCounts(
                shop, sequence, job -> shop.jobs().get(job).route().size());
        int[] stepsDone = new int[shop.jobCount()];
        int[] operations = new int[sequence.length];
        for (int place = 0; place < sequence.length; place++) {
            operations[place] = shop.firstOperation(sequence[place]) + stepsDone[sequence[place]]++;
        }
        return ofWishes(shop, operations);
    }

    /** A job shop's plan in which each operation, in this order, joins the queue of its usual machine. */
    public static Plan ofOperationOrder(Shop shop, int[] operations) {
        return ofOperationOrder(shop, operations, shop::usualMachine);
    }

    /** As {@link #ofModes}, on the machine chosen for each operation, and with the first who may attend it there. */
    public static Plan ofOperationOrder(Shop shop, int[] operations, IntUnaryOperator machineOf) {
        return queued(
                shop,
                operations,
                machineOf,
                operation -> shop.operation(operation)
                        .alternativeOn(machineOf.applyAsInt(operation))
                        .map(Alternative::usualOperator)
                        .orElse(WorkRules.NONE));
    }

    /** A job shop's plan in which each operation, in this order, joins the queues of its mode's machine and operator. */
    public static Plan ofModes(Shop shop, int[] operations, IntFunction<Mode> modeOf) {
        return queued(
                shop,
                operations,
                operation -> modeOf.apply(operation).machine(),
                operation -> modeOf.apply(operation).operator());
    }

    /** A job shop's plan in which the operations take their turns as those times have it. */
    public static Plan ofTimes(Shop shop, IntFunction<Mode> modeOf, IntToLongFunction start, IntToLongFunction end) {
        int[] byEnd = Permutations.sortedBy(shop.operationCount(), end);
        int[] byStart = Arrays.stream(Permutations.sortedBy(byEnd.length, place -> start.applyAsLong(byEnd[place])))
                .map(place -> byEnd[place])
                .toArray();
        return ofModes(shop, shop.precedences().inOrder(byStart), modeOf);
    }

    private static Plan queued(Shop shop, int[] operations, IntUnaryOperator machineOf, IntUnaryOperator operatorOf) {
        return new Plan(shop, PlanOrders.of(shop, operations, machineOf, operatorOf));
    }

    public Shop shop() {
        return shop;
    }

    /** A flow shop's order of jobs. */
    public int[] jobOrder() {
        if (!shop.kind().isFlowShop()) {
            throw new IllegalStateException("A job shop has an order for each machine");
        }
        return orders[0].clone();
    }

    /** The jobs from 1: a flow shop's order, or a job shop's permutation with repetition. Choices of machines and operators, turns among steps side by side, and gaps are left out. */
    public List<Integer> jobNumbers() {
        IntStream jobs = shop.kind().isFlowShop()
                ? Arrays.stream(orders[0])
                : Arrays.stream(new Timing(this).operationsByStart()).map(shop::jobOf);
        return jobs.map(job -> job + 1).boxed().toList();
    }

    /** The reverse of {@link #jobNumbers}. */
    public static Plan ofJobNumbers(Shop shop, List<Integer> numbers) {
        int[] jobs = numbers.stream().mapToInt(number -> number - 1).toArray();
        return shop.kind().isFlowShop() ? ofJobOrder(shop, jobs) : ofJobSequence(shop, jobs);
    }

    /** How many operations the machine or other resource does. */
    public int lengthOn(int resource) {
        return orderOf(resource).length;
    }

    /** The operation that the resource does at that place, from 0. */
    public int operationAt(int resource, int place) {
        int entry = orderOf(resource)[place];
        return shop.kind().isFlowShop() ? shop.firstOperation(entry) + resource : entry;
    }

    /** The resource's operations in turn. */
    public IntStream operationsOn(int resource) {
        return IntStream.range(0, lengthOn(resource)).map(place -> operationAt(resource, place));
    }

    /** By operation, the one before it (-1) or after it (1) on whichever of a range of resources it has, or {@link WorkRules#NONE}. */
    int[] neighbours(int firstResource, int endResource, int direction) {
        int[] neighbours = new int[shop.operationCount()];
        Arrays.fill(neighbours, WorkRules.NONE);
        for (int resource = firstResource; resource < endResource; resource++) {
            int[] turns = shop.isUnlimited(resource)
                    ? new int[0]
                    : PlanOrders.withReportedFirst(shop, resource, operationsOn(resource));
            for (int place = Math.max(0, -direction); place < turns.length - Math.max(0, direction); place++) {
                neighbours[turns[place]] = turns[place + direction];
            }
        }
        return neighbours;
    }

    /** Where the resource does the operation, or -1 if it does not. */
    public int placeOf(int resource, int operation) {
        for (int place = 0; place < lengthOn(resource); place++) {
            if (operationAt(resource, place) == operation) {
                return place;
            }
        }
        return -1;
    }

    /** The plan with one operation moved along one resource. In a flow shop its whole job moves. */
    public Plan shift(int resource, int from, int to) {
        int[] order = orderOf(resource).clone();
        Permutations.shift(order, from, to);
        return withOrder(resource, order);
    }

    /** Half a move in a job shop: the operation has left the resource's queue. */
    Plan without(int resource, int operation) {
        return withOrder(
                resource,
                Arrays.stream(orders[resource])
                        .filter(other -> other != operation)
                        .toArray());
    }

    /** The other half: it has joined a queue at that place. */
    Plan with(int resource, int operation, int place) {
        int[] order = Arrays.copyOf(orders[resource], orders[resource].length + 1);
        order[order.length - 1] = operation;
        Permutations.shift(order, order.length - 1, place);
        return withOrder(resource, order);
    }

    private Plan withOrder(int resource, int[] order) {
        if (shop.isUnlimited(resource)) {
            Arrays.sort(order);
        }
        int[][] changed = orders.clone();
        changed[shop.kind().isFlowShop() ? 0 : resource] = order;
        return new Plan(shop, shop.kind().isFlowShop() ? PlanOrders.withReportedFirst(shop, changed) : changed, holds);
    }

    /** The time before which the operation is not to start; 0 if it is not held back. */
    public long holdOf(int operation) {
        return holds.length == 0 ? 0 : holds[operation];
    }

    public boolean hasHolds() {
        return holds.length > 0;
    }

    /** The plan with the operation held back until that time; 0 lets it go. In a no-wait shop that goes for its job. */
    public Plan withHold(int operation, long time) {
        if (time == 0 && !hasHolds()) {
            return this;
        }
        long[] changed = Arrays.copyOf(holds, shop.operationCount());
        if (shop.kind() == ShopKind.NO_WAIT) {
            shop.operationsOf(shop.jobOf(operation)).forEach(step -> changed[step] = 0);
        }
        changed[operation] = time;
        return withHolds(changed);
    }

    Plan withHolds(long[] times) {
        return new Plan(shop, orders, Arrays.stream(times).anyMatch(time -> time > 0) ? times.clone() : new long[0]);
    }

    private int[] orderOf(int resource) {
        if (!shop.kind().isFlowShop()) {
            return orders[resource];
        }
        return resource < shop.machineCount() ? orders[0] : new int[0];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan plan
                && Arrays.deepEquals(orders, plan.orders)
                && Arrays.equals(holds, plan.holds)
                && shop.equals(plan.shop);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(orders);
    }

    @Override
    public String toString() {
        return shop.name() + Arrays.deepToString(orders);
    }
}
