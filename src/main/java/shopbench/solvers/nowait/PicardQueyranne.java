package shopbench.solvers.nowait;

import java.util.Arrays;
import java.util.OptionalLong;
import shopbench.model.Feature;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

/**
 * The LP bound of Picard and Queyranne's three-index model, which Fink and Voß (2003) use for no-wait flowtime.
 *
 * <p>The model is a path through a network with a layer for each place in the order, plus the demand that it meet each
 * job once. Without that demand it is a shortest path, which is whole by nature. So pricing the demand with one
 * multiplier for each job gives a valid bound for any multipliers, and the LP's value for the best ones. They are found
 * by subgradient steps, which needs O(n²) memory where the LP has n³ variables.
 */
public final class PicardQueyranne {
    /** One step costs n³. */
    private static final int MOST_JOBS = 200;

    private static final double SMALLEST_STEP = 1e-7;
    private static final int MOST_STEPS = 30_000;
    private static final int STEPS_WITHOUT_GAIN = 40;
    /** How much of the last direction is kept, which damps the zigzag of plain subgradients. */
    private static final double MOMENTUM = 0.9;

    private final Delays delays;
    private final int jobs;
    private final double[][] delayInto;
    private final double[][] cost;
    private final double[] prices;

    private PicardQueyranne(Delays delays) {
        this.delays = delays;
        jobs = delays.jobs();
        delayInto = new double[jobs][jobs];
        for (int job = 0; job < jobs; job++) {
            for (int before = 0; before < jobs; before++) {
                delayInto[job][before] = before == job ? Double.POSITIVE_INFINITY : delays.between(before, job);
            }
        }
        cost = new double[jobs][jobs];
        prices = new double[jobs];
    }

    /** Nothing, unless it is the flowtime of a plain no-wait shop of up to 200 jobs. */
    public static OptionalLong boundFor(Problem problem) {
        Shop shop = problem.shop();
        if (shop.kind() != ShopKind.NO_WAIT
                || problem.objective() != Objective.FLOWTIME
                || shop.jobCount() > MOST_JOBS
                || Feature.anyIn(shop)) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(new PicardQueyranne(Delays.of(shop, () -> false).orElseThrow()).ascend());
    }

    private long ascend() {
        Tour known = Construction.CHEAPEST_INSERTION.fromFirstJob(delays, Objective.FLOWTIME, () -> false);
        double[] direction = new double[jobs];
        double best = Double.NEGATIVE_INFINITY;
        double step = 1;
        for (int steps = 0, stale = 0; steps < MOST_STEPS && step > SMALLEST_STEP; steps++) {
            double bound = shortestPath();
            if (bound > best + 1e-3) {
                stale = 0;
            } else if (++stale == STEPS_WITHOUT_GAIN + jobs) {
                stale = 0;
                step *= 0.6;
            }
            best = Math.max(best, bound);
            int[] visits = visitsOfShortestPath();
            Arrays.setAll(direction, job -> MOMENTUM * direction[job] + 1 - visits[job]);
            double length = Arrays.stream(direction).map(part -> part * part).sum();
            double stride = step * (known.value() - bound) / Math.max(1, length);
            Arrays.setAll(prices, job -> prices[job] + stride * direction[job]);
        }
        // The allowance is for rounding in the sums.
        return (long) Math.ceil(best - 1e-9 * Math.abs(best) - 1e-6);
    }

    /** The flowtime of the cheapest path, where a job that it meets earns its price and all prices are paid once. */
    private double shortestPath() {
        Arrays.setAll(cost[0], job -> -prices[job]);
        for (int place = 1; place < jobs; place++) {
            double[] earlier = cost[place - 1];
            double weight = jobs - place;
            for (int job = 0; job < jobs; job++) {
                double[] into = delayInto[job];
                double cheapest = Double.POSITIVE_INFINITY;
                for (int before = 0; before < jobs; before++) {
                    double through = earlier[before] + weight * into[before];
                    if (through < cheapest) {
                        cheapest = through;
                    }
                }
                cost[place][job] = cheapest - prices[job];
            }
        }
        return Arrays.stream(cost[jobs - 1]).min().orElseThrow()
                + Arrays.stream(prices).sum()
                + delays.totalTime();
    }

    private int[] visitsOfShortestPath() {
        int[] visits = new int[jobs];
        double[] onward = new double[jobs];
        for (int place = jobs - 1; place >= 0; place--) {
            double weight = jobs - place - 1;
            int job = 0;
            for (int other = 1; other < jobs; other++) {
                job = cost[place][other] + weight * onward[other] < cost[place][job] + weight * onward[job]
                        ? other
                        : job;
            }
            visits[job]++;
            onward = delayInto[job];
        }
        return visits;
    }
}
