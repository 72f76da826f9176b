package shopbench.solvers.planning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import shopbench.model.Job;
import shopbench.model.Objective;
import shopbench.model.Problem;

/**
 * What the local searches minimise, kept up as the jobs' ends change: the objective, and a little of those ends and of the
 * makespan. Most moves leave the objective itself unchanged, and the rest tells those that make room from those that use
 * it up. The changes since the last {@link #keep} can be taken back.
 */
final class Costs {
    /** What a tick of one job's end counts for. */
    private static final double GUIDE = 0.05;

    /** Where late jobs are counted, one costs as much as so many usual delays, and up to as much again the later it is. */
    private static final double DELAYS_FOR_A_LATE_JOB = 2;

    private static final long NO_DUE_DATE = Long.MAX_VALUE / 2;

    private final Objective objective;
    private final long[] countsFrom;
    private final long[] weights;
    private final double endShare;
    private final double makespanShare;
    private final double usualWork;

    private final long[] ends;
    private final long[] keptEnds;
    private final int[] changed;
    private final BitSet isChanged = new BitSet();
    private int changes;
    private long sum;
    private long keptSum;
    private double rise;
    private long makespan;
    private long keptMakespan;
    private long maxLateness;
    private long keptMaxLateness;

    /** @param usualWork how long a usual operation takes on the clock */
    Costs(Problem problem, double usualWork) {
        this.usualWork = usualWork;
        objective = problem.objective();
        List<Job> jobs = problem.shop().jobs();
        countsFrom = jobs.stream()
                .mapToLong(job -> objective.isAboutDueDates() ? job.due().orElse(NO_DUE_DATE) : job.release())
                .toArray();
        weights = jobs.stream()
                .mapToLong(job -> switch (objective) {
                    case MAKESPAN, MAX_LATENESS -> 0;
                    case FLOWTIME -> 1;
                    case TARDINESS, LATE_JOBS -> job.weight();
                })
                .toArray();
        boolean summed = objective != Objective.MAKESPAN && objective != Objective.MAX_LATENESS;
        endShare = summed ? GUIDE : Math.max(GUIDE, 0.5 / jobs.size());
        makespanShare = objective == Objective.MAKESPAN ? 1 : 5 * GUIDE;
        ends = new long[jobs.size()];
        keptEnds = new long[ends.length];
        changed = new int[ends.length];
    }

    /** What a usual operation's delay of a usual job costs. Temperatures are in proportion to it. */
    double ofAUsualDelay() {
        return usualWork * Math.max(1, Arrays.stream(weights).average().orElse(1));
    }

    /** Starts afresh from those ends. */
    void reset(IntToLongFunction endOfJob) {
        Arrays.setAll(ends, endOfJob);
        System.arraycopy(ends, 0, keptEnds, 0, ends.length);
        sum = IntStream.range(0, ends.length)
                .mapToLong(job -> partOfSum(job, ends[job]))
                .sum();
        findPeaks();
        keep();
    }

    void setEnd(int job, long end) {
        if (!isChanged.get(job)) {
            isChanged.set(job);
            changed[changes++] = job;
        }
        sum += partOfSum(job, end) - partOfSum(job, ends[job]);
        rise += pressure(job, end) - pressure(job, ends[job]);
        ends[job] = end;
    }

    private long partOfSum(int job, long end) {
        long past = Math.max(0, end - countsFrom[job]);
        return weights[job] * (objective == Objective.LATE_JOBS ? Long.signum(past) : past);
    }

    private double pressure(int job, long end) {
        double own = (double) partOfSum(job, end);
        if (objective == Objective.LATE_JOBS && own > 0) {
            double past = (double) (end - countsFrom[job]);
            own *= DELAYS_FOR_A_LATE_JOB * usualWork * (1 + past / (past + DELAYS_FOR_A_LATE_JOB * usualWork));
        }
        return own + endShare * (double) end;
    }

    /** Whether the first job is more worth helping than the second. */
    boolean isCostlier(int first, int second) {
        long dearer = objective == Objective.MAX_LATENESS
                ? (ends[first] - countsFrom[first]) - (ends[second] - countsFrom[second])
                : partOfSum(first, ends[first]) - partOfSum(second, ends[second]);
        return dearer > 0 || (dearer == 0 && ends[first] > ends[second]);
    }

    /** The change so far, without that in the makespan and the greatest lateness. */
    double riseSoFar() {
        return rise;
    }

    /** Keeps the changes if the cost rises by at most the allowance, and else takes them back. */
    boolean settle(double allowance) {
        boolean peakHasMoved = false;
        for (int index = 0; index < changes; index++) {
            int job = changed[index];
            peakHasMoved |= keptEnds[job] == keptMakespan
                    || (objective == Objective.MAX_LATENESS && keptEnds[job] - countsFrom[job] == keptMaxLateness);
            raisePeaks(job);
        }
        if (peakHasMoved) {
            findPeaks();
        }
        boolean kept =
                rise + makespanShare * (double) (makespan - keptMakespan) + (double) (maxLateness - keptMaxLateness)
                        <= allowance;
        if (kept) {
            keep();
        } else {
            undo();
        }
        return kept;
    }

    private void findPeaks() {
        makespan = 0;
        maxLateness = Long.MIN_VALUE;
        for (int job = 0; job < ends.length; job++) {
            raisePeaks(job);
        }
        maxLateness = maxLateness == Long.MIN_VALUE ? 0 : maxLateness;
    }

    private void raisePeaks(int job) {
        makespan = Math.max(makespan, ends[job]);
        if (objective == Objective.MAX_LATENESS && countsFrom[job] != NO_DUE_DATE) {
            maxLateness = Math.max(maxLateness, ends[job] - countsFrom[job]);
        }
    }

    private void keep() {
        keptSum = sum;
        keptMakespan = makespan;
        keptMaxLateness = maxLateness;
        copyChanged(ends, keptEnds);
    }

    void undo() {
        sum = keptSum;
        makespan = keptMakespan;
        maxLateness = keptMaxLateness;
        copyChanged(keptEnds, ends);
    }

    private void copyChanged(long[] from, long[] to) {
        for (; changes > 0; changes--) {
            to[changed[changes - 1]] = from[changed[changes - 1]];
        }
        isChanged.clear();
        rise = 0;
    }

    long value() {
        return switch (objective) {
            case MAKESPAN -> makespan;
            case MAX_LATENESS -> maxLateness;
            case FLOWTIME, TARDINESS, LATE_JOBS -> sum;
        };
    }

    long tieBreak() {
        return objective.tieBreak(makespan);
    }
}
