package shopbench;

import java.util.Comparator;
import shopbench.model.Alternative;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** The best schedule of a tiny shop, from every order and every choice of machines. */
public final class BruteForce {
    private final Shop shop;
    private final Comparator<Schedule> quality;
    private final int[] order;
    private final int[] machines;
    private final int[] stepsDone;
    private Schedule best;

    private BruteForce(Problem problem) {
        shop = problem.shop();
        quality = Comparator.comparingLong(problem.objective()::of).thenComparingLong(Schedule::makespan);
        order = new int[shop.kind().isFlowShop() ? shop.jobCount() : shop.operationCount()];
        machines = new int[shop.operationCount()];
        stepsDone = new int[shop.jobCount()];
    }

    public static Schedule best(Problem problem) {
        BruteForce search = new BruteForce(problem);
        search.extend(0);
        return search.best;
    }

    private void extend(int length) {
        if (length == order.length) {
            Plan plan = shop.kind().isFlowShop()
                    ? Plan.ofJobOrder(shop, order)
                    : Plan.ofOperationOrder(shop, order, operation -> machines[operation]);
            Schedule.ifFeasible(plan)
                    .filter(schedule -> best == null || quality.compare(schedule, best) < 0)
                    .ifPresent(schedule -> best = schedule);
            return;
        }
        for (int job = 0; job < shop.jobCount(); job++) {
            int operation = shop.firstOperation(job) + stepsDone[job];
            if (operation <= (shop.kind().isFlowShop() ? shop.firstOperation(job) : shop.lastOperation(job))) {
                stepsDone[job]++;
                order[length] = shop.kind().isFlowShop() ? job : operation;
                for (Alternative option : shop.operation(operation).alternatives()) {
                    machines[operation] = option.machine();
                    if (shop.kind().isFlowShop() || length == 0 || !repeatsAnotherOrder(order[length - 1], operation)) {
                        extend(length + 1);
                    }
                }
                stepsDone[job]--;
            }
        }
    }

    /** Neighbours that share neither job nor machine give the same plan either way round. */
    private boolean repeatsAnotherOrder(int before, int operation) {
        return shop.jobOf(before) > shop.jobOf(operation) && machines[before] != machines[operation];
    }
}
