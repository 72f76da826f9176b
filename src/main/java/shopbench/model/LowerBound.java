package shopbench.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The classical job and machine bounds. They hold for every kind of shop. */
public final class LowerBound {
    private LowerBound() {}

    /** No schedule has a lower value than this, in ticks. */
    public static long of(Problem problem) {
        return Math.max(byJobs(problem), byMachines(problem));
    }

    /** The value if no job ever waited. */
    public static long byJobs(Problem problem) {
        Shop shop = problem.shop();
        IntStream jobs = IntStream.range(0, shop.jobCount());
        return switch (problem.objective()) {
            case MAKESPAN -> jobs.mapToLong(job -> earliestEnd(shop, job)).max().orElse(0);
            case FLOWTIME ->
                jobs.mapToLong(job ->
                                earliestEnd(shop, job) - shop.jobs().get(job).release())
                        .sum();
            case TARDINESS ->
                jobs.mapToLong(job -> shop.jobs().get(job).weight()
                                * shop.jobs().get(job).latenessAt(earliestEnd(shop, job)))
                        .sum();
        };
    }

    /** When the job would end with the shop to itself. */
    static long earliestEnd(Shop shop, int job) {
        long ready = shop.jobs().get(job).release();
        for (int operation = shop.firstOperation(job); operation <= shop.lastOperation(job); operation++) {
            ready = earliestEnd(shop, operation, ready);
        }
        return ready;
    }

    static long earliestEnd(Shop shop, int operation, long ready) {
        WorkRules rules = shop.rules();
        long earliest = Long.MAX_VALUE;
        for (Alternative option : shop.operation(operation).alternatives()) {
            if (!rules.isPinned(operation) || rules.pinnedMachine(operation) == option.machine()) {
                long start = rules.start(operation, option.machine(), option.duration(), ready);
                earliest = Math.min(earliest, rules.end(option.machine(), start, option.duration()));
            }
        }
        return earliest;
    }

    /** The value if jobs waited at only one machine, taken for the machine where that is worst. */
    public static long byMachines(Problem problem) {
        Shop shop = problem.shop();
        List<List<Visit>> machines = visitsByMachine(shop);
        return switch (problem.objective()) {
            case MAKESPAN ->
                IntStream.range(0, shop.machineCount())
                        .mapToLong(machine -> machineMakespan(
                                machines.get(machine), shop.rules().hours(machine)))
                        .reduce((shop.totalTime() + shop.machineCount() - 1) / shop.machineCount(), Math::max);
            case TARDINESS -> 0;
            case FLOWTIME ->
                shop.totalTime()
                        + machines.stream()
                                .mapToLong(LowerBound::machineWaits)
                                .max()
                                .orElse(0);
        };
    }

    /** An operation that only one machine can do, with the least time that must pass before and after it. */
    private record Visit(int job, long head, long duration, long tail) {}

    private static List<List<Visit>> visitsByMachine(Shop shop) {
        List<List<Visit>> machines = Stream.<List<Visit>>generate(ArrayList::new)
                .limit(shop.machineCount())
                .toList();
        for (int index = 0; index < shop.jobCount(); index++) {
            Job job = shop.jobs().get(index);
            long head = job.release();
            long tail = job.totalTime();
            for (Operation operation : job.route()) {
                long duration = operation.shortestDuration();
                tail -= duration;
                if (operation.alternatives().size() == 1) {
                    machines.get(operation.alternatives().get(0).machine()).add(new Visit(index, head, duration, tail));
                }
                head += duration;
            }
        }
        return machines;
    }

    /** The machine waits for its first operation, does all its work, and its last job has still to finish. */
    private static long machineMakespan(List<Visit> visits, OpenHours hours) {
        return hours.end(
                        visits.stream().mapToLong(Visit::head).min().orElse(0),
                        visits.stream().mapToLong(Visit::duration).sum())
                + visits.stream().mapToLong(Visit::tail).min().orElse(0);
    }

    /** The least that jobs wait at one machine: even shortest first, it ends them later than they could end alone. */
    private static long machineWaits(List<Visit> visits) {
        Map<Integer, Visit> oneForEachJob = new HashMap<>();
        visits.forEach(visit -> oneForEachJob.putIfAbsent(visit.job(), visit));
        List<Visit> shortestFirst = new ArrayList<>(oneForEachJob.values());
        shortestFirst.sort(Comparator.comparingLong(Visit::duration));
        long time = visits.stream().mapToLong(Visit::head).min().orElse(0);
        long waits = 0;
        for (Visit visit : shortestFirst) {
            waits += time - visit.head();
            time += visit.duration();
        }
        return Math.max(0, waits);
    }
}
