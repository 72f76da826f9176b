package shopbench.model;

/** Something that a shop may have and that a solver may not know. No solver is given a feature it would ignore. */
public enum Feature {
    RELEASE_DATES("release dates"),
    ALTERNATIVE_MACHINES("alternative machines"),
    /** More time in all than the kernels' 32-bit arithmetic can hold. */
    HUGE_TIMES("times that add up to more than a billion");

    private static final long LARGEST_SMALL_TOTAL = 1_000_000_000;

    private final String label;

    Feature(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean isIn(Shop shop) {
        return switch (this) {
            case RELEASE_DATES -> shop.jobs().stream().anyMatch(job -> job.release() > 0);
            case ALTERNATIVE_MACHINES ->
                shop.jobs().stream()
                        .flatMap(job -> job.route().stream())
                        .anyMatch(operation -> operation.alternatives().size() > 1);
            case HUGE_TIMES -> shop.totalTime() > LARGEST_SMALL_TOTAL;
        };
    }
}
