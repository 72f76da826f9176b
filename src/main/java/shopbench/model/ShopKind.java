package shopbench.model;

/** The rules that a shop's schedules must keep, beyond routes and one operation at a time on each machine. */
public enum ShopKind implements Keyword {
    /** Every machine takes the jobs in the same order. */
    PERMUTATION("Permutation flow shop"),
    /** As a permutation flow shop, and a job never waits between its steps. */
    NO_WAIT("No-wait flow shop"),
    /** Each machine has an order of its own. */
    JOB("Job shop");

    private final String label;

    ShopKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether one order of the jobs settles the whole plan. */
    public boolean isFlowShop() {
        return this != JOB;
    }
}
