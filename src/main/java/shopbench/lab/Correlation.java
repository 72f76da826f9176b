package shopbench.lab;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import shopbench.model.Permutations;

/**
 * Pearson's correlation with a randomisation test.
 *
 * @param coefficient NaN if either side has only one value
 * @param pValue the share of shuffles, the data's own order included, that correlate at least as strongly
 * @param shuffled the coefficient after each shuffle
 */
public record Correlation(double coefficient, double pValue, List<Double> shuffled) {
    public static final int SHUFFLES = 1000;

    static Correlation of(double[] x, double[] y, long seed) {
        double[] first = standardised(x);
        double[] second = standardised(y);
        double coefficient = x.length == 0 ? Double.NaN : product(first, second, Permutations.identity(x.length));
        List<Double> shuffled = shuffles(x.length, seed)
                .map(pairing -> product(first, second, pairing))
                .toList();
        long weaker =
                shuffled.stream().filter(chance -> chance < coefficient - 1e-12).count();
        return new Correlation(coefficient, (1.0 + SHUFFLES - weaker) / (1 + SHUFFLES), shuffled);
    }

    /** In each, which y goes with each x. */
    public static Stream<int[]> shuffles(int size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> Permutations.random(size, random)).limit(SHUFFLES);
    }

    private static double[] standardised(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        double length = Math.sqrt(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum());
        return Arrays.stream(values).map(value -> (value - mean) / length).toArray();
    }

    private static double product(double[] first, double[] second, int[] pairing) {
        double sum = 0;
        for (int index = 0; index < first.length; index++) {
            sum += first[index] * second[pairing[index]];
        }
        return sum;
    }

    @Override
    public String toString() {
        return Double.isNaN(coefficient) ? "none" : String.format(Locale.ROOT, "%.2f", coefficient);
    }
}
