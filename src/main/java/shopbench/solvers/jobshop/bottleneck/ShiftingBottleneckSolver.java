package shopbench.solvers.jobshop.bottleneck;

import java.util.List;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.solvers.jobshop.JobShopSpecs;
import shopbench.solvers.jobshop.JobTimes;
import shopbench.solvers.jobshop.OperationOrders;

/** The shifting bottleneck procedure as a solver of its own. */
public final class ShiftingBottleneckSolver implements Solver {
    private static final SolverSpec SPEC = JobShopSpecs.of(
            "shifting-bottleneck",
            "Shifting bottleneck",
            "Sequences the machine that is most in the way, revisits the others, and repeats.",
            "schedule",
            List.of());

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    @Override
    public void search(Run run) {
        Scored<int[]> schedule = new ShiftingBottleneck(new JobTimes(run.shop()), run).byBottlenecks();
        OperationOrders.offer(run, schedule.value(), schedule::solution);
        run.countIterations(1);
    }
}
