package shopbench.solvers.jobshop;

import java.util.function.Consumer;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.solvers.Catalogue;

/** What the tests of job-shop operators need around them. */
public final class Runs {
    private Runs() {}

    /** Runs the body with a run on that shop, as a solver would have it. */
    public static void withRun(Shop shop, long seed, Consumer<Run> body) {
        new Solver() {
            @Override
            public SolverSpec spec() {
                return Catalogue.all().get(0).spec();
            }

            @Override
            public void search(Run run) {
                body.accept(run);
            }
        }.solve(Shops.request(shop, Objective.MAKESPAN, 1).withSeed(seed));
    }

    public static Schedule timed(Shop shop, int[] order) {
        return Schedule.of(Plan.ofOperationOrder(shop, order));
    }
}
