package shopbench.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.List;

/**
 * The judge of every schedule. It reads only machines, starts and ends, and shares no code with the timing or the
 * solvers, so that a fault in them cannot hide itself.
 */
final class Checker {
    private final Timetable times;
    private final Shop shop;
    private final List<String> faults = new ArrayList<>();

    private Checker(Timetable times) {
        this.times = times;
        shop = times.shop();
    }

    /** Every rule that the times break, in words. */
    static List<String> faultsOf(Timetable times) {
        Checker checker = new Checker(times);
        for (int job = 0; job < checker.shop.jobCount(); job++) {
            checker.checkJob(job);
        }
        // The checks across jobs take each operation's machine on trust.
        if (checker.faults.isEmpty()) {
            if (checker.shop.kind().isFlowShop()) {
                checker.checkCommonOrder();
            } else {
                checker.checkMachines();
            }
        }
        return checker.faults;
    }

    private void checkJob(int job) {
        long ready = shop.jobs().get(job).release();
        for (int operation = shop.firstOperation(job); operation <= shop.lastOperation(job); operation++) {
            checkDuration(operation);
            boolean first = operation == shop.firstOperation(job);
            if (times.start(operation) < ready) {
                fault(operation, first ? "starts before its job is released" : "starts before the step before it ends");
            } else if (!first && shop.kind() == ShopKind.NO_WAIT && times.start(operation) > ready) {
                fault(operation, "waits, in a no-wait shop");
            }
            ready = times.end(operation);
        }
    }

    private void checkDuration(int operation) {
        int machine = times.machine(operation);
        if (machine != shop.usualMachine(operation)
                && shop.operation(operation).durationOn(machine).isEmpty()) {
            fault(operation, "is on a machine that cannot do it");
        } else if (times.end(operation) - times.start(operation) != shop.duration(operation, machine)) {
            fault(operation, "does not last as long as its work takes");
        }
    }

    private void checkMachines() {
        List<Integer> operations = IntStream.range(0, shop.operationCount())
                .boxed()
                .sorted(Comparator.comparingInt(times::machine).thenComparing(this::compareInTime))
                .toList();
        for (int index = 1; index < operations.size(); index++) {
            int before = operations.get(index - 1);
            int after = operations.get(index);
            if (times.machine(before) == times.machine(after)) {
                checkFollows(before, after);
            }
        }
    }

    /** If one order serves every machine, it is the jobs' order in time, and neighbours in it never overlap. */
    private void checkCommonOrder() {
        List<Integer> firstOperations = IntStream.range(0, shop.jobCount())
                .mapToObj(shop::firstOperation)
                .sorted(this::compareJobsInTime)
                .toList();
        for (int index = 1; index < firstOperations.size(); index++) {
            int before = firstOperations.get(index - 1);
            int after = firstOperations.get(index);
            for (int step = 0; step < shop.machineCount(); step++) {
                checkFollows(before + step, after + step);
            }
        }
    }

    /** Later steps settle the order of jobs whose first steps take no time. */
    private int compareJobsInTime(int first, int second) {
        int order = 0;
        for (int step = 0; order == 0 && step < shop.machineCount(); step++) {
            order = compareInTime(first + step, second + step);
        }
        return order;
    }

    private int compareInTime(int first, int second) {
        int order = Long.compare(times.start(first), times.start(second));
        return order != 0 ? order : Long.compare(times.end(first), times.end(second));
    }

    private void checkFollows(int before, int after) {
        if (times.start(after) < times.end(before)) {
            String machine = shop.machines().get(times.machine(after)).name();
            fault(after, "starts on " + machine + " before " + shop.describe(before) + " has ended");
        }
    }

    private void fault(int operation, String what) {
        faults.add(shop.describe(operation) + " " + what);
    }
}
