package shopbench.solvers.planning;

import java.util.stream.IntStream;
import shopbench.model.Shop;

/** The work in each operation and in the rest of its job, by the shortest alternatives. */
public final class RemainingWork {
    private static final long WEEKS_SAMPLED = 4;

    private final Shop shop;
    private final long[] own;
    private final long[] onward;
    private final double stretch;

    public RemainingWork(Shop shop) {
        this.shop = shop;
        long span = 1
                + (shop.scale().isDated()
                        ? WEEKS_SAMPLED * 7 * 24 * 60 * shop.scale().ticksPerMinute()
                        : shop.totalTime());
        double open = IntStream.range(0, shop.machineCount())
                .mapToLong(machine -> shop.rules().hours(machine).between(shop.now(), shop.now() + span))
                .average()
                .orElseThrow();
        stretch = span / Math.max(open, span / 20.0);
        own = new long[shop.operationCount()];
        onward = new long[shop.operationCount()];
        for (int operation = own.length - 1; operation >= 0; operation--) {
            boolean last = operation == shop.lastOperation(shop.jobOf(operation));
            own[operation] = shop.operation(operation).shortestDuration();
            onward[operation] = own[operation] + (last ? 0 : onward[operation + 1]);
        }
    }

    Shop shop() {
        return shop;
    }

    /** The work in a usual operation; never 0. */
    double usual() {
        return Math.max(1, (double) shop.totalTime() / shop.operationCount());
    }

    /** How much longer work takes on the clock, with the machines' closed time. */
    double elapsedForATickOfWork() {
        return stretch;
    }

    long of(int operation) {
        return own[operation];
    }

    /** This operation and all after it. */
    long from(int operation) {
        return onward[operation];
    }
}
