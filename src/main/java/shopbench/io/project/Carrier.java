package shopbench.io.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.StepIndex;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.Tables;
import shopbench.model.Booking;
import shopbench.model.Fit;
import shopbench.model.FlowRound;
import shopbench.model.Objective;
import shopbench.model.Replanning;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.model.WorkRules;

/** Takes schedules over to edited tables. An operation is known by its job and its step's number there. */
final class Carrier {
    private final TableEdit edit;
    private final ShopBuilder built;
    private final StepIndex oldSteps;
    private final StepIndex newSteps;
    private final Map<String, Integer> newMachines = new HashMap<>();
    private final Map<String, Integer> newOperators = new HashMap<>();

    Carrier(Tables before, List<TimeScale> scales, TableEdit edit) {
        this.edit = edit;
        built = ShopBuilder.build(edit.tables(), scales);
        oldSteps = new StepIndex(before);
        newSteps = new StepIndex(built.tables());
        IntStream.range(0, built.shop().machineCount())
                .forEach(machine ->
                        newMachines.put(built.shop().machines().get(machine).name(), machine));
        built.shop().operators().forEach(operator -> newOperators.put(operator.name(), newOperators.size()));
    }

    ShopBuilder built() {
        return built;
    }

    Fit retimed(Schedule schedule) {
        return Fit.of(built.shop(), nowOf(schedule), bookings(schedule));
    }

    Fit repaired(Schedule schedule) {
        return Replanning.repair(built.shop(), nowOf(schedule), built.now(), bookings(schedule));
    }

    /** From the tables' present. Where keeping the turns would leave machines waiting, other work goes ahead if that is better. */
    Fit progressed(Schedule schedule, Objective objective) {
        long now = built.now();
        List<Booking> bookings = bookings(schedule).stream()
                .map(booking -> booking.start() < now ? booking.with(Booking.Firmness.TURN) : booking)
                .toList();
        Fit inTurn = Fit.of(built.shop(), now, bookings);
        if (built.shop().kind().isFlowShop()) {
            return inTurn;
        }
        FlowRound flow = new FlowRound(inTurn.schedule());
        bookings.forEach(booking -> flow.wanting(
                booking.operation(), Math.min(booking.start(), inTurn.schedule().start(booking.operation()))));
        return flow.schedule()
                .filter(round -> objective.of(round) < objective.of(inTurn.schedule()))
                .map(round -> new Fit(round, inTurn.brokenPins()))
                .orElse(inTurn);
    }

    /** A shop with progress always has one. */
    private long nowOf(Schedule schedule) {
        return schedule.shop().now() == 0
                ? built.shop().now()
                : Math.max(
                        0,
                        schedule.shop()
                                .scale()
                                .carry(schedule.shop().now(), built.shop().scale()));
    }

    private List<Booking> bookings(Schedule schedule) {
        Shop old = schedule.shop();
        List<Booking> carried = new ArrayList<>();
        for (Booking booking : Booking.allOf(schedule)) {
            String job = old.jobs().get(old.jobOf(booking.operation())).name();
            int operation = newSteps.operationOf(
                    edit.renames().job(job), edit.renames().step(job, oldSteps.stepOf(booking.operation())));
            int machine = successor(
                    newMachines, schedule.machineName(booking.operation()), booking.machine(), old.machineCount());
            int operator = successor(
                    newOperators,
                    schedule.operatorName(booking.operation()),
                    booking.operator(),
                    old.operators().size());
            if (operation != WorkRules.NONE) {
                Booking moved = new Booking(
                        operation,
                        machine,
                        old.scale().carry(booking.start(), built.shop().scale()),
                        booking.firmness(),
                        operator);
                carried.add(
                        machine == WorkRules.NONE && booking.firmness() == Booking.Firmness.PINNED
                                ? moved.with(Booking.Firmness.HELD)
                                : moved);
            }
        }
        return carried;
    }

    /** One whose name is gone was renamed if there are still as many. Another Count makes Lathe 1 of Lathe, or the reverse. */
    private static int successor(Map<String, Integer> now, String name, int index, int countBefore) {
        Integer same = now.get(name);
        if (same != null || name.isEmpty() || countBefore == now.size()) {
            return same != null ? same : index;
        }
        return now.getOrDefault(
                name.endsWith(" 1") ? name.substring(0, name.length() - 2) : name + " 1", WorkRules.NONE);
    }
}
