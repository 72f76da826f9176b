package shopbench.solvers.nowait;

import shopbench.model.Keyword;
import shopbench.model.Permutations;
import shopbench.search.Run;

/** Where a local search begins when the run has no starting schedule. */
enum Start implements Keyword {
    IDENTITY,
    CHEAPEST_INSERTION;

    int[] order(Delays delays, Run run) {
        return switch (this) {
            case IDENTITY -> Permutations.identity(delays.jobs());
            case CHEAPEST_INSERTION ->
                CheapestInsertion.complete(delays, run.objective(), new int[] {0}, run::isInterrupted);
        };
    }
}
