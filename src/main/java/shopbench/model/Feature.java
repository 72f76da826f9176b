package shopbench.model;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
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
    HUGE_TIMES("times that add up to more than a billion"),
    WAITS("waits after steps"),
    FORKS("steps side by side or out of turn (After)"),
    ASSEMBLIES("assemblies (Goes into)"),
    OUTSIDE_PROCESSES("unlimited outside processes"),
    OPERATORS("operators"),
    PROGRESS("reported progress");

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
        return shop.has(this);
    }

    /** Whether a shop of that kind may have it. */
    boolean suits(ShopKind kind) {
        return switch (this) {
            case CALENDARS, SETUPS, SETUPS_AROUND_ZERO_TIMES, PINS, WAITS -> kind != ShopKind.NO_WAIT;
            case FORKS, ASSEMBLIES, OUTSIDE_PROCESSES, OPERATORS -> kind == ShopKind.JOB;
            // A flow shop refuses alternatives by the job that has them.
            case RELEASE_DATES, HUGE_TIMES, ALTERNATIVE_MACHINES, PROGRESS -> true;
        };
    }

    static Set<Feature> foundIn(Shop shop) {
        return Stream.of(values())
                .filter(feature -> feature.isFoundIn(shop))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Feature.class)));
    }

    /** For a shop that differs from one with those features only in its kind, its pins, its progress or its present. */
    static Set<Feature> withStateOf(Shop shop, Set<Feature> others) {
        return Stream.of(values())
                .filter(feature ->
                        (feature == PINS || feature == PROGRESS) ? feature.isFoundIn(shop) : others.contains(feature))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Feature.class)));
    }

    private boolean isFoundIn(Shop shop) {
        return switch (this) {
            case RELEASE_DATES -> shop.jobs().stream().anyMatch(job -> job.release() > 0);
            case ALTERNATIVE_MACHINES ->
                operationsOf(shop)
                        .anyMatch(operation -> operation.alternatives().size() > 1);
            case CALENDARS ->
                IntStream.range(0, OPERATORS.isFoundIn(shop) ? shop.resourceCount() : shop.machineCount())
                        .anyMatch(resource -> !shop.rules().hours(resource).isAlwaysOpen());
            case SETUPS ->
                shop.machines().stream().anyMatch(machine -> !machine.setups().isEmpty());
            case SETUPS_AROUND_ZERO_TIMES ->
                SETUPS.isFoundIn(shop)
                        && operationsOf(shop)
                                .flatMap(operation -> operation.alternatives().stream())
                                .anyMatch(option -> option.duration() == 0
                                        && !shop.machines()
                                                .get(option.machine())
                                                .setups()
                                                .isEmpty());
            case PINS ->
                (shop.now() > 0 && shop.progress().isEmpty()) || !shop.pins().isEmpty();
            case PROGRESS -> !shop.progress().isEmpty();
            case HUGE_TIMES -> shop.totalTime() > LARGEST_SMALL_TOTAL;
            case WAITS -> operationsOf(shop).anyMatch(operation -> operation.waitAfter() > 0);
            case FORKS -> shop.precedences().hasForks();
            case ASSEMBLIES ->
                shop.jobs().stream().anyMatch(job -> !job.goesInto().isEmpty());
            case OUTSIDE_PROCESSES -> shop.machines().stream().anyMatch(Machine::unlimited);
            case OPERATORS ->
                !shop.operators().isEmpty()
                        && operationsOf(shop)
                                .flatMap(operation -> operation.alternatives().stream())
                                .anyMatch(option -> !option.operators().isEmpty());
        };
    }

    private static Stream<Operation> operationsOf(Shop shop) {
        return shop.jobs().stream().flatMap(job -> job.route().stream());
    }
}
