package shopbench.solvers.planning;

import java.util.Arrays;
import java.util.List;
import shopbench.model.Job;
import shopbench.model.Objective;
import shopbench.model.Problem;

/**
 * What the local searches minimise: the objective, and a little of the jobs' ends and of the makespan. Most moves leave
 * the objective itself unchanged, and the rest tells those that make room from those that use it up.
 */
final class Costs {
    /** What a tick of one job's end counts for. */
    private static final double GUIDE = 0.05;

    private final Objective objective;
    private final long[] countsFrom;
    private final long[] weights;
    private final double endShare;
    private final double makespanShare;

    Costs(Problem problem) {
        objective = problem.objective();
        List<Job> jobs = problem.shop().jobs();
        countsFrom = jobs.stream()
                .mapToLong(job -> objective == Objective.TARDINESS ? job.due().orElse(Long.MAX_VALUE) : job.release())
                .toArray();
        weights = jobs.stream()
                .mapToLong(job -> switch (objective) {
                    case MAKESPAN -> 0;
                    case FLOWTIME -> 1;
                    case TARDINESS -> job.weight();
                })
                .toArray();
        endShare = objective == Objective.MAKESPAN ? Math.max(GUIDE, 0.5 / jobs.size()) : GUIDE;
        makespanShare = objective == Objective.MAKESPAN ? 1 : 5 * GUIDE;
    }

    /** The job's part of a sum objective. */
    long of(int job, long end) {
        return weights[job] * Math.max(0, end - countsFrom[job]);
    }

    long value(long sum, long makespan) {
        return objective == Objective.MAKESPAN ? makespan : sum;
    }

    long tieBreak(long makespan) {
        return objective.tieBreak(makespan);
    }

    /** From the changes in the sum, in the jobs' ends added up, and in the makespan. */
    double change(long sum, long ends, long makespan) {
        return sum + endShare * ends + makespanShare * makespan;
    }

    /** What a tick's delay of a usual job costs. Temperatures are in proportion to it. */
    double ofATick() {
        return Math.max(1, Arrays.stream(weights).average().orElse(1));
    }
}
