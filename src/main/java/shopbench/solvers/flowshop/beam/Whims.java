package shopbench.solvers.flowshop.beam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import shopbench.search.Scored;

/**
 * The amounts by which a {@link Forecast}'s constants are varied. Shops differ in what suits them, so each pass draws
 * its own, around those of the best passes so far.
 */
final class Whims {
    private static final int KEPT = 3;
    private static final double SPREAD = 0.7;

    private final RandomGenerator random;
    private final List<Scored<double[]>> best = new ArrayList<>();

    Whims(RandomGenerator random) {
        this.random = random;
    }

    double[] draw() {
        return IntStream.range(0, Forecast.WHIMS)
                .mapToDouble(index -> centre(index) + SPREAD * random.nextGaussian())
                .toArray();
    }

    /** The fitted constants count as one more pass, which keeps luck from leading far astray. */
    private double centre(int index) {
        return best.stream().mapToDouble(pass -> pass.solution()[index]).sum() / (KEPT + 1);
    }

    void learn(double[] whims, long value) {
        best.add(new Scored<>(whims, value));
        best.sort(Comparator.comparingLong(Scored::value));
        best.subList(Math.min(KEPT, best.size()), best.size()).clear();
    }
}
