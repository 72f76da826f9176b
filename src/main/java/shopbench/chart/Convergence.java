package shopbench.chart;

import java.util.List;
import java.util.Optional;

/**
 * What a convergence plot shows. Values are in the shop's unit.
 *
 * @param runs oldest first
 */
public record Convergence(String shop, String objective, List<Curve> runs, Level bound, Optional<Level> bestKnown) {
    public record Sample(double seconds, double value) {}

    /** A value that holds for the whole plot. */
    public record Level(String label, double value) {}

    /**
     * One run.
     *
     * @param number from 1; it decides the colour
     * @param best each improvement
     * @param current what the search stood on, sampled
     * @param seconds how long it has run
     */
    public record Curve(int number, String label, List<Sample> best, List<Sample> current, double seconds) {}
}
