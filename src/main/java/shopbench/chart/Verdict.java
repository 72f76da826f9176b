package shopbench.chart;

/** What moving an operation to some place would do. */
public enum Verdict {
    BETTER,
    SAME,
    WORSE,
    IMPOSSIBLE,
    /** Not worked out yet. */
    PENDING;

    public static Verdict ofChange(long change) {
        return change < 0 ? BETTER : change > 0 ? WORSE : SAME;
    }
}
