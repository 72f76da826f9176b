package shopbench.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The judge of every schedule. It shares no code with the timing or the solvers, so that a fault in them cannot hide
 * itself. The plan's orders spare it sorting: it is enough that each operation follows the one before it there.
 */
final class Checker {
    private final Plan plan;
    private final Timetable times;
    private final Shop shop;
    private final List<String> faults = new ArrayList<>();
    private final Map<List<Object>, PlainCalendar> calendars = new HashMap<>();
    private final IdentityHashMap<Resource, PlainCalendar> calendarOf = new IdentityHashMap<>();
    private final Map<Integer, Actual> reported = new HashMap<>();
    private final long lastEnd;

    private Checker(Plan plan, Timetable times) {
        this.plan = plan;
        this.times = times;
        shop = plan.shop();
        long latest = 0;
        for (int operation = 0; operation < shop.operationCount(); operation++) {
            latest = Math.max(latest, times.end(operation));
        }
        lastEnd = latest;
        shop.progress().actuals().forEach(actual -> reported.put(actual.operation(), actual));
    }

    /** Every rule that the times break, in words. */
    static List<String> faultsOf(Plan plan, Timetable times) {
        Checker checker = new Checker(plan, times);
        RouteChecker routes = new RouteChecker(checker.shop, times, checker.reported, checker::fault);
        for (int job = 0; job < checker.shop.jobCount(); job++) {
            routes.checkJob(job);
        }
        for (int machine = 0; machine < checker.shop.machineCount(); machine++) {
            checker.checkMachine(machine);
        }
        checker.checkOperators();
        checker.checkPins();
        checker.checkReported();
        return checker.faults;
    }

    /** A flow shop's plan has one order for all machines, so this also holds the schedule to a permutation. */
    private void checkMachine(int index) {
        Machine machine = shop.machines().get(index);
        boolean plain = machine.shifts().isEmpty()
                && machine.downtime().isEmpty()
                && shop.operators().isEmpty();
        int before = -1;
        for (int operation : turnsOn(index)) {
            if (isReported(operation)) {
                before = operation;
                continue;
            }
            if (times.machine(operation) != index) {
                fault(operation, "is not on " + machine.name() + ", where the plan has it");
            }
            if (!plain) {
                checkWork(operation, index);
            } else if (times.end(operation) - times.start(operation) != shop.duration(operation, index)) {
                fault(operation, "does not last as long as its work takes");
            }
            if (before >= 0 && !machine.unlimited() && times.start(operation) < times.end(before)) {
                fault(operation, "starts on " + machine.name() + " before " + shop.describe(before) + " has ended");
            }
            before = operation;
        }
        if (!machine.setups().isEmpty()) {
            checkSetups(index);
        }
    }

    private boolean isReported(int operation) {
        return !reported.isEmpty() && reported.containsKey(operation);
    }

    /** Of the reported work, only what lets go of the resource last; then the open work. */
    private int[] turnsOn(int resource) {
        if (reported.isEmpty()) {
            return plan.operationsOn(resource).toArray();
        }
        return IntStream.concat(
                        plan
                                .operationsOn(resource)
                                .filter(this::isReported)
                                .boxed()
                                .max(Comparator.<Integer>comparingLong(operation -> resource < shop.machineCount()
                                                ? times.end(operation)
                                                : times.attendedEnd(operation))
                                        .thenComparing(Comparator.naturalOrder()))
                                .stream()
                                .mapToInt(Integer::intValue),
                        plan.operationsOn(resource).filter(operation -> !isReported(operation)))
                .toArray();
    }

    private void checkReported() {
        reported.forEach((operation, actual) -> {
            if (times.machine(operation) != actual.machine()
                    || times.start(operation) != actual.start()
                    || times.end(operation) != actual.end().orElse(times.end(operation))) {
                fault(operation, "is not where it was reported");
            } else if (actual.end().isEmpty()
                    && times.end(operation) < shop.now() + actual.remaining().orElse(0)) {
                fault(operation, "ends before its remaining work can");
            }
        });
    }

