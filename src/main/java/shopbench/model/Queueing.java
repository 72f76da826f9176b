package shopbench.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.LongBinaryOperator;

/**
 * What fills the time between an operation's being ready and its start. The parts add up to that time.
 *
 * @param ahead the jobs that its machine does meanwhile
 * @param closed the time in which the machine is closed
 * @param attending the jobs that its operator attends while the machine stands free
 * @param operatorAway the time in which the machine is open and free, and the operator is not in
 * @param idle the time in which both are there and free
 * @param idleBefore the operation that ends the machine's longest such time
 */
record Queueing(
        List<Integer> ahead,
        long busy,
        long setups,
        long closed,
        List<Integer> attending,
        long operatorBusy,
        long operatorAway,
        long idle,
        int idleBefore) {

    /** Goes back through the machine's turns, and through the operator's in the gaps between them. */
    static Queueing of(Schedule schedule, int operation) {
        OpenHours hours = schedule.shop().rules().hours(schedule.machine(operation));
        OpenHours together = schedule.shop().rules().hours(schedule.mode(operation));
        long from = schedule.readyAt(operation);
        long to = schedule.start(operation);
        LongBinaryOperator within = (begin, end) -> hours.between(Math.max(from, begin), Math.max(from, end));
        Deque<Integer> ahead = new ArrayDeque<>();
        Deque<Integer> attending = new ArrayDeque<>();
        long busy = 0;
        long setups = within.applyAsLong(schedule.setupStart(operation), to);
        long operatorBusy = 0;
        long operatorAway = 0;
        long idle = 0;
        long longestIdle = 0;
        int idleBefore = operation;
        int attended = schedule.previousWithOperator(operation);
        for (int next = operation; ; next = schedule.previousOnMachine(next)) {
            int before = schedule.previousOnMachine(next);
            long gapFrom = Math.max(from, before == WorkRules.NONE ? 0 : schedule.end(before));
            long gapTo = Math.max(gapFrom, schedule.setupStart(next));
            long free = together.between(gapFrom, gapTo);
            operatorAway += hours.between(gapFrom, gapTo) - free;
            while (attended != WorkRules.NONE && schedule.attendedEnd(attended) > gapFrom) {
                long begin = Math.max(gapFrom, schedule.start(attended));
                long taken = together.between(begin, Math.max(begin, Math.min(gapTo, schedule.attendedEnd(attended))));
                if (taken > 0) {
                    attending.addFirst(schedule.shop().jobOf(attended));
                }
                operatorBusy += taken;
                free -= taken;
                if (schedule.start(attended) < gapFrom) {
                    break;
                }
                attended = schedule.previousWithOperator(attended);
            }
            idle += free;
            if (free > longestIdle) {
                longestIdle = free;
                idleBefore = next;
            }
            if (before == WorkRules.NONE || schedule.end(before) <= from) {
                break;
            }
            ahead.addFirst(schedule.shop().jobOf(before));
            busy += within.applyAsLong(schedule.start(before), schedule.end(before));
            setups += within.applyAsLong(schedule.setupStart(before), schedule.start(before));
        }
        return new Queueing(
                ahead.stream().distinct().toList(),
                busy,
                setups,
                to - from - hours.between(from, to),
                attending.stream().distinct().toList(),
                operatorBusy,
                operatorAway,
                idle,
                idleBefore);
    }

    long forOperator() {
        return operatorBusy + operatorAway;
    }

    long forMachine() {
        return busy + setups + idle;
    }
}
