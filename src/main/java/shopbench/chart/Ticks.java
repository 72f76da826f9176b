package shopbench.chart;

/** Where an axis has its marks. */
public final class Ticks {
    private Ticks() {}

    /** The least of 1, 2, 5, 10, 20, … that is no smaller than {@code least}. */
    public static long roundStep(double least) {
        for (long power = 1; ; power *= 10) {
            for (long step : new long[] {power, 2 * power, 5 * power}) {
                if (step >= least) {
                    return step;
                }
            }
        }
    }
}