    /** The attended part counts the time in which machine and operator are both there, and the rest the machine's. */
    private void checkWork(int operation, int machine) {
        Alternative work = shop.operation(operation).alternativeOn(machine).orElseThrow();
        int operator = times.operator(operation);
        if (operator < 0 ? !work.operators().isEmpty() : !work.operators().contains(operator)) {
            fault(operation, "lacks an operator who may attend it");
            return;
        }
        PlainCalendar calendar = calendarOf(shop.machines().get(machine));
        long start = times.start(operation);
        long end = times.end(operation);
        long attended = operator < 0 ? 0 : work.setupOnly() ? work.setupTime() : work.duration();
        long alone = operator < 0 ? start : times.attendedEnd(operation);
        long rest = work.duration() - attended;
        if (operator >= 0) {
            PlainCalendar person = calendarOf(shop.operators().get(operator));
            if (calendar.openBetween(start, alone, person) != attended) {
                fault(operation, "is not attended for as long as it must be");
            } else if (calendar.openBetween(start, start + 1, person) + calendar.openBetween(alone - 1, alone, person)
                    < 2) {
                fault(operation, "starts or ends while its operator is away");
            }
        }
        if (calendar.openBetween(alone, end) != rest || (rest == 0 && end != alone)) {
            fault(operation, "does not last as long as its work takes");
        } else if (rest > 0 && calendar.openBetween(start, start + 1) + calendar.openBetween(end - 1, end) < 2) {
            fault(operation, "starts or ends while its machine is closed");
        } else if (shop.operation(operation).whole() && start >= shop.now() && end - start > work.duration()) {
            fault(operation, "pauses, but must be done whole");
        }
    }

    private PlainCalendar calendarOf(Resource resource) {
        return calendarOf.computeIfAbsent(
                resource,
                own -> calendars.computeIfAbsent(
                        List.of(own.shifts(), own.overtime(), own.downtime()),
                        alike -> new PlainCalendar(own, shop.scale(), lastEnd)));
    }

    private void checkOperators() {
        BitSet listed = new BitSet();
        for (int operator = 0; operator < shop.operators().size(); operator++) {
            int before = -1;
            for (int operation : turnsOn(shop.resourceOf(operator))) {
                listed.set(operation, times.operator(operation) == operator);
                if (before >= 0 && times.start(operation) < times.attendedEnd(before)) {
                    fault(
                            operation,
                            "starts while " + shop.operators().get(operator).name() + " still attends "
                                    + shop.describe(before));
                }
                before = operation;
            }
        }
        for (int operation = 0; !shop.operators().isEmpty() && operation < shop.operationCount(); operation++) {
            if (times.operator(operation) >= 0 && !listed.get(operation) && !isReported(operation)) {
                fault(operation, "has another operator than the plan gives it");
            }
        }
    }

    private void checkSetups(int machine) {
        PlainCalendar calendar = calendarOf(shop.machines().get(machine));
        Map<List<String>, Long> setups = new HashMap<>();
        shop.machines()
                .get(machine)
                .setups()
                .forEach(setup -> setups.put(List.of(setup.from(), setup.to()), setup.duration()));
        int[] turns = turnsOn(machine);
        for (int place = 1; place < turns.length; place++) {
            int before = turns[place - 1];
            int operation = turns[place];
            if (calendar.openBetween(Math.max(0, times.end(before)), times.start(operation))
                    < setup(setups, before, operation)) {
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
            if (times.start(pin.operation()) != pin.start()
                    || times.machine(pin.operation()) != pin.machine()
                    || times.operator(pin.operation()) != pin.operator()) {
                fault(pin.operation(), "is not where it is pinned");
            }
        }
        for (int operation = 0; shop.now() > 0 && operation < shop.operationCount(); operation++) {
            if (!pinned.get(operation) && !isReported(operation) && times.start(operation) < shop.now()) {
                fault(operation, "starts in the past");
            }
        }
    }

    private void fault(int operation, String what) {
        faults.add(shop.describe(operation) + " " + what);
    }
}
