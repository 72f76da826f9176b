package shopbench.model;

import java.util.List;

/** While all is open, no plan without deliberate gaps takes longer than its operations one after another. */
public final class SerialWork {
    private SerialWork() {}

    /** With each operation at its slowest, after the longest setup and with its wait. */
    public static long longestIn(Shop shop) {
        long setup = longestSetupOn(shop.machines());
        return shop.jobs().stream()
                .flatMap(job -> job.route().stream())
                .mapToLong(operation -> setup
                        + operation.waitAfter()
                        + operation.alternatives().stream()
                                .mapToLong(Alternative::duration)
                                .max()
                                .orElseThrow())
                .sum();
    }

    static long longestSetupOn(List<Machine> machines) {
        return machines.stream()
                .flatMap(machine -> machine.setups().stream())
                .mapToLong(Setup::duration)
                .max()
                .orElse(0);
    }
}
