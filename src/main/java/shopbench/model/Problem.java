package shopbench.model;

/** A shop and what to minimise in it. */
public record Problem(Shop shop, Objective objective) {
    /** What the objective's values are written in. */
    public TimeScale valueScale() {
        return objective.scaleIn(shop);
    }
}
