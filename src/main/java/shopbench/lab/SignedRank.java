package shopbench.lab;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/** Wilcoxon's signed-rank test of whether paired differences lean to either side. */
public final class SignedRank {
    /** Below this, a lead is not put down to chance. */
    public static final double LEVEL = 0.05;
    /** With fewer differences, even a lead in all of them is above the level. */
    static final int LEAST_TO_TELL = 6;

    private SignedRank() {}

    /** Two-sided. Differences of zero are left out, as Wilcoxon did. */
    public static double pValue(double... differences) {
        double[] untied =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        if (untied.length == 0) {
            return 1;
        }
        // With equal sizes the library approximates, and for a few pairs may fall below what any data could give.
        double least = Math.pow(2, 1 - untied.length);
        return Math.max(
                least, WilcoxonSignedRankTest.withDefaults().test(untied).getPValue());
    }

    /** Whether the positive differences have the greater sum of ranks. */
    static boolean leansUp(List<Double> differences) {
        double[] untied = differences.stream()
                .mapToDouble(Double::doubleValue)
                .filter(difference -> difference != 0)
                .toArray();
        return WilcoxonSignedRankTest.withDefaults().statistic(untied) > untied.length * (untied.length + 1.0) / 4;
    }

    /** Such as "p = 0.031". */
    public static String describe(double pValue) {
        return pValue < 0.001
                ? "p < 0.001"
                : String.format(Locale.ROOT, pValue < 0.1 ? "p = %.3f" : "p = %.2f", pValue);
    }
}
