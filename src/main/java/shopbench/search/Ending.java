package shopbench.search;

/** Why a run ended. */
public enum Ending {
    OPTIMAL("proved optimal"),
    ALL_PINNED("every operation is pinned, so there is nothing to decide"),
    TARGET("target reached"),
    STOPPED("stopped"),
    ITERATIONS("iteration limit reached"),
    TIME("time limit reached"),
    FINISHED("the method has no more to do");

    private final String label;

    Ending(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
