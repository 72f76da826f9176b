package shopbench.solvers.nowait;

import shopbench.model.Keyword;
import shopbench.model.Permutations;
import shopbench.search.Run;

/** Where a local search begins when the run has no starting schedule. */
enum Start implements Keyword {
    IDENTITY,
    CHEAPEST_INSERTION,
    /** The paper's Pilot-10. */
    PILOT;

    private static final int PILOT_DEPTH = 10;

    int[] order(Delays delays, Run run) {
        return switch (this) {
            case IDENTITY -> Permutations.identity(delays.jobs());
            case CHEAPEST_INSERTION ->
                Construction.CHEAPEST_INSERTION
                        .fromFirstJob(delays, run.objective(), run::isInterrupted)
                        .toArray();
            case PILOT -> Pilot.fly(run, delays, Construction.CHEAPEST_INSERTION, PILOT_DEPTH);
        };
    }
}
