package shopbench.search;

/** The best value fell to {@code value}, in ticks, so many seconds into the search. */
public record Improvement(double seconds, long value) {}
