package shopbench.search;

import java.time.Duration;

/** What a run has spent of its time and iterations, and what it may still spend. During a leg, the limits are that leg's. */
final class Allowance {
    private static final double NANOS_IN_A_SECOND = 1e9;

    private final long began = System.nanoTime();
    private final boolean timed;
    private long allowedNanos;
    private long allowedIterations;
    private long iterations;
    private Ending noted = Ending.FINISHED;

    Allowance(Budget budget) {
        timed = budget.time().isPresent();
        allowedNanos = budget.time().map(Duration::toNanos).orElse(Long.MAX_VALUE);
        allowedIterations = budget.iterations().orElse(Long.MAX_VALUE);
    }

    /** From now on it allows just what is left of an earlier one with the same budget. */
    void takeOver(Allowance earlier) {
        allowedNanos = timed ? earlier.allowedNanos - (began - earlier.began) : allowedNanos;
        allowedIterations = earlier.iterationsLeft();
    }

    /** Books what one that {@link #takeOver took over} has spent. */
    void takeBack(Allowance later) {
        count(later.iterations);
        noted = later.noted;
    }

    /** The limit that is reached, or else the one that was noted. */
    Ending ending() {
        if (iterationsLeft() <= 0) {
            return Ending.ITERATIONS;
        }
        return isTimeUp() ? Ending.TIME : noted;
    }

    /** The limit that ends this leg ends the run too, even if what follows leaves some of the budget. */
    void noteEnding() {
        noted = ending();
    }

    /** See {@link Run#leg}. */
    void narrowFor(double share, long mostIterations, double mostSeconds, Runnable method) {
        long nanos = allowedNanos;
        long count = allowedIterations;
        if (timed) {
            allowedNanos = (long) (NANOS_IN_A_SECOND * (seconds() + Math.min(share * secondsLeft(), mostSeconds)));
        }
        allowedIterations = iterations + Math.min(mostIterations, (long) Math.ceil(share * (double) iterationsLeft()));
        try {
            method.run();
        } finally {
            allowedNanos = nanos;
            allowedIterations = count;
        }
    }

    double shareSpent() {
        double ofTime = timed ? (double) (System.nanoTime() - began) / (double) allowedNanos : 0;
        return Math.min(1, Math.max(ofTime, (double) iterations / (double) allowedIterations));
    }

    double seconds() {
        return (System.nanoTime() - began) / NANOS_IN_A_SECOND;
    }

    double secondsLeft() {
        return timed ? allowedNanos / NANOS_IN_A_SECOND - seconds() : Double.POSITIVE_INFINITY;
    }

    boolean isTimeUp() {
        return System.nanoTime() - began >= allowedNanos;
    }

    void count(long taken) {
        iterations += taken;
    }

    long iterations() {
        return iterations;
    }

    long iterationsLeft() {
        return allowedIterations - iterations;
    }
}
