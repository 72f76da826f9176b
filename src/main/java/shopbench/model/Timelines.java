package shopbench.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A job shop's machines while a plan is being built: the pins are booked, and other work goes into the time that is free. */
public final class Timelines {
    private final Shop shop;
    private final WorkRules rules;
    private final List<List<Integer>> lines;
    private final int[] machines;
    private final long[] starts;
    private final long[] ends;

    public Timelines(Shop shop) {
        this.shop = shop;
        rules = shop.rules();
        lines = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(shop.machineCount())
                .toList();
        machines = new int[shop.operationCount()];
        starts = new long[machines.length];
        ends = new long[machines.length];
        Arrays.fill(machines, WorkRules.NONE);
        shop.pins().forEach(pin -> book(pin.operation(), pin.machine(), pin.start()));
    }

    public boolean isBooked(int operation) {
        return machines[operation] != WorkRules.NONE;
    }

    public long end(int operation) {
        return ends[operation];
    }

    /** The first start at or after {@code time} that leaves room for the setups on both sides. */
    public long earliestStart(int operation, int machine, long time) {
        List<Integer> line = lines.get(machine);
        long duration = shop.duration(operation, machine);
        for (int place = endedBy(line, time); ; place++) {
            int before = place == 0 ? WorkRules.NONE : line.get(place - 1);
            long setUp = place == 0 ? 0 : rules.setUpAt(machine, before, ends[before], operation);
            long start = rules.start(operation, machine, duration, Math.max(time, setUp));
            if (place == line.size()
                    || rules.setUpAt(machine, operation, rules.end(machine, start, duration), line.get(place))
                            <= starts[line.get(place)]) {
                return start;
            }
        }
    }

    /** The machine that would be through with the operation first. */
    int quickestMachine(int operation, long time) {
        return Collections.min(
                        shop.operation(operation).alternatives(),
                        Comparator.comparingLong(option -> rules.end(
                                option.machine(), earliestStart(operation, option.machine(), time), option.duration())))
                .machine();
    }

    /** Books a start that is free, and returns the end. */
    public long book(int operation, int machine, long start) {
        machines[operation] = machine;
        starts[operation] = start;
        ends[operation] = rules.end(machine, start, shop.duration(operation, machine));
        List<Integer> line = lines.get(machine);
        line.add(endedBy(line, start), operation);
        return ends[operation];
    }

    private int endedBy(List<Integer> line, long time) {
        int low = 0;
        for (int high = line.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (ends[line.get(middle)] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The plan, once every operation is booked. */
    public Plan toPlan() {
        Plan lined = new Plan(
                shop,
                lines.stream()
                        .map(line -> line.stream().mapToInt(Integer::intValue).toArray())
                        .toArray(int[][]::new));
        return shop.pins().isEmpty() || !new Timing(lined).hasCircle() ? lined : withStepsInTurn();
    }

    /** Where a step is booked behind its job's pin, the pin gives way, so that the timing can say which one is broken. */
    private Plan withStepsInTurn() {
        long[] delayed = new long[starts.length];
        long[] middles = new long[starts.length];
        for (int operation = 0; operation < starts.length; operation++) {
            long start = Math.max(starts[operation], shop.stepOf(operation) == 0 ? 0 : delayed[operation - 1]);
            delayed[operation] = start + ends[operation] - starts[operation];
            middles[operation] = start + delayed[operation];
        }
        return Plan.ofOperationOrder(
                shop,
                Permutations.sortedBy(starts.length, operation -> middles[operation]),
                operation -> machines[operation]);
    }
}
