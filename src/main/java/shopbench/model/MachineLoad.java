package shopbench.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How one machine or operator spends its open time, from the present to the end of the schedule.
 *
 * @param machine its number among the shop's resources
 * @param setups the changeovers; setup time counts as work
 * @param queueing the open time that operations wait for it, added up
 */
public record MachineLoad(int machine, int operations, long open, long work, long setups, long queueing) {
    /** The less open time to spare, the higher. */
    public static final Comparator<MachineLoad> BY_PRESSURE =
            Comparator.comparingDouble(MachineLoad::busyShare).thenComparingLong(MachineLoad::queueing);

    /** The machines, and then the operators. Outside processes have no load, since they never run out of time. */
    public static List<MachineLoad> allOf(Schedule schedule) {
        return IntStream.range(0, schedule.shop().resourceCount())
                .filter(resource -> !schedule.shop().isUnlimited(resource))
                .mapToObj(resource -> of(schedule, resource))
                .toList();
    }

    /** Of one or more. */
    public static MachineLoad bottleneck(List<MachineLoad> loads) {
        return Collections.max(loads, BY_PRESSURE);
    }

    /** Nothing, if the shop has only outside processes. */
    public static Optional<MachineLoad> bottleneckOf(Schedule schedule) {
        return allOf(schedule).stream().max(BY_PRESSURE);
    }

    private static MachineLoad of(Schedule schedule, int resource) {
        WorkRules rules = schedule.shop().rules();
        OpenHours hours = rules.hours(resource);
        long now = schedule.shop().now();
        boolean isMachine = resource < schedule.shop().machineCount();
        int operations = 0;
        long work = 0;
        long setups = 0;
        long queueing = 0;
        for (int place = 0; place < schedule.plan().lengthOn(resource); place++) {
            int operation = schedule.plan().operationAt(resource, place);
            long start = schedule.start(operation);
            long end = schedule.endOn(resource, operation);
            long alone = schedule.attendedEnd(operation);
            operations +=
                    (end > now || start >= now) && !schedule.shop().progress().isDone(operation) ? 1 : 0;
            Mode mode = schedule.mode(operation);
            work += schedule.shop().progress().isDone(operation)
                    ? 0
                    : start >= now && !schedule.shop().progress().has(operation)
                            ? (isMachine ? mode.duration() : mode.attended())
                            : ahead(rules.hours(mode), now, start, alone) + ahead(hours, now, alone, end);
            setups += isMachine ? ahead(hours, now, schedule.setupStart(operation), start) : 0;
            queueing += ahead(hours, now, schedule.readyAt(operation), start);
        }
        return new MachineLoad(resource, operations, ahead(hours, now, 0, schedule.makespan()), work, setups, queueing);
    }

    private static long ahead(OpenHours hours, long now, long from, long to) {
        return to <= Math.max(now, from) ? 0 : hours.between(Math.max(now, from), to);
    }

    public String nameIn(Shop shop) {
        return shop.resource(machine).name();
    }

    /** Work and setups as a share of the open time, from 0 to 1. */
    public double busyShare() {
        return open == 0 ? 0 : (double) (work + setups) / (double) open;
    }
}
