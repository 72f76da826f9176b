package shopbench.solvers.jobshop;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.search.Run;

/** Orders of all a job shop's operations in which each job's steps keep their turn. */
public final class OperationOrders {
    private OperationOrders() {}

    /** A schedule's operations in an order that respects its machines too. */
    public static int[] of(Schedule schedule) {
        // Only operations that take no time can tie, and between those either way round gives the same times or better.
        return Permutations.sortedBy(
                schedule.shop().operationCount(), operation -> schedule.start(operation) + schedule.end(operation));
    }

    /** The order of the run's best plan, which at first is its starting schedule. */
    public static Optional<int[]> ofBest(Run run) {
        return run.bestPlan().map(Schedule::of).map(OperationOrders::of);
    }

    public static int[] random(Shop shop, RandomGenerator random) {
        return inJobOrder(shop, Permutations.random(shop.operationCount(), random));
    }

    /** Reads operations as a permutation with repetition: a job's k-th mention is its k-th step (section 7.4.2). */
    public static int[] inJobOrder(Shop shop, int[] operations) {
        int[] stepsDone = new int[shop.jobCount()];
        int[] order = new int[operations.length];
        for (int place = 0; place < order.length; place++) {
            int job = shop.jobOf(operations[place]);
            order[place] = shop.firstOperation(job) + stepsDone[job]++;
        }
        return order;
    }

    /** Tells the run of a schedule that a search has built, which it keeps if it is the best. */
    public static void offer(Run run, long makespan, Supplier<int[]> order) {
        run.offer(makespan, () -> Plan.ofOperationOrder(run.shop(), order.get()));
        run.visit(makespan);
    }
}
