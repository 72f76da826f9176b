package shopbench.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
        checker.checkPins();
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
    private void checkMachine(int index) {
        Machine machine = shop.machines().get(index);
        boolean plain = machine.shifts().isEmpty()
                && machine.downtime().isEmpty()
                && machine.setups().isEmpty();
        int before = -1;
        for (int place = 0; place < plan.lengthOn(index); place++) {
            int operation = plan.operationAt(index, place);
            if (times.machine(operation) != index) {
                fault(operation, "is not on " + machine.name() + ", where the plan has it");
            }
            if (plain && times.end(operation) - times.start(operation) != shop.duration(operation, index)) {
                fault(operation, "does not last as long as its work takes");
            }
            if (before >= 0 && times.start(operation) < times.end(before)) {
                fault(operation, "starts on " + machine.name() + " before " + shop.describe(before) + " has ended");
            }
            before = operation;
        }
        if (!plain && before >= 0) {
            checkOpenTime(index, new PlainCalendar(machine, shop.scale(), times.end(before)));
        }
    }

    private void checkOpenTime(int machine, PlainCalendar calendar) {
        Map<List<String>, Long> setups = new HashMap<>();
        shop.machines()
                .get(machine)
                .setups()
                .forEach(setup -> setups.put(List.of(setup.from(), setup.to()), setup.duration()));
        for (int place = 0; place < plan.lengthOn(machine); place++) {
            int operation = plan.operationAt(machine, place);
            long start = times.start(operation);
            long end = times.end(operation);
            long duration = shop.duration(operation, machine);
            if (calendar.openBetween(start, end) != duration || (duration == 0 && end != start)) {
                fault(operation, "does not last as long as its work takes");
            } else if (duration > 0
                    && calendar.openBetween(start, start + 1) + calendar.openBetween(end - 1, end) < 2) {
                fault(operation, "starts or ends while its machine is closed");
            } else if (shop.operation(operation).whole() && start >= shop.now() && end - start > duration) {
                fault(operation, "pauses, but must be done whole");
            }
            int before = place == 0 ? -1 : plan.operationAt(machine, place - 1);
            if (before >= 0
                    && !setups.isEmpty()
                    && calendar.openBetween(times.end(before), start) < setup(setups, before, operation)) {
                fault(operation, "leaves no time for the setup after " + shop.describe(before));
            }
        }
    }

    private long setup(Map<List<String>, Long> setups, int before, int operation) {
        String from = shop.jobs().get(shop.jobOf(before)).family();
        String to = shop.jobs().get(shop.jobOf(operation)).family();
        long general = from.equals(to)
                ? 0
                : setups.getOrDefault(
                        List.of(from, Setup.ANY_OTHER),
                        setups.getOrDefault(
                                List.of(Setup.ANY_OTHER, to),
                                setups.getOrDefault(List.of(Setup.ANY_OTHER, Setup.ANY_OTHER), 0L)));
        return setups.getOrDefault(List.of(from, to), general);
    }

    private void checkPins() {
        BitSet pinned = new BitSet();
        for (Pin pin : shop.pins()) {
            pinned.set(pin.operation());
            if (times.start(pin.operation()) != pin.start() || times.machine(pin.operation()) != pin.machine()) {
                fault(pin.operation(), "is not where it is pinned");
            }
        }
        for (int operation = 0; shop.now() > 0 && operation < shop.operationCount(); operation++) {
            if (!pinned.get(operation) && times.start(operation) < shop.now()) {
                fault(operation, "starts in the past");
            }
        }
    }

    private void fault(int operation, String what) {
        faults.add(shop.describe(operation) + " " + what);
    }
}
