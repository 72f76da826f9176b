package shopbench.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A timed plan. It is immutable and always feasible, so undo and the hand-over between threads just keep one. */
public final class Schedule {
    private final Plan plan;
    private final Timing times;
    private final long makespan;
    private final long flowtime;
    private final long tardiness;
    private final long lateWeight;
    private final long maxLateness;
    // Made when first asked for, because most schedules never are.
    private volatile int @Nullable [] previousOnMachine;
    private volatile int @Nullable [] previousWithOperator;

    /** For trial timings within this package; what leaves it has gone through the checker. */
    Schedule(Plan plan, Timing times) {
        this.plan = plan;
        this.times = times;
        long lastEnd = 0;
        long inShop = 0;
        long late = 0;
        long weights = 0;
        long latest = Long.MIN_VALUE;
        for (int index = 0; index < plan.shop().jobCount(); index++) {
            Job job = plan.shop().jobs().get(index);
            long end = times.endOfJob(index);
            lastEnd = Math.max(lastEnd, end);
            inShop += end - job.release();
            late += job.weight() * job.latenessAt(end);
            weights += job.latenessAt(end) > 0 ? job.weight() : 0;
            latest = job.due().isEmpty()
                    ? latest
                    : Math.max(latest, end - job.due().getAsLong());
        }
        makespan = lastEnd;
        flowtime = inShop;
        tardiness = late;
        lateWeight = weights;
        maxLateness = latest == Long.MIN_VALUE ? 0 : latest;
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
    public Schedule withoutIdleHolds() {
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

    /** An index into the shop's operators, or {@link WorkRules#NONE}. */
    public int operator(int operation) {
        return times.operator(operation);
    }

    /** Empty if nobody attends. */
    public String operatorName(int operation) {
        return operator(operation) == WorkRules.NONE
                ? ""
                : shop().operators().get(operator(operation)).name();
    }

    /** What it takes on its machine. */
    public Alternative alternative(int operation) {
        return isReported(operation)
                ? shop().progress().work(operation)
                : shop().operation(operation).alternativeOn(machine(operation)).orElseThrow();
    }

    private boolean isReported(int operation) {
        return shop().progress().has(operation);
    }

    /** Done once all its steps are, and started once any is reported. */
    public Status statusOfJob(int job) {
        Progress progress = shop().progress();
        return shop().operationsOf(job).allMatch(progress::isDone)
                ? Status.DONE
                : shop().operationsOf(job).anyMatch(progress::has) ? Status.STARTED : Status.PLANNED;
    }

    public Mode mode(int operation) {
        return times.mode(operation);
    }

    /** When its own work starts: after any changeover, and with its setup time. */
    public long start(int operation) {
        return times.start(operation);
    }

    public long end(int operation) {
        return times.end(operation);
    }

    /** When its operator is free again; its start, if it has none. */
    public long attendedEnd(int operation) {
        return times.attendedEnd(operation);
    }

    /** When it lets go of one of its resources. */
    public long endOn(int resource, int operation) {
        return resource == machine(operation) ? end(operation) : attendedEnd(operation);
    }

    /** When its setup time is over; its start, if it has none or is reported. */
    public long setupTimeEnd(int operation) {
        long setupTime = alternative(operation).setupTime();
        return setupTime == 0 || isReported(operation)
                ? start(operation)
                : shop().rules().hours(mode(operation)).end(start(operation), setupTime);
    }

    /** The stretches in which its work advances. Of the past, only the start and the end are known. */
    public Stream<OpenHours.Stretch> stretchesOf(int operation) {
        WorkRules rules = shop().rules();
        long from = plannedFrom(operation);
        long alone = Math.max(from, attendedEnd(operation));
        return Stretches.merged(Stream.of(
                                Stream.of(new OpenHours.Stretch(start(operation), from))
                                        .filter(past -> past.to() > past.from()),
                                rules.hours(mode(operation)).stretches(from, alone),
                                rules.hours(machine(operation)).stretches(alone, end(operation)))
                        .flatMap(stretches -> stretches))
                .stream();
    }

    /** From when its times are the plan's, and not what was reported. */
    private long plannedFrom(int operation) {
        return !isReported(operation)
                ? start(operation)
                : shop().progress().isDone(operation) ? end(operation) : Math.max(start(operation), shop().now());
    }

    /** The work that it has left. Unless it is reported, that is all. */
    public long remaining(int operation) {
        return isReported(operation)
                ? shop().progress().remaining(operation)
                : mode(operation).duration();
    }

    /** When the job's last wait ends. */
    public long endOfJob(int job) {
        return times.endOfJob(job);
    }

    /** The step that decides when the job ends. */
    public int lastToEnd(int job) {
        return latestOf(shop().precedences().lastSteps(job), endOfJob(job));
    }

    /** When its job is released and all that it waits for is done, waits included. */
    public long readyAt(int operation) {
        return times.readyAt(operation);
    }

    /** The step of its job or of a part that decides {@link #readyAt}, or {@link WorkRules#NONE} if the release does. */
    public int awaited(int operation) {
        return latestOf(shop().precedences().predecessors().of(operation), readyAt(operation));
    }

    private int latestOf(IntStream operations, long time) {
        return operations
                .filter(operation -> end(operation) + shop().precedences().waitAfter(operation) == time)
                .findFirst()
                .orElse(WorkRules.NONE);
    }

    /** The closed time between its start and its end. */
    public long pause(int operation) {
        return end(operation) - plannedFrom(operation) - remaining(operation);
    }

    /** Whether there is a deliberate gap before it. */
    public boolean isHeld(int operation) {
        return times.isHeld(operation);
    }

    /** The operation before it on its machine, or {@link WorkRules#NONE}. An unlimited machine has no turns. */
    public int previousOnMachine(int operation) {
        int[] previous = previousOnMachine;
        if (previous == null) {
            previous = plan.neighbours(0, shop().machineCount(), -1);
            previousOnMachine = previous;
        }
        return previous[operation];
    }

    /** The operation that its operator attends before it, or {@link WorkRules#NONE}. */
    public int previousWithOperator(int operation) {
        int[] previous = previousWithOperator;
        if (previous == null) {
            previous = plan.neighbours(shop().machineCount(), shop().resourceCount(), -1);
            previousWithOperator = previous;
        }
        return previous[operation];
    }

    /** The open time that its changeover takes. */
    public long setup(int operation) {
        return isReported(operation)
                ? 0
                : shop().rules().setup(machine(operation), previousOnMachine(operation), operation);
    }

    /** The latest that its changeover can begin; its own start if it has none. */
    public long setupStart(int operation) {
        return shop().rules().hours(machine(operation)).latestStart(start(operation), setup(operation));
    }

    /** All operations by their starts, each after those that it waits for. */
    public int[] operationsByStart() {
        return times.operationsByStart();
    }

    /** How long the operation waits for its machine and operator after its job is ready for it. */
    public long waitBefore(int operation) {
        return start(operation) - readyAt(operation);
    }

    /** How long after its due date the job ends; 0 if it is on time or has none. */
    public long lateness(int job) {
        return shop().jobs().get(job).latenessAt(endOfJob(job));
    }

    /** The late jobs, the costliest first. */
    public List<Integer> lateJobs() {
        int[] late = IntStream.range(0, shop().jobCount())
                .filter(job -> lateness(job) > 0)
                .toArray();
        return Arrays.stream(Permutations.sortedBy(
                        late.length, place -> -shop().jobs().get(late[place]).weight() * lateness(late[place])))
                .mapToObj(place -> late[place])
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

    /** The weights of the late jobs, summed. */
    public long lateWeight() {
        return lateWeight;
    }

    /** The most by which a job ends after its due date. It is negative if all end early, and 0 if none has one. */
    public long maxLateness() {
        return maxLateness;
    }

    /** The share of all open machine time up to the makespan that is spent working, from 0 to 1. Outside processes do not count. */
    public double utilisation() {
        long work = 0;
        for (int operation = 0; operation < shop().operationCount(); operation++) {
            work += shop().isUnlimited(machine(operation)) ? 0 : mode(operation).duration();
        }
        double open = IntStream.range(0, shop().machineCount())
                .filter(machine -> !shop().isUnlimited(machine))
                .mapToDouble(machine -> (double) shop().rules().hours(machine).between(0, makespan))
                .sum();
        // Reported work may have been done outside the shifts.
        return open == 0 ? 0 : Math.min(1, (double) work / open);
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
