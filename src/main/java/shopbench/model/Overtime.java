package shopbench.model;

/** Hours beyond the weekly shifts, from one tick until another. */
public record Overtime(long from, long to) {
    public Overtime {
        if (from < 0 || to <= from) {
            throw new Refusal(
                    "Overtime cannot run from " + from + " to " + to + ". It must end after it begins, at 0 or later.");
        }
    }
}
