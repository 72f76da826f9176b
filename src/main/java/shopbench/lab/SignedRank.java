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

    private static final int MOST_COUNTED_OUT = 30;

    private SignedRank() {}

    /** Two-sided. Differences of zero are left out, as Wilcoxon did. */
    public static double pValue(double... differences) {
        double[] untied =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        if (untied.length == 0) {
            return 1;
        }
        boolean equalSizes = Arrays.stream(untied).map(Math::abs).distinct().count() < untied.length;
        return equalSizes && untied.length <= MOST_COUNTED_OUT
                ? countedOut(untied)
                : WilcoxonSignedRankTest.withDefaults().test(untied).getPValue();
    }

    /** With equal sizes the library approximates, which for a few pairs is too bold. So this counts all ways to sign the ranks. */
    private static double countedOut(double[] differences) {
        int whole = differences.length * (differences.length + 1);
        double[] chanceOfSum = new double[whole + 1];
        chanceOfSum[0] = 1;
        int seen = 0;
        for (double difference : differences) {
            // Twice the mean rank of its size, which is whole.
            int rank = 1
                    + Arrays.stream(differences)
                            .mapToInt(
                                    other -> 1 + Integer.signum(Double.compare(Math.abs(difference), Math.abs(other))))
                            .sum();
            seen += difference > 0 ? rank : 0;
            for (int sum = whole; sum >= 0; sum--) {
                chanceOfSum[sum] = (chanceOfSum[sum] + (sum >= rank ? chanceOfSum[sum - rank] : 0)) / 2;
            }
        }
        return Math.min(
                1,
                2
                        * Arrays.stream(chanceOfSum, 0, Math.min(seen, whole - seen) + 1)
                                .sum());
    }

    /** Whether the side that the ranks favour is also the more frequent. If not, a few great differences outweigh many small ones. */
    public static boolean sidesWithTheCount(List<Double> differences) {
        double[] untied = differences.stream()
                .mapToDouble(Double::doubleValue)
                .filter(difference -> difference != 0)
                .toArray();
        return untied.length > 0
                && Arrays.stream(untied).map(Math::signum).sum()
                                * (WilcoxonSignedRankTest.withDefaults().statistic(untied)
                                        - untied.length * (untied.length + 1.0) / 4)
                        > 0;
    }

    /** Such as "p = 0.031". */
    public static String describe(double pValue) {
        return pValue < 0.001
                ? "p < 0.001"
                : String.format(Locale.ROOT, pValue < 0.1 ? "p = %.3f" : "p = %.2f", pValue);
    }
}
