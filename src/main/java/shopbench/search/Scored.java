package shopbench.search;

/** A solution with its objective value. */
public record Scored<S>(S solution, long value) {}
