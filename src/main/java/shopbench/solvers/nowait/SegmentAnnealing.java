package shopbench.solvers.nowait;

import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.search.Cooling;
import shopbench.search.Run;
import shopbench.search.Walkers;

/** What {@code auto} does for a no-wait shop: annealing over {@link SegmentExchange}, and for flowtime a {@link SubsetBeam}. */
public final class SegmentAnnealing {
    /** The assignment takes up to the cube of the jobs. */
    private static final int MOST_JOBS_ASSIGNED = 1500;

    private static final int SUCCESSORS = 12;
    private static final long STEPS_IN_A_ROUND = 1000;
    private static final long STEPS_FOR_A_JOB_BEFORE_THE_BEAM = 100;
    private static final long FIRST_TRIES_FOR_A_JOB = 4000;
    private static final double COOLED_BY = 3;

    private final Run run;
    private final Delays delays;
    private final Successors successors;

    private SegmentAnnealing(Run run, Delays delays) {
        this.run = run;
        this.delays = delays;
        Assignment assignment = delays.jobs() <= MOST_JOBS_ASSIGNED
                ? Assignment.solve(delays, run::checkpoint)
                : Assignment.estimate(delays, run::checkpoint);
        if (run.objective() == Objective.MAKESPAN) {
            run.raiseBound(assignment.bound());
        }
        successors = new Successors(delays, assignment, SUCCESSORS, run::checkpoint);
    }

    public static boolean takes(Problem problem) {
        return NoWaitSearches.descent().spec().objectionTo(problem).isEmpty() && Delays.fitInMemory(problem.shop());
    }

    /** The run must have a plan to start from. */
    public static void search(Run run) {
        Delays.of(run.shop(), run::isInterrupted).ifPresent(delays -> {
            Tour greedy = Construction.NEAREST_NEIGHBOUR.fromFirstJob(delays, run.objective(), run::isInterrupted);
            run.offer(greedy.value(), () -> Plan.ofJobOrder(run.shop(), greedy.toArray()));
            if (!run.isOver()) {
                new SegmentAnnealing(run, delays).improve();
            }
        });
    }

    private void improve() {
        if (run.objective() == Objective.FLOWTIME && delays.jobs() <= SubsetBeam.MOST_JOBS) {
            run.leg(0.1, STEPS_FOR_A_JOB_BEFORE_THE_BEAM * delays.jobs(), 1, this::anneal);
            run.leg(0.9, Long.MAX_VALUE, 60, () -> SubsetBeam.search(run, delays));
        }
        if (!run.isOver()) {
            anneal();
        }
    }

    private void anneal() {
        run.status("annealing");
        int[] start = run.bestPlan().orElseThrow().jobOrder();
        // In flowtime a delay counts for half the jobs, on average.
        double hottest = Math.max(1, successors.usualExcess())
                * (run.objective() == Objective.FLOWTIME ? 0.25 * start.length : 0.33);
        Walkers.run(
                run,
                STEPS_IN_A_ROUND,
                random -> {
                    SegmentExchange schedule = new SegmentExchange(run.problem(), delays, successors);
                    schedule.standOn(start);
                    return new Cooling<>(
                            run, schedule, hottest, hottest / COOLED_BY, FIRST_TRIES_FOR_A_JOB * start.length, random);
                },
                (walkers, steps) -> Cooling.followTheLowest(walkers));
    }
}
