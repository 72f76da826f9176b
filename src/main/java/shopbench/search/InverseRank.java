package shopbench.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Draws a place in a ranking with a probability inversely proportional to its rank: 1, 1/2, 1/3 and so on. */
public final class InverseRank {
    private double[] harmonic = new double[0];

    /** A place from 0 to {@code size} - 1. */
    public int draw(int size, RandomGenerator random) {
        if (harmonic.length < size) {
            harmonic = new double[2 * size];
            double sum = 0;
            for (int place = 0; place < harmonic.length; place++) {
                sum += 1.0 / (place + 1);
                harmonic[place] = sum;
            }
        }
        int found = Arrays.binarySearch(harmonic, 0, size, random.nextDouble() * harmonic[size - 1]);
        return found >= 0 ? found : -found - 1;
    }
}
