package shopbench.model;

/** A holiday, a service or a breakdown: the machine is closed from one tick until another. */
public record Downtime(long from, long to, String reason) {
    public Downtime {
        if (from < 0 || to <= from) {
            throw new Refusal(
                    "Downtime cannot run from " + from + " to " + to + ". It must end after it begins, at 0 or later.");
        }
    }
}
