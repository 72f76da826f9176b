package shopbench.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The judge of every schedule. It shares no code with the timing or the solvers, so that a fault in them cannot hide
 * itself. The plan's orders spare it sorting: it is enough that each operation follows the one before it there.
 */
final class Checker {
    private final Plan plan;
    private final Timetable times;
    private final Shop shop;
    private final List<String> faults = new ArrayList<>();

    private Checker(Plan plan, Timetable times) {
        this.plan = plan;
        this.times = times;
        shop = plan.shop();
    }

    /** Every rule that the times break, in words. */
    static List<String> faultsOf(Plan plan, Timetable times) {
        Checker checker = new Checker(plan, times);
        for (int job = 0; job < checker.shop.jobCount(); job++) {
            checker.checkJob(job);
        }
        for (int machine = 0; machine < checker.shop.machineCount(); machine++) {
            checker.checkMachine(machine);
        }
        return checker.faults;
    }

    private void checkJob(int job) {
        long ready = shop.jobs().get(job).release();
        for (int operation = shop.firstOperation(job); operation <= shop.lastOperation(job); operation++) {
            boolean first = operation == shop.firstOperation(job);
            if (times.start(operation) < ready) {
                fault(operation, first ? "starts before its job is released" : "starts before the step before it ends");
            } else if (!first && shop.kind() == ShopKind.NO_WAIT && times.start(operation) > ready) {
                fault(operation, "waits, in a no-wait shop");
            }
            ready = times.end(operation);
        }
    }

    /** A flow shop's plan has one order for all machines, so this also holds the schedule to a permutation. */
    private void checkMachine(int machine) {
        String name = shop.machines().get(machine).name();
        int before = -1;
        for (int place = 0; place < plan.lengthOn(machine); place++) {
            int operation = plan.operationAt(machine, place);
            if (times.machine(operation) != machine) {
                fault(operation, "is not on " + name + ", where the plan has it");
            }
            if (times.end(operation) - times.start(operation) != shop.duration(operation, machine)) {
                fault(operation, "does not last as long as its work takes");
            }
            if (before >= 0 && times.start(operation) < times.end(before)) {
                fault(operation, "starts on " + name + " before " + shop.describe(before) + " has ended");
            }
            before = operation;
        }
    }

    private void fault(int operation, String what) {
        faults.add(shop.describe(operation) + " " + what);
    }
}
