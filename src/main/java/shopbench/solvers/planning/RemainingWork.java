package shopbench.solvers.planning;

import shopbench.model.Shop;

/** The work in each operation and in the rest of its job, by the shortest alternatives. */
public final class RemainingWork {
    private final Shop shop;
    private final long[] own;
    private final long[] onward;

    public RemainingWork(Shop shop) {
        this.shop = shop;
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

    long of(int operation) {
        return own[operation];
    }

    /** This operation and all after it. */
    long from(int operation) {
        return onward[operation];
    }
}
