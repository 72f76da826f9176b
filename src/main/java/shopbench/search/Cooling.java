package shopbench.search;

import java.util.random.RandomGenerator;
import shopbench.model.Plan;

/**
 * Drives a {@link Tinkering} by the Metropolis rule, cooling so as to be cold when the budget ends. {@link Annealing}
 * cannot: Johnson's schedule takes as long as it takes. With budget to spare it starts again from the best, twice as slowly.
 */
public final class Cooling<S> implements Walker {
    private static final int TRIES_IN_A_STEP = 16;
    /** In this last share of a cooling the temperature falls on to zero, which settles the small terms of the cost. */
    private static final double QUENCH = 0.25;

    private final Run run;
    private final Tinkering<S> schedule;
    private final double hottest;
    private final double coldest;
    private final RandomGenerator random;
    private long triesInCycle;
    private long tries;
    private double progressAtStart;
    private S best;
    private long bestValue;
    private long bestTieBreak;

    /** @param triesInCycle how long the first cooling takes if the budget allows */
    public Cooling(
            Run run, Tinkering<S> schedule, double hottest, double coldest, long triesInCycle, RandomGenerator random) {
        this.run = run;
        this.schedule = schedule;
        this.hottest = hottest;
        this.coldest = coldest;
        this.triesInCycle = triesInCycle;
        this.random = random;
        progressAtStart = run.progress();
        best = schedule.solution();
        bestValue = schedule.value();
        bestTieBreak = schedule.tieBreak();
    }

    @Override
    public boolean step() {
        if (tries >= triesInCycle) {
            tries = 0;
            triesInCycle *= 2;
            progressAtStart = run.progress();
            schedule.standOn(best);
        }
        double cooled = Math.max(
                (double) tries / (double) triesInCycle,
                (run.progress() - progressAtStart) / (1 - progressAtStart + 1e-9));
        double temperature =
                hottest * StrictMath.pow(coldest / hottest, cooled) * Math.max(0, Math.min(1, (1 - cooled) / QUENCH));
        for (int tried = 0; tried < TRIES_IN_A_STEP; tried++) {
            // Drawing the allowance first is the Metropolis test, and lets a hopeless trial be cut short.
            schedule.tinker(temperature * random.nextExponential(), random);
            if (schedule.value() < bestValue || (schedule.value() == bestValue && schedule.tieBreak() < bestTieBreak)) {
                best = schedule.solution();
                bestValue = schedule.value();
                bestTieBreak = schedule.tieBreak();
            }
        }
        tries += TRIES_IN_A_STEP;
        return true;
    }

    @Override
    public long currentValue() {
        return schedule.value();
    }

    @Override
    public long bestValue() {
        return bestValue;
    }

    @Override
    public long bestTieBreak() {
        return bestTieBreak;
    }

    @Override
    public Plan bestPlan() {
        return schedule.planOf(best);
    }
}
