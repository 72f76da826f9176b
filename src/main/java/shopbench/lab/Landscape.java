package shopbench.lab;

import java.util.List;
import java.util.OptionalInt;
import shopbench.model.Shop;

/**
 * Distinct local optima and where they lie (Yamada and Reeves 1997, section 4).
 *
 * @param best the makespan that distances to the best are measured to
 */
public record Landscape(Shop shop, int runs, long best, List<Optimum> optima, long seed) {
    /**
     * One local optimum. Distances are by precedence unless they say otherwise.
     *
     * @param order the jobs from 1
     * @param stepsToBest by always taking the move that comes nearest; empty if that does not get there
     */
    public record Optimum(
            List<Integer> order,
            long makespan,
            double meanDistance,
            long bestDistance,
            long positionDistance,
            OptionalInt stepsToBest) {}

    /** The four scatter plots of the paper's Figures 2 and 3. */
    public enum View {
        MEAN_DISTANCE("Mean distance to the others", "Makespan"),
        BEST_DISTANCE("Distance to the best", "Makespan"),
        POSITION("Precedence distance to the best", "Position distance"),
        STEPS("Precedence distance to the best", "Steps to the best");

        public final String across;
        public final String up;

        View(String across, String up) {
            this.across = across;
            this.up = up;
        }

        public boolean shows(Optimum optimum) {
            return this != STEPS || optimum.stepsToBest().isPresent();
        }

        public double x(Optimum optimum) {
            return this == MEAN_DISTANCE ? optimum.meanDistance() : (double) optimum.bestDistance();
        }

        public double y(Optimum optimum) {
            return (double)
                    (this == POSITION
                            ? optimum.positionDistance()
                            : this == STEPS ? optimum.stepsToBest().orElseThrow() : optimum.makespan());
        }
    }

    public Correlation correlation(View view) {
        List<Optimum> shown = optima.stream().filter(view::shows).toList();
        return Correlation.of(
                shown.stream().mapToDouble(view::x).toArray(),
                shown.stream().mapToDouble(view::y).toArray(),
                seed);
    }
}
