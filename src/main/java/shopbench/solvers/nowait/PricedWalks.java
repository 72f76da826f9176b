package shopbench.solvers.nowait;

import java.util.Arrays;

/**
 * The Lagrangian form of the Picard–Queyranne relaxation of flowtime: the cheapest walk through as many places as there are jobs,
 * where a job may come again, though not after just one other, but earns its price each time. Subgradient steps move the prices until the walk is nearly
 * an order.
 */
final class PricedWalks {
    private static final int NOBODY = -1;
    private static final int STEPS = 200;
    private static final double STEP_DECAY = 0.98;

    private final Delays delays;
    private final int jobs;
    private final double[] prices;

    /** By place, from 1, and the job there: the cheapest way on to the end. Place 0 has the dummy. */
    private final double[][] onward;

    private final int[][] next;

    /** As {@link #onward} and {@link #next}, for the best way that goes on to another job. */
    private final double[][] detour;

    private final int[][] nextInDetour;

    /** @param toBeat the value of any order, which sizes the steps */
    PricedWalks(Delays delays, long toBeat, Runnable checkpoint) {
        this.delays = delays;
        jobs = delays.jobs();
        prices = new double[jobs];
        onward = new double[jobs + 1][jobs + 1];
        detour = new double[jobs + 1][jobs + 1];
        next = new int[jobs + 1][jobs + 1];
        nextInDetour = new int[jobs + 1][jobs + 1];
        double[] direction = new double[jobs];
        double caution = 1;
        for (int step = 0; step < STEPS; step++, caution *= STEP_DECAY) {
            checkpoint.run();
            solve();
            // Half of the last direction stays, which damps the zigzag.
            Arrays.setAll(direction, job -> direction[job] / 2 + 1);
            for (int place = 0, job = delays.dummy(), before = NOBODY; place < jobs; place++) {
                int following = (next[place][job] == before ? nextInDetour : next)[place][job];
                before = job;
                job = following;
                direction[job]--;
            }
            double squares = Arrays.stream(direction).map(part -> part * part).sum();
            double length = caution * Math.min(toBeat - bound(), 0.1 * toBeat) / Math.max(1, squares);
            Arrays.setAll(prices, job -> prices[job] + length * direction[job]);
        }
        solve();
    }

    /** What every order pays whatever its edges: the prices, and the jobs' own lengths. */
    double fixedCost() {
        return Arrays.stream(prices).sum() + delays.totalTime();
    }

    double bound() {
        return fixedCost() + onward[0][delays.dummy()];
    }

    /** The cost of the edge to the job at that place, less the job's price. */
    double cost(int before, int job, int place) {
        return (double) delays.between(before, job) * (jobs - place + 1) - prices[job];
    }

    /** The cheapest way on from the job at that place that does not turn straight back. */
    double onwardFrom(int before, int job, int place) {
        return next[place][job] == before ? detour[place][job] : onward[place][job];
    }

    private void solve() {
        Arrays.fill(next[jobs], NOBODY);
        for (int place = jobs - 1; place >= 0; place--) {
            for (int before = 0; before <= jobs; before++) {
                chooseNext(place, before);
            }
        }
    }

    private void chooseNext(int place, int before) {
        double cheapest = Double.POSITIVE_INFINITY;
        double second = cheapest;
        int cheapestJob = NOBODY;
        int secondJob = NOBODY;
        for (int job = 0; job < jobs; job++) {
            double through = cost(before, job, place + 1) + onwardFrom(before, job, place + 1);
            if (through < second && job != before) {
                boolean best = through < cheapest;
                second = best ? cheapest : through;
                secondJob = best ? cheapestJob : job;
                cheapest = best ? through : cheapest;
                cheapestJob = best ? job : cheapestJob;
            }
        }
        onward[place][before] = cheapest;
        next[place][before] = cheapestJob;
        detour[place][before] = second;
        nextInDetour[place][before] = secondJob;
    }
}
