package shopbench.model;

/** A shop and what to minimise in it. */
public record Problem(Shop shop, Objective objective) {}
