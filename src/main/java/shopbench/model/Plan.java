package shopbench.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The decisions of a schedule, without times: which machine does each operation, in what order, and
 * where a gap is left on purpose.
 *
 * <p>A plan is cheap to make and may be infeasible. {@link Schedule#of} times it and checks it.
 */
public final class Plan {
    private final Shop shop;
    // A flow shop has the one order that all machines share; a job shop has each machine's operations in turn.
    private final int[][] orders;

    /** For each operation, the time before which it is not to start. Empty if none is held back. */
    private final long[] holds;

    Plan(Shop shop, int[][] orders) {
        this(shop, orders, new long[0]);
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
        if (!shop.pins().isEmpty() || (shop.hasDueDates() && !shop.kind().isFlowShop())) {
            return Fit.of(
                            shop,
                            shop.now(),
                            shop.pins().stream()
                                    .map(pin -> new Booking(
                                            pin.operation(), pin.machine(), pin.start(), Booking.Firmness.PINNED))
                                    .toList())
                    .withAllPins()
                    .plan();
        }
        return shop.kind().isFlowShop()
                ? asListed(shop)
                : ofOperationOrder(shop, Permutations.sortedBy(shop.operationCount(), shop::stepOf));
    }

    /** Every machine takes the jobs in this order. */
    public static Plan ofJobOrder(Shop shop, int... order) {
        checkCounts(shop, order, job -> 1);
        if (shop.kind().isFlowShop()) {
            return new Plan(shop, new int[][] {order.clone()});
        }
        return ofOperationOrder(
                shop,
                Arrays.stream(order)
                        .flatMap(job -> IntStream.rangeClosed(shop.firstOperation(job), shop.lastOperation(job)))
                        .toArray());
    }

    /** A job shop's plan from a permutation with repetition: a job's k-th mention stands for its k-th operation. */
    public static Plan ofJobSequence(Shop shop, int... sequence) {
        checkCounts(shop, sequence, job -> shop.jobs().get(job).route().size());
        int[] stepsDone = new int[shop.jobCount()];
        int[] operations = new int[sequence.length];
        for (int place = 0; place < sequence.length; place++) {
            operations[place] = shop.firstOperation(sequence[place]) + stepsDone[sequence[place]]++;
        }
        return ofOperationOrder(shop, operations);
    }

    /** A job shop's plan in which each operation, in this order, joins the queue of its usual machine. */
    public static Plan ofOperationOrder(Shop shop, int[] operations) {
        return ofOperationOrder(shop, operations, shop::usualMachine);
    }

    /** A job shop's plan in which each operation, in this order, joins the queue of the machine chosen for it. */
    public static Plan ofOperationOrder(Shop shop, int[] operations, IntUnaryOperator machineOf) {
        if (shop.kind().isFlowShop()) {
            throw new Refusal("A flow shop's plan is one order of the jobs. Name each job once.");
        }
        if (operations.length != shop.operationCount()) {
            throw new Refusal("The plan has " + operations.length + " operations, but the shop has "
                    + shop.operationCount() + ".");
        }
        boolean[] seen = new boolean[operations.length];
        int[] lengths = new int[shop.machineCount()];
        for (int operation : operations) {
            int machine = machineOf.applyAsInt(operation);
            if (seen[operation]) {
                throw new Refusal("The plan has " + shop.describe(operation) + " twice.");
            }
            if (machine != shop.usualMachine(operation)
                    && shop.operation(operation).durationOn(machine).isEmpty()) {
                throw new Refusal("The plan puts " + shop.describe(operation) + " on a machine that cannot do it.");
            }
            seen[operation] = true;
            lengths[machine]++;
        }
        int[][] orders = Arrays.stream(lengths).mapToObj(int[]::new).toArray(int[][]::new);
        for (int place = operations.length - 1; place >= 0; place--) {
            int machine = machineOf.applyAsInt(operations[place]);
            orders[machine][--lengths[machine]] = operations[place];
        }
        return new Plan(shop, orders);
    }

    private static void checkCounts(Shop shop, int[] mentions, IntUnaryOperator expected) {
        int[] counts = new int[shop.jobCount()];
        for (int job : mentions) {
            if (job < 0 || job >= counts.length) {
                throw new Refusal("Job index " + job + " is not between 0 and " + (counts.length - 1) + ".");
            }
            counts[job]++;
        }
        for (int job = 0; job < counts.length; job++) {
            if (counts[job] != expected.applyAsInt(job)) {
                throw new Refusal("The order names job " + shop.jobs().get(job).name() + " " + times(counts[job])
                        + ". Name it " + times(expected.applyAsInt(job)) + ".");
            }
        }
    }

    private static String times(int count) {
        return count == 1 ? "once" : count + " times";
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

    /** The jobs from 1: a flow shop's order, or a job shop's permutation with repetition. Machine choices and gaps are left out. */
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

    /** How many operations the machine does. */
    public int lengthOn(int machine) {
        return orderOf(machine).length;
    }

    /** The operation that the machine does at that place, from 0. */
    public int operationAt(int machine, int place) {
        int entry = orderOf(machine)[place];
        return shop.kind().isFlowShop() ? shop.firstOperation(entry) + machine : entry;
    }

    /** Where the machine does the operation, or -1 if it does not. */
    public int placeOf(int machine, int operation) {
        for (int place = 0; place < lengthOn(machine); place++) {
            if (operationAt(machine, place) == operation) {
                return place;
            }
        }
        return -1;
    }

    /** The plan with one operation moved along its machine. In a flow shop its whole job moves. */
    public Plan shift(int machine, int from, int to) {
        int[] order = orderOf(machine).clone();
        Permutations.shift(order, from, to);
        int[][] changed = orders.clone();
        changed[shop.kind().isFlowShop() ? 0 : machine] = order;
        return new Plan(shop, changed, holds);
    }

    /** A job shop's plan with one operation at a place on another machine. */
    Plan transfer(int operation, int from, int to, int place) {
        int[][] changed = orders.clone();
        changed[from] =
                Arrays.stream(orders[from]).filter(other -> other != operation).toArray();
        changed[to] = IntStream.concat(Arrays.stream(orders[to]), IntStream.of(operation))
                .toArray();
        Permutations.shift(changed[to], orders[to].length, place);
        return new Plan(shop, changed, holds);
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

    private int[] orderOf(int machine) {
        return orders[shop.kind().isFlowShop() ? 0 : machine];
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
