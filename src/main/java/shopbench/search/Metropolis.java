package shopbench.search;

import java.util.random.RandomGenerator;

/** The Metropolis criterion: always take a step for the better, and one for the worse with a falling probability. */
public final class Metropolis {
    private Metropolis() {}

    public static boolean accepts(long worsening, double temperature, RandomGenerator random) {
        if (worsening <= 0) {
            return true;
        }
        double draw = random.nextDouble();
        double x = worsening / temperature;
        // The start of the series for e^x settles most refusals without the slow, exactly repeatable exponential.
        return draw * (1 + x + x * x / 2) < 1 && draw < StrictMath.exp(-x);
    }
}
