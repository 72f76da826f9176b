package shopbench.model;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** What one operation waits for, or what waits for it, by way of the jobs' precedences and the turns of a plan that lacks it. */
final class Reach {
    private final int operation;
    private final Precedences.Arcs arcs;
    private final int[] onMachine;
    private final int[] withOperator;
    private final BitSet fromItsJob = new BitSet();

    /** @param direction -1 for what it waits for, and 1 for what waits for it */
    Reach(Plan plan, int operation, int direction) {
        Shop shop = plan.shop();
        this.operation = operation;
        arcs = direction < 0
                ? shop.precedences().predecessors()
                : shop.precedences().successors();
        // A flow shop's job moves as a whole, so nothing stands in its way.
        boolean flows = shop.kind().isFlowShop();
        onMachine = flows ? new int[0] : plan.neighbours(0, shop.machineCount(), direction);
        withOperator = flows ? new int[0] : plan.neighbours(shop.machineCount(), shop.resourceCount(), direction);
        if (!flows) {
            arcs.of(operation).forEach(next -> spread(next, fromItsJob));
        }
    }

    /** Whatever turns the operation itself takes. */
    BitSet fromItsJob() {
        return fromItsJob;
    }

    /** If it also takes the turn beside that operation, which may be {@link WorkRules#NONE}. */
    BitSet fromItsJobAnd(int neighbour) {
        return spread(neighbour, (BitSet) fromItsJob.clone());
    }

    /** The operation's own predecessor or successor through which that one is reached. */
    int linkTo(int reached) {
        return arcs.of(operation)
                .filter(next -> spread(next, new BitSet()).get(reached))
                .findFirst()
                .orElseThrow();
    }

    private BitSet spread(int from, BitSet reached) {
        Deque<Integer> open = new ArrayDeque<>(List.of(from));
        while (!open.isEmpty()) {
            for (int next = open.pop(); next != WorkRules.NONE && !reached.get(next); next = onMachine[next]) {
                reached.set(next);
                if (withOperator[next] != WorkRules.NONE) {
                    open.push(withOperator[next]);
                }
                for (int index = 0; index < arcs.count(next); index++) {
                    open.push(arcs.get(next, index));
                }
            }
        }
        return reached;
    }
}
