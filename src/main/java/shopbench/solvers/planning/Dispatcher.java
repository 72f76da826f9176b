package shopbench.solvers.planning;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import shopbench.model.Alternative;
import shopbench.model.Pin;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.Timelines;
import shopbench.model.WorkRules;

/** Plays a job shop through in time. Whenever a machine is free, the rule picks from its queue: a non-delay schedule. */
final class Dispatcher {
    private static final int NO_OPERATION = -1;

    /** At this time an operation becomes ready, or, with no operation, a machine looks at its queue. */
    private record Moment(long time, int operation, int machine) implements Comparable<Moment> {
        /** Arrivals come before the machines' choices at the same time: as an unsigned number, -1 is the largest. */
        @Override
        public int compareTo(Moment other) {
            int byOperation = operation == other.operation
                    ? machine - other.machine
                    : Integer.compareUnsigned(operation, other.operation);
            return time == other.time ? byOperation : Long.compare(time, other.time);
        }
    }

    private final Queue<Moment> moments = new PriorityQueue<>();
    private final List<WaitingLine> queues;
    private final Shop shop;
    private final WorkRules rules;
    private final Timelines lines;
    private final boolean[] awake;
    private final long[] bookedUntil;

    Dispatcher(Priorities priorities) {
        shop = priorities.work().shop();
        rules = shop.rules();
        lines = new Timelines(shop);
        awake = new boolean[shop.machineCount()];
        bookedUntil = new long[shop.machineCount()];
        queues = IntStream.range(0, shop.machineCount())
                .mapToObj(machine -> new WaitingLine(priorities, machine))
                .toList();
    }

    /** No rule can promise to get a job to its pin in time, so the steps before pins stay where this schedule has them. */
    void keepStepsBeforePins(Schedule feasible) {
        for (Pin pin : shop.pins()) {
            for (int step = shop.firstOperation(shop.jobOf(pin.operation())); step < pin.operation(); step++) {
                if (!lines.isBooked(step)) {
                    lines.book(step, feasible.machine(step), feasible.start(step));
                }
            }
        }
    }

    /** Nothing, if interrupted. */
    Optional<Plan> plan(BooleanSupplier interrupted) {
        for (int job = 0; job < shop.jobCount(); job++) {
            shop.operationsOf(job)
                    .filter(operation -> !lines.isBooked(operation))
                    .findFirst()
                    .ifPresent(operation -> moments.add(new Moment(
                            Math.max(
                                    rules.notBefore(operation),
                                    shop.stepOf(operation) == 0 ? 0 : lines.end(operation - 1)),
                            operation,
                            0)));
        }
        while (!moments.isEmpty()) {
            if (interrupted.getAsBoolean()) {
                return Optional.empty();
            }
            Moment moment = moments.remove();
            if (moment.operation() == NO_OPERATION) {
                startNext(moment.machine(), moment.time());
            } else {
                enqueue(moment.operation(), moment.time());
            }
        }
        return Optional.of(lines.toPlan());
    }

    /** Among alternatives, the operation joins the queue that would be through with it first. */
    private void enqueue(int operation, long now) {
        ToLongFunction<Alternative> end =
                option -> rules.end(option.machine(), Math.max(now, bookedUntil[option.machine()]), option.duration());
        Alternative chosen = Collections.min(shop.operation(operation).alternatives(), Comparator.comparingLong(end));
        int machine = chosen.machine();
        bookedUntil[machine] = end.applyAsLong(chosen);
        queues.get(machine).add(operation, now);
        if (!awake[machine]) {
            wake(machine, now);
        }
    }

    /** A closed machine chooses when it opens, among all that have come by then. */
    private void wake(int machine, long time) {
        awake[machine] = true;
        moments.add(new Moment(rules.hours(machine).nextOpen(time), NO_OPERATION, machine));
    }

    private void startNext(int machine, long now) {
        if (queues.get(machine).isEmpty()) {
            awake[machine] = false;
            return;
        }
        int operation = queues.get(machine).take(now);
        long end = lines.book(operation, machine, lines.earliestStart(operation, machine, now));
        bookedUntil[machine] = Math.max(bookedUntil[machine], end);
        wake(machine, end);
        if (operation < shop.lastOperation(shop.jobOf(operation))) {
            moments.add(new Moment(end, operation + 1, 0));
        }
    }
}
