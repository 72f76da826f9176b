package shopbench.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;

/**
 * How one machine spends its open time, from the present to the end of the schedule.
 *
 * @param queueing the open time that operations wait for it, added up
 */
public record MachineLoad(int machine, int operations, long open, long work, long setups, long queueing) {
    /** The less open time to spare, the higher. */
    public static final Comparator<MachineLoad> BY_PRESSURE =
            Comparator.comparingDouble(MachineLoad::busyShare).thenComparingLong(MachineLoad::queueing);

    public static List<MachineLoad> allOf(Schedule schedule) {
        return IntStream.range(0, schedule.shop().machineCount())
                .mapToObj(machine -> of(schedule, machine))
                .toList();
    }

    public static MachineLoad bottleneck(List<MachineLoad> loads) {
        return Collections.max(loads, BY_PRESSURE);
    }

    private static MachineLoad of(Schedule schedule, int machine) {
        OpenHours hours = schedule.shop().rules().hours(machine);
        long now = schedule.shop().now();
        LongBinaryOperator ahead = (from, to) -> hours.between(Math.max(now, from), Math.max(now, to));
        int operations = 0;
        long work = 0;
        long setups = 0;
        long queueing = 0;
        for (int place = 0; place < schedule.plan().lengthOn(machine); place++) {
            int operation = schedule.plan().operationAt(machine, place);
            long start = schedule.start(operation);
            operations += schedule.end(operation) > now || start >= now ? 1 : 0;
            work += ahead.applyAsLong(start, schedule.end(operation));
            setups += ahead.applyAsLong(schedule.setupStart(operation), start);
            queueing += ahead.applyAsLong(start - schedule.waitBefore(operation), start);
        }
        return new MachineLoad(machine, operations, ahead.applyAsLong(0, schedule.makespan()), work, setups, queueing);
    }

    /** Work and setups as a share of the open time, from 0 to 1. */
    public double busyShare() {
        return open == 0 ? 0 : (double) (work + setups) / (double) open;
    }
}
