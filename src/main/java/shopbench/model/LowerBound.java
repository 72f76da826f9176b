package shopbench.model;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The classical job and machine bounds. They hold for every kind of shop. */
public final class LowerBound {
    private LowerBound() {}

    /** No schedule has a lower value than this, in ticks. */
    public static long of(Problem problem) {
        return Math.max(byJobs(problem), byMachines(problem));
    }

    /** The value if no job ever queued. */
    public static long byJobs(Problem problem) {
        long[] ends = earliestEnds(problem.shop());
        return valueAt(problem, job -> problem.shop().precedences().endOfJob(job, ends));
    }

    /** The value if jobs queued at only one machine, work centre or set of operators, taken where that is worst. */
    public static long byMachines(Problem problem) {
        if (!problem.shop().progress().isEmpty()) {
            // Reported work need not have taken its time or its turn. A run bounds what is still open.
            return byJobs(problem);
        }
        return switch (problem.objective()) {
            case MAKESPAN -> new ResourceBound(problem.shop()).makespan();
            case FLOWTIME -> new ResourceBound(problem.shop()).flowtime();
            case MAX_LATENESS -> new ResourceBound(problem.shop()).maxLateness();
            case TARDINESS, LATE_JOBS -> 0;
        };
    }

    /** The objective if the jobs ended at those times. */
    static long valueAt(Problem problem, IntToLongFunction end) {
        List<Job> all = problem.shop().jobs();
        IntStream jobs = IntStream.range(0, all.size());
        IntToLongFunction lateness = job -> all.get(job).latenessAt(end.applyAsLong(job));
        return switch (problem.objective()) {
            case MAKESPAN -> jobs.mapToLong(end).max().orElse(0);
            case FLOWTIME ->
                jobs.mapToLong(job -> end.applyAsLong(job) - all.get(job).release())
                        .sum();
            case TARDINESS ->
                jobs.mapToLong(job -> all.get(job).weight() * lateness.applyAsLong(job))
                        .sum();
            case LATE_JOBS ->
                jobs.filter(job -> lateness.applyAsLong(job) > 0)
                        .mapToLong(job -> all.get(job).weight())
                        .sum();
            case MAX_LATENESS ->
                jobs.filter(job -> all.get(job).due().isPresent())
                        .mapToLong(
                                job -> end.applyAsLong(job) - all.get(job).due().orElseThrow())
                        .max()
                        .orElse(0);
        };
    }

    /** When each operation would end if its job and that job's parts had the shop to themselves. */
    static long[] earliestEnds(Shop shop) {
        long[] ends = new long[shop.operationCount()];
        for (int operation : shop.precedences().order()) {
            ends[operation] = earliestEnd(shop, operation, shop.precedences().readyAt(operation, ends));
        }
        return ends;
    }

    static long earliestEnd(Shop shop, int operation, long ready) {
        if (shop.progress().has(operation)) {
            return shop.progress().end(operation);
        }
        WorkRules rules = shop.rules();
        long earliest = Long.MAX_VALUE;
        for (Mode mode : rules.modes(operation)) {
            earliest = Math.min(earliest, rules.end(mode, rules.start(operation, mode, ready)));
        }
        return earliest;
    }
}
