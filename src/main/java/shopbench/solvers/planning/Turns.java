package shopbench.solvers.planning;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import shopbench.model.WorkRules;

/** The queues of one kind of resource, as linked lists. An operation stands in one of them at most. */
final class Turns {
    private static final int NONE = WorkRules.NONE;

    /** By operation: its queue, and its neighbours there. */
    final int[] queue;

    final int[] previous;
    final int[] next;
    private final int[] first;

    Turns(int operations, int queues) {
        queue = new int[operations];
        previous = new int[operations];
        next = new int[operations];
        first = new int[queues];
    }

    /** @param queueOf {@link WorkRules#NONE} for an operation that takes no turn */
    void set(int[] order, IntUnaryOperator queueOf) {
        Arrays.fill(first, NONE);
        for (int index = order.length - 1; index >= 0; index--) {
            link(order[index], queueOf.applyAsInt(order[index]), NONE);
        }
    }

    /** The last operation of that queue before a place in the order, or NONE. */
    int lastBefore(int[] order, int limit, int wanted) {
        int index = wanted == NONE ? NONE : limit - 1;
        while (index >= 0 && queue[order[index]] != wanted) {
            index--;
        }
        return index < 0 ? NONE : order[index];
    }

    void unlink(int operation) {
        if (queue[operation] != NONE) {
            join(queue[operation], previous[operation], next[operation]);
        }
    }

    void link(int operation, int onto, int after) {
        queue[operation] = onto;
        if (onto == NONE) {
            previous[operation] = NONE;
            next[operation] = NONE;
        } else {
            join(onto, operation, after == NONE ? first[onto] : next[after]);
            join(onto, after, operation);
        }
    }

    private void join(int on, int before, int after) {
        if (before == NONE) {
            first[on] = after;
        } else {
            next[before] = after;
        }
        if (after != NONE) {
            previous[after] = before;
        }
    }
}
