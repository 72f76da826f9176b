package shopbench.lab;

import shopbench.search.Budget;
import shopbench.search.Request;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.search.Terrain;
import shopbench.solvers.Catalogue;
import shopbench.solvers.flowshop.FlowMsxfGaSolver;
import shopbench.solvers.jobshop.genetic.JobMsxfGaSolver;

/** Work on MSXF's terrain that is not a whole search, inside a run of its own. */
public interface Excursion {
    <S> void explore(Run run, Terrain<S> terrain);

    /** Refuses a shop that msxf-ga does not take. */
    default void make(Request request) {
        SolverSpec spec = Catalogue.find("msxf-ga", request.problem()).spec();
        new Solver() {
            @Override
            public SolverSpec spec() {
                return spec;
            }

            @Override
            public void search(Run run) {
                Terrain<?> terrain =
                        run.shop().kind().isFlowShop() ? FlowMsxfGaSolver.terrain(run) : JobMsxfGaSolver.terrain(run);
                explore(run, terrain);
            }
        }.solve(request.withThreads(1).withBudget(Budget.ofIterations(Long.MAX_VALUE)));
    }
}
