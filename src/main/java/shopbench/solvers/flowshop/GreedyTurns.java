package shopbench.solvers.flowshop;

import shopbench.search.Portfolio;
import shopbench.search.Run;

/** Iterated greedy as a method of a {@link Portfolio}. It goes on where it was, unless another method has done better. */
public final class GreedyTurns implements Portfolio.Method {
    private static final double NANOS_IN_A_CELL = 15;
    private static final double GROWTH = 0.3;
    private static final int DESTROYED = 5;

    /** A small shop's optima lie far apart, so its search must be hotter. This is the temperature times the jobs. */
    private static final double HEAT = 24;

    private final Run run;
    private final double temperature;
    private final double workForAnIteration;
    private int[] current = {};
    private long bestSeen = Long.MAX_VALUE;

    public GreedyTurns(Run run) {
        this.run = run;
        temperature = Math.max(0.3, HEAT / run.shop().jobCount());
        workForAnIteration =
                NANOS_IN_A_CELL * run.shop().jobCount() * run.shop().operationCount();
    }

    @Override
    public double wants(double workDone) {
        return run.threads() * workForAnIteration + GROWTH * workDone;
    }

    @Override
    public double takeTurn(double work) {
        long iterations = Math.max(run.threads(), Math.round(work / workForAnIteration));
        run.status("iterated greedy");
        run.leg(1, iterations, Double.POSITIVE_INFINITY, () -> {
            int[] start =
                    run.bestValue() < bestSeen ? run.bestPlan().orElseThrow().jobOrder() : current;
            current = IteratedGreedySolver.search(run, start, DESTROYED, temperature);
            bestSeen = run.bestValue();
        });
        return (double) iterations * workForAnIteration;
    }
}
