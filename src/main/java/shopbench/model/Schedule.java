package shopbench.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A timed plan. It is immutable and always feasible, so undo and the hand-over between threads just keep one. */
public final class Schedule {
    private final Plan plan;
    private final Timing times;
    private final long makespan;
    private final long flowtime;
    private final long tardiness;
    /** Made when first asked for, because most schedules never are. */
    private volatile int @Nullable [] previousOnMachine;

    /** For trial timings within this package; what leaves it has gone through the checker. */
    Schedule(Plan plan, Timing times) {
        this.plan = plan;
        this.times = times;
        long lastEnd = 0;
        long inShop = 0;
        long late = 0;
        for (int index = 0; index < plan.shop().jobCount(); index++) {
            Job job = plan.shop().jobs().get(index);
            long end = times.end(plan.shop().lastOperation(index));
            lastEnd = Math.max(lastEnd, end);
            inShop += end - job.release();
            late += job.weight() * job.latenessAt(end);
        }
        makespan = lastEnd;
        flowtime = inShop;
        tardiness = late;
    }

    /** Starts every operation as early as the plan allows, and has the checker judge the result. */
    public static Schedule of(Plan plan) {
        Timing times = new Timing(plan);
        if (!times.isFeasible()) {
            throw new Refusal(times.obstacle());
        }
        return checked(plan, times);
    }

    /** As {@link #of}, but nothing if the plan has a circle or breaks a pin. */
    public static Optional<Schedule> ifFeasible(Plan plan) {
        return Timing.of(plan).map(times -> checked(plan, times));
    }

    private static Schedule checked(Plan plan, Timing times) {
        List<String> faults = Checker.faultsOf(plan, times);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("The timing gave an infeasible schedule: " + faults.get(0));
        }
        return new Schedule(plan, times);
    }

    /** The same times, from a plan that holds back only what would else start earlier. */
    Schedule withoutIdleHolds() {
        return plan.hasHolds()
                ? new Schedule(
                        plan.withHolds(IntStream.range(0, shop().operationCount())
                                .mapToLong(operation -> isHeld(operation) ? start(operation) : 0)
                                .toArray()),
                        times)
                : this;
    }

    public Plan plan() {
        return plan;
    }

    public Shop shop() {
        return plan.shop();
    }

    public int machine(int operation) {
        return times.machine(operation);
    }

    public String machineName(int operation) {
        return shop().machines().get(machine(operation)).name();
    }

    /** When its own work starts, after any setup. */
    public long start(int operation) {
        return times.start(operation);
    }

    public long end(int operation) {
        return times.end(operation);
    }

    /** The closed time between its start and its end. */
    public long pause(int operation) {
        return end(operation) - start(operation) - shop().duration(operation, machine(operation));
    }

    /** Whether there is a deliberate gap before it. */
    public boolean isHeld(int operation) {
        return times.isHeld(operation);
    }

    /** The operation before it on its machine, or {@link WorkRules#NONE}. */
    public int previousOnMachine(int operation) {
        int[] previous = previousOnMachine;
        if (previous == null) {
            previous = new int[shop().operationCount()];
            for (int machine = 0; machine < shop().machineCount(); machine++) {
                for (int place = 0; place < plan.lengthOn(machine); place++) {
                    previous[plan.operationAt(machine, place)] =
                            place == 0 ? WorkRules.NONE : plan.operationAt(machine, place - 1);
                }
            }
            previousOnMachine = previous;
        }
        return previous[operation];
    }

    /** The open time that its setup takes. */
    public long setup(int operation) {
        return shop().rules().setup(machine(operation), previousOnMachine(operation), operation);
    }

    /** The latest that its setup can begin; its own start if it has none. */
    public long setupStart(int operation) {
        return shop().rules().hours(machine(operation)).latestStart(start(operation), setup(operation));
    }

    /** All operations by their starts, each after those that it waits for. */
    public int[] operationsByStart() {
        return times.operationsByStart();
    }

    /** How long the operation waits for its machine after its job is ready for it. */
    public long waitBefore(int operation) {
        boolean first = shop().stepOf(operation) == 0;
        return start(operation)
                - (first ? shop().jobs().get(shop().jobOf(operation)).release() : end(operation - 1));
    }

    /** How long after its due date the job ends; 0 if it is on time or has none. */
    public long lateness(int job) {
        return shop().jobs().get(job).latenessAt(end(shop().lastOperation(job)));
    }

    /** The late jobs, the costliest first. */
    public List<Integer> lateJobs() {
        return IntStream.range(0, shop().jobCount())
                .filter(job -> lateness(job) > 0)
                .boxed()
                .sorted(Comparator.comparingLong(job -> -shop().jobs().get(job).weight() * lateness(job)))
                .toList();
    }

    public long makespan() {
        return makespan;
    }

    public long flowtime() {
        return flowtime;
    }

    /** The sum of weight times the time past the due date. */
    public long tardiness() {
        return tardiness;
    }

    /** The share of all open machine time up to the makespan that is spent working, from 0 to 1. */
    public double utilisation() {
        long work = 0;
        for (int operation = 0; operation < shop().operationCount(); operation++) {
            work += shop().duration(operation, machine(operation));
        }
        double open = IntStream.range(0, shop().machineCount())
                .mapToDouble(machine -> (double) shop().rules().hours(machine).between(0, makespan))
                .sum();
        return open == 0 ? 0 : (double) work / open;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schedule schedule && plan.equals(schedule.plan);
    }

    @Override
    public int hashCode() {
        return plan.hashCode();
    }

    @Override
    public String toString() {
        return plan.toString();
    }
}
