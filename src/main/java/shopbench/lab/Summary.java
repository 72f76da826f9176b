package shopbench.lab;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The statistics of a sample.
 *
 * @param deviation the sample standard deviation; NaN for a single value
 * @param margin half the width of the mean's 95% confidence interval, by Student's t; NaN for a single value
 */
public record Summary(int count, double best, double mean, double deviation, double margin) {
    static Summary of(double... values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        int freedom = values.length - 1;
        double mean = all.getAverage();
        double deviation = Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / freedom);
        double margin = freedom == 0
                ? Double.NaN
                : TDistribution.of(freedom).inverseCumulativeProbability(0.975) * deviation / Math.sqrt(values.length);
        return new Summary(values.length, all.getMin(), mean, deviation, margin);
    }
}
