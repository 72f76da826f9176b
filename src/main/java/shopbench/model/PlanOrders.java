package shopbench.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Makes a job shop's orders, one for each resource, from one order of all its operations, and refuses what does not fit the shop. */
final class PlanOrders {
    private PlanOrders() {}

    static int[][] of(Shop shop, int[] operations, IntUnaryOperator machineOf, IntUnaryOperator operatorOf) {
        if (shop.kind().isFlowShop()) {
            throw new Refusal("A flow shop's plan is one order of the jobs. Name each job once.");
        }
        if (operations.length != shop.operationCount()) {
            throw new Refusal("The plan has " + operations.length + " operations, but the shop has "
                    + shop.operationCount() + ".");
        }
        boolean[] seen = new boolean[operations.length];
        int[] lengths = new int[shop.resourceCount()];
        int[] people = new int[shop.has(Feature.OPERATORS) ? operations.length : 0];
        int[] open = shop.progress().isEmpty()
                ? operations
                : Arrays.stream(operations)
                        .filter(operation -> !shop.progress().has(operation))
                        .toArray();
        for (int operation : open) {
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
            if (people.length > 0) {
                people[operation] = asAResource(shop, operation, machine, operatorOf.applyAsInt(operation));
                if (people[operation] != WorkRules.NONE) {
                    lengths[people[operation]]++;
                }
            }
        }
        int[][] orders = Arrays.stream(lengths).mapToObj(int[]::new).toArray(int[][]::new);
        for (int place = open.length - 1; place >= 0; place--) {
            int operation = open[place];
            int machine = machineOf.applyAsInt(operation);
            orders[machine][--lengths[machine]] = operation;
            if (people.length > 0 && people[operation] != WorkRules.NONE) {
                orders[people[operation]][--lengths[people[operation]]] = operation;
            }
        }
        return orders;
    }

    /** Whatever the orders say, reported work comes first: on its own resources, or in a flow shop with its whole job. */
    static int[][] withReportedFirst(Shop shop, int[][] orders) {
        if (shop.progress().isEmpty()) {
            return orders;
        }
        if (shop.kind().isFlowShop()) {
            return new int[][] {
                IntStream.concat(
                                shop.progress().jobsUnderWay().stream().mapToInt(Integer::intValue),
                                Arrays.stream(orders[0]))
                        .distinct()
                        .toArray()
            };
        }
        return IntStream.range(0, orders.length)
                .mapToObj(resource -> withReportedFirst(shop, resource, Arrays.stream(orders[resource])))
                .toArray(int[][]::new);
    }

    static int[] withReportedFirst(Shop shop, int resource, IntStream operations) {
        Progress progress = shop.progress();
        return (progress.isEmpty()
                        ? operations
                        : IntStream.concat(
                                progress.on(resource), operations.filter(operation -> !progress.has(operation))))
                .toArray();
    }

    private static int asAResource(Shop shop, int operation, int machine, int operator) {
        if (!shop.operation(operation).alternativeOn(machine).orElseThrow().allows(operator)) {
            throw new Refusal("The plan does not give " + shop.describe(operation) + " an operator who may attend it.");
        }
        return operator == WorkRules.NONE ? operator : shop.resourceOf(operator);
    }

    /** Refuses an order that does not name each job as often as expected. */
    static void checkCounts(Shop shop, int[] mentions, IntUnaryOperator expected) {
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
}
