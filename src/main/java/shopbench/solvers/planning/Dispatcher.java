package shopbench.solvers.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import shopbench.model.Alternative;
import shopbench.model.Plan;
import shopbench.model.Shop;

/** Plays a job shop through in time. Whenever a machine is free, the rule picks from its queue: a non-delay schedule. */
final class Dispatcher {
    private static final int NO_OPERATION = -1;

    /** At this time an operation becomes ready, or, with no operation, a machine looks at its queue. */
    private record Moment(long time, int operation, int machine) {}

    private record Waiting(long priority, int operation) {}

    // Arrivals come before the machines' choices at the same time.
    private final Queue<Moment> moments = new PriorityQueue<>(Comparator.comparingLong(Moment::time)
            .thenComparing(moment -> moment.operation() == NO_OPERATION)
            .thenComparingInt(Moment::operation)
            .thenComparingInt(Moment::machine));
    private final List<Queue<Waiting>> queues = new ArrayList<>();
    private final Shop shop;
    private final RemainingWork work;
    private final Rule rule;
    private final RandomGenerator random;
    private final boolean[] awake;
    private final long[] bookedUntil;
    private final int[] machineOf;
    private final int[] started;
    private int startedCount;

    Dispatcher(RemainingWork work, Rule rule, RandomGenerator random) {
        this.work = work;
        this.rule = rule;
        this.random = random;
        shop = work.shop();
        awake = new boolean[shop.machineCount()];
        bookedUntil = new long[shop.machineCount()];
        machineOf = new int[shop.operationCount()];
        started = new int[shop.operationCount()];
        for (int machine = 0; machine < shop.machineCount(); machine++) {
            queues.add(new PriorityQueue<>(
                    Comparator.comparingLong(Waiting::priority).thenComparingInt(Waiting::operation)));
        }
    }

    /** Nothing, if interrupted. */
    Optional<Plan> plan(BooleanSupplier interrupted) {
        for (int job = 0; job < shop.jobCount(); job++) {
            moments.add(new Moment(shop.jobs().get(job).release(), shop.firstOperation(job), 0));
        }
        while (startedCount < started.length) {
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
        return Optional.of(Plan.ofOperationOrder(shop, started, operation -> machineOf[operation]));
    }

    /** Among alternatives, the operation joins the queue that would be through with it first. */
    private void enqueue(int operation, long now) {
        ToLongFunction<Alternative> end = option -> Math.max(now, bookedUntil[option.machine()]) + option.duration();
        Alternative chosen = Collections.min(shop.operation(operation).alternatives(), Comparator.comparingLong(end));
        int machine = chosen.machine();
        bookedUntil[machine] = end.applyAsLong(chosen);
        machineOf[operation] = machine;
        queues.get(machine).add(new Waiting(rule.priority(work, operation, now, random), operation));
        if (!awake[machine]) {
            awake[machine] = true;
            moments.add(new Moment(now, NO_OPERATION, machine));
        }
    }

    private void startNext(int machine, long now) {
        Waiting next = queues.get(machine).poll();
        if (next == null) {
            awake[machine] = false;
            return;
        }
        int operation = next.operation();
        long end = now + shop.duration(operation, machine);
        started[startedCount++] = operation;
        moments.add(new Moment(end, NO_OPERATION, machine));
        if (operation < shop.lastOperation(shop.jobOf(operation))) {
            moments.add(new Moment(end, operation + 1, 0));
        }
    }
}
