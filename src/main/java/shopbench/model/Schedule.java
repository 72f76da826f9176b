package shopbench.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A timed plan. It is immutable and always feasible, so undo and the hand-over between threads just keep one. */
public final class Schedule {
    private final Plan plan;
    private final Timetable times;
    private final long makespan;
    private final long flowtime;
    private final long tardiness;

    /** For trial timings within this package; what leaves it has gone through {@link #of}. */
    Schedule(Plan plan, Timetable times) {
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
            late += job.weight() * Math.max(0, end - job.due().orElse(end));
        }
        makespan = lastEnd;
        flowtime = inShop;
        tardiness = late;
    }

    /** Starts every operation as early as the plan allows, and has the checker judge the result. */
    public static Schedule of(Plan plan) {
        Timing times = Timing.of(plan)
                .orElseThrow(() -> new Refusal("The machines' orders wait for each other in a circle, so the plan"
                        + " cannot be carried out. Keep each job's steps in their order."));
        List<String> faults = Checker.faultsOf(plan, times);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("The timing gave an infeasible schedule: " + faults.get(0));
        }
        return new Schedule(plan, times);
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

    public long start(int operation) {
        return times.start(operation);
    }

    public long end(int operation) {
        return times.end(operation);
    }

    /** How long the operation waits for its machine after its job is ready for it. */
    public long waitBefore(int operation) {
        boolean first = shop().stepOf(operation) == 0;
        return start(operation)
                - (first ? shop().jobs().get(shop().jobOf(operation)).release() : end(operation - 1));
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

    /** The share of all machine time up to the makespan that is spent working, from 0 to 1. */
    public double utilisation() {
        long work = 0;
        for (int operation = 0; operation < shop().operationCount(); operation++) {
            work += shop().duration(operation, machine(operation));
        }
        return makespan == 0 ? 0 : work / ((double) makespan * shop().machineCount());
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
