package shopbench.solvers.jobshop.active;

import java.util.Arrays;
import shopbench.model.Plan;
import shopbench.model.Shop;

/**
 * A left or a right active schedule (section 7.7.4).
 *
 * @param operations in the order of their own direction, so a right active schedule's begin with its last
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record DirectedOrder(int[] operations, boolean reversed) {
    /** The same machine orders, seen from the other end. It need not be active from there. */
    public DirectedOrder turned() {
        int[] backwards = new int[operations.length];
        Arrays.setAll(backwards, place -> operations[operations.length - 1 - place]);
        return new DirectedOrder(backwards, !reversed);
    }

    public int[] facing(boolean reversedDirection) {
        return reversedDirection == reversed ? operations : turned().operations;
    }

    public Plan toPlan(Shop shop) {
        return Plan.ofOperationOrder(shop, facing(false));
    }
}
