package shopbench.model;

/**
 * The open time that a machine needs to change from one family of jobs to another. Of the setups that match, the one that
 * names both families counts, then the one that names the first, then the second.
 *
 * @param from a family, or {@link #ANY_OTHER}
 */
public record Setup(String from, String to, long duration) {
    /** Any family but the one on the other side, jobs without a family included. */
    public static final String ANY_OTHER = "*";

    public Setup {
        if (duration < 0) {
            throw new Refusal("The setup from " + from + " to " + to + " cannot take a negative time.");
        }
    }
}
