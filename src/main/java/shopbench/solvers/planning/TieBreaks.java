package shopbench.solvers.planning;

import java.util.function.IntToLongFunction;
import shopbench.model.Job;
import shopbench.model.Objective;
import shopbench.model.Schedule;
import shopbench.search.Proof;
import shopbench.search.Run;
import shopbench.solvers.planning.cost.Goal;

/** Looks among the schedules of the best value for a shorter makespan, and then for fewer moved operations or a shorter flowtime. */
public final class TieBreaks {
    /** What is kept back for this while the value may still improve. */
    private static final double SHARE = 0.02;

    // Nothing proves the last tie-break, so it gets no more than this.
    private static final long MOST_STEPS_FOR_AN_OPERATION = 50;
    private static final double MOST_SECONDS = 1;

    private TieBreaks() {}

    /** Lets a method search until it has that proof or most of the budget is spent, and gives the rest to the tie-breaks. */
    public static void after(Run run, Proof enough, Runnable method) {
        run.until(enough, () -> run.mainLeg(1 - SHARE, method));
        run.until(Proof.NONE_WILL_DO, () -> {
            if (!run.isOver()) {
                settle(run);
            }
        });
    }

    private static void settle(Run run) {
        Pursuit pursuit = new Pursuit(run, 1);
        Goal objective = pursuit.objective();
        run.offer(run.bestSchedule());
        if (run.objective().isAboutDueDates()) {
            run.status("shortening the makespan");
            run.until(
                    Proof.OF_THE_MAKESPAN_TOO,
                    () -> run.leg(
                            run.isProved() ? 0.9 : 0.5,
                            Long.MAX_VALUE,
                            Double.POSITIVE_INFINITY,
                            () -> pursuit.follow(objective.next(Objective.MAKESPAN, deadlines(run, Goal.NEVER)))));
        }
        run.leg(1, MOST_STEPS_FOR_AN_OPERATION * run.shop().operationCount(), MOST_SECONDS, () -> {
            if (run.replanned().isPresent()) {
                run.status("moving work back");
                new Restoration(run, run.replanned().get()).search();
            } else if (run.objective() == Objective.FLOWTIME) {
                run.status("shortening the makespan");
                pursuit.polish(objective);
            } else {
                run.status("shortening the flowtime");
                pursuit.polish(objective.next(
                        Objective.FLOWTIME, deadlines(run, run.bestSchedule().makespan())));
            }
        });
    }

    /** By job, when it must end for the best value to hold, and at the latest. */
    private static IntToLongFunction deadlines(Run run, long latest) {
        Schedule best = run.bestSchedule();
        return index -> {
            Job job = run.shop().jobs().get(index);
            long due = job.due().orElse(Goal.NEVER);
            return Math.min(
                    latest,
                    switch (run.objective()) {
                        case MAKESPAN, FLOWTIME -> latest;
                        case TARDINESS -> job.weight() == 0 ? latest : due + best.lateness(index);
                        case LATE_JOBS -> job.weight() == 0 || best.lateness(index) > 0 ? latest : due;
                        case MAX_LATENESS -> job.due().isEmpty() ? latest : due + run.bestValue();
                    });
        };
    }
}
