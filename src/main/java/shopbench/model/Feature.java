package shopbench.model;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Something that a shop may have and that a solver may not know. No solver is given a feature it would ignore. */
public enum Feature {
    RELEASE_DATES("release dates"),
    ALTERNATIVE_MACHINES("alternative machines"),
    CALENDARS("shifts or downtime"),
    SETUPS("setups"),
    /** Their order among themselves changes the setups, and times alone do not show it. */
    SETUPS_AROUND_ZERO_TIMES("setups on a machine with operations that take no time"),
    PINS("pins or a present time"),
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

    public static boolean anyIn(Shop shop) {
        return Stream.of(values()).anyMatch(feature -> feature.isIn(shop));
    }

    public boolean isIn(Shop shop) {
        return switch (this) {
            case RELEASE_DATES -> shop.jobs().stream().anyMatch(job -> job.release() > 0);
            case ALTERNATIVE_MACHINES ->
                operationsOf(shop)
                        .anyMatch(operation -> operation.alternatives().size() > 1);
            case CALENDARS ->
                IntStream.range(0, shop.machineCount())
                        .anyMatch(machine -> !shop.rules().hours(machine).isAlwaysOpen());
            case SETUPS ->
                shop.machines().stream().anyMatch(machine -> !machine.setups().isEmpty());
            case SETUPS_AROUND_ZERO_TIMES ->
                SETUPS.isIn(shop)
                        && operationsOf(shop)
                                .flatMap(operation -> operation.alternatives().stream())
                                .anyMatch(option -> option.duration() == 0
                                        && !shop.machines()
                                                .get(option.machine())
                                                .setups()
                                                .isEmpty());
            case PINS -> shop.now() > 0 || !shop.pins().isEmpty();
            case HUGE_TIMES -> shop.totalTime() > LARGEST_SMALL_TOTAL;
        };
    }

    private static Stream<Operation> operationsOf(Shop shop) {
        return shop.jobs().stream().flatMap(job -> job.route().stream());
    }
}
