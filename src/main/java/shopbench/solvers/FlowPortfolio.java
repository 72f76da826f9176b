package shopbench.solvers;

import shopbench.model.Objective;
import shopbench.model.Shop;
import shopbench.search.Portfolio;
import shopbench.search.Run;
import shopbench.solvers.flowshop.GreedyTurns;
import shopbench.solvers.flowshop.beam.BeamMethods;

/** What {@code auto} does for a permutation flow shop: beam passes under several guides, and iterated greedy between them. */
final class FlowPortfolio {
    private static final int FEW_JOBS = 30;
    private static final int MANY_JOBS = 120;
    private static final int MANY_MACHINES = 30;

    /** Enough for a method to show that it suits this shop better than its shape suggests. */
    private static final double TRIAL = 0.12;

    /** Each method's share of the work, before any has paid. */
    private record Shares(double forecast, double paper, double gap, double greedy) {
        static Shares forMakespan(Shop shop) {
            if (shop.jobCount() <= FEW_JOBS) {
                // Iterated greedy finds the optimum, and the beam is there to prove it.
                return new Shares(TRIAL / 8, 1.5 * TRIAL, TRIAL / 8, 1);
            }
            if (shop.machineCount() < MANY_MACHINES && shop.jobCount() <= 3 * shop.machineCount()) {
                // Passes can be so wide here that the paper's pruning pays.
                return new Shares(1, 1.5, TRIAL / 4, 0.5);
            }
            boolean small = shop.jobCount() <= MANY_JOBS;
            // The gap guide finds what the others miss where one machine is the bottleneck, which long lines seldom
            // have.
            double gap = shop.machineCount() >= MANY_MACHINES ? TRIAL / 8 : small ? 2 * TRIAL : TRIAL;
            return small ? new Shares(1, TRIAL, gap, 2.5 * TRIAL) : new Shares(1, TRIAL / 2, gap, TRIAL / 2);
        }
    }

    private FlowPortfolio() {}

    /** The run must have a plan to start from. */
    static void search(Run run) {
        try (BeamMethods beams = new BeamMethods(run)) {
            Portfolio portfolio = new Portfolio(run);
            if (run.objective() == Objective.FLOWTIME) {
                portfolio.with(1, beams.forecast()).with(run.shop().jobCount() <= FEW_JOBS ? 1 : TRIAL, beams.paper());
            } else {
                Shares shares = Shares.forMakespan(run.shop());
                portfolio
                        .with(shares.forecast(), beams.forecast())
                        .with(shares.paper(), beams.paper())
                        .with(shares.gap(), beams.gap())
                        .with(shares.greedy(), new GreedyTurns(run));
            }
            portfolio.search();
        }
    }
}
