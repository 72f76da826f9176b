package shopbench.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shopbench.model.Job;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Progress;
import shopbench.model.Replanning;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.Status;
import shopbench.model.WorkRules;

/**
 * A shop with progress, restated as the work that is still open, so that no solver need know of progress.
 */
final class OpenWork implements Restatement {
    private final Problem original;
    private final Shop shop;
    private final Progress progress;
    private final Schedule known;
    private final List<Integer> openJobs;
    private final OpenShop work;
    private final Problem problem;

    private OpenWork(Problem original, Schedule known, List<Integer> openJobs) {
        this.original = original;
        this.known = known;
        this.openJobs = openJobs;
        shop = original.shop();
        progress = shop.progress();
        work = new OpenShop(known, openJobs);
        problem = new Problem(work.shop(), original.objective());
    }

    /** Nothing, if there is nothing left to decide. In a flow shop, the jobs that are under way have their turns already. */
    static Optional<OpenWork> of(Problem problem, Schedule known) {
        Shop shop = problem.shop();
        List<Integer> open = IntStream.range(0, shop.jobCount())
                .filter(job -> shop.kind().isFlowShop()
                        ? known.statusOfJob(job) == Status.PLANNED
                        : !shop.operationsOf(job).allMatch(shop.progress()::has))
                .boxed()
                .toList();
        return open.isEmpty()
                ? Optional.empty()
                : Optional.of(new OpenWork(problem, Replanning.closeGaps(known, operation -> true), open));
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Plan fromOriginal(Plan plan) {
        Shop open = problem.shop();
        if (shop.kind().isFlowShop()) {
            return Plan.ofJobOrder(
                    open,
                    IntStream.concat(
                                    IntStream.range(openJobs.size(), open.jobCount()),
                                    Arrays.stream(plan.jobOrder())
                                            .map(job -> Collections.binarySearch(openJobs, job))
                                            .filter(job -> job >= 0))
                            .toArray());
        }
        Schedule schedule = Schedule.of(plan);
        return Plan.ofModes(
                open,
                IntStream.concat(
                                IntStream.range(0, open.operationCount())
                                        .filter(operation -> work.originOf(operation) == WorkRules.NONE),
                                Arrays.stream(schedule.operationsByStart())
                                        .map(work::numberOf)
                                        .filter(operation -> operation != WorkRules.NONE))
                        .toArray(),
                operation -> work.originOf(operation) == WorkRules.NONE
                        ? open.rules().modes(operation).get(0)
                        : schedule.mode(work.originOf(operation)));
    }

    /** Work of no length passes downtime, and so may miss a pin in the original. Such a plan is of no use. */
    @Override
    public Plan toOriginal(Plan plan) {
        Plan carried;
        if (shop.kind().isFlowShop()) {
            carried = Plan.ofJobOrder(
                    shop,
                    IntStream.concat(
                                    progress.jobsUnderWay().stream().mapToInt(Integer::intValue),
                                    Arrays.stream(plan.jobOrder())
                                            .filter(job -> job < openJobs.size())
                                            .map(openJobs::get))
                            .toArray());
        } else {
            Schedule schedule = Schedule.of(plan);
            carried = Plan.ofModes(
                    shop,
                    IntStream.concat(
                                    progress.operations(),
                                    Arrays.stream(schedule.operationsByStart())
                                            .map(work::originOf)
                                            .filter(operation -> operation != WorkRules.NONE))
                            .toArray(),
                    operation ->
                            progress.has(operation) ? known.mode(operation) : schedule.mode(work.numberOf(operation)));
        }
        return shop.pins().isEmpty() || Schedule.ifFeasible(carried).isPresent() ? carried : known.plan();
    }

    /** A job shop's is a relaxation, whose sums lack the jobs that are no longer open and the time before the new releases. */
    @Override
    public void passBound(long bound, Run run) {
        boolean onlyOfTheStandIns = original.objective() == Objective.MAKESPAN && bound <= work.lastBusy();
        if (shop.kind().isFlowShop()
                || onlyOfTheStandIns
                || (original.objective() == Objective.MAX_LATENESS
                        && !problem.shop().hasDueDates())) {
            return;
        }
        run.raiseBound(bound
                + IntStream.range(0, shop.jobCount())
                        .mapToLong(this::shareLeftOut)
                        .sum());
    }

    private long shareLeftOut(int index) {
        Job job = shop.jobs().get(index);
        int open = Collections.binarySearch(openJobs, index);
        return switch (original.objective()) {
            case MAKESPAN, MAX_LATENESS -> 0;
            case FLOWTIME ->
                (open < 0
                                ? known.endOfJob(index)
                                : problem.shop().jobs().get(open).release())
                        - job.release();
            case TARDINESS -> open < 0 ? job.weight() * known.lateness(index) : 0;
            case LATE_JOBS -> open < 0 && known.lateness(index) > 0 ? job.weight() : 0;
        };
    }
}
