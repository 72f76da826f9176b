package shopbench.solvers.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import shopbench.model.Mode;
import shopbench.model.Permutations;
import shopbench.model.Shop;
import shopbench.model.WorkRules;

/**
 * A job shop's operations in one list that settles every machine's and every operator's order. While each stands after
 * its predecessors there can be no circle. Changes are logged, so that a trial can be taken back.
 */
final class OperationList {
    private static final int NONE = WorkRules.NONE;

    /** What an operation had before it was relocated. */
    private record Change(int operation, int place, Mode mode, int previousOnMachine, int previousWithOperator) {}

    final int[] order;
    final int[] place;
    final Mode[] mode;

    // Of the modes, flat, since most trials are spent reading these.
    final int[] machine;
    final long[] duration;

    final Turns machines;
    final Turns operators;

    private final Shop shop;
    private final List<Change> log = new ArrayList<>();

    /** The operations whose mode or predecessor on a resource the logged changes have touched. */
    private int[] touched = new int[50];

    private int touchedCount;

    OperationList(Shop shop) {
        this.shop = shop;
        int count = shop.operationCount();
        order = new int[count];
        place = new int[count];
        mode = new Mode[count];
        machine = new int[count];
        duration = new long[count];
        machines = new Turns(count, shop.machineCount());
        operators = new Turns(count, shop.operators().size());
    }

    void set(ModeSequence sequence) {
        for (int index = 0; index < order.length; index++) {
            int operation = sequence.operations()[index];
            order[index] = operation;
            place[operation] = index;
            assign(operation, sequence.modes()[operation]);
        }
        machines.set(order, operation -> queueOf(mode[operation]));
        operators.set(order, operation -> mode[operation].operator());
        keepChanges();
    }

    private void assign(int operation, Mode way) {
        mode[operation] = way;
        machine[operation] = way.machine();
        duration[operation] = way.duration();
    }

    /** The machine, or NONE if that is unlimited. */
    int queueOf(Mode way) {
        return shop.isUnlimited(way.machine()) ? NONE : way.machine();
    }

    ModeSequence toSequence() {
        return new ModeSequence(order.clone(), mode.clone());
    }

    /** Puts the operation at a place in the list, in a mode. The caller keeps it between its predecessors and its successors. */
    void relocate(int operation, int to, Mode way) {
        log.add(new Change(
                operation,
                place[operation],
                mode[operation],
                machines.previous[operation],
                operators.previous[operation]));
        touch(operation);
        touchFollowers(operation);
        lift(operation, to);
        link(
                operation,
                way,
                machines.lastBefore(order, to, queueOf(way)),
                operators.lastBefore(order, to, way.operator()));
        touchFollowers(operation);
    }

    private void touchFollowers(int operation) {
        touch(machines.next[operation]);
        touch(operators.next[operation]);
    }

    private void touch(int operation) {
        if (touchedCount == touched.length) {
            touched = Arrays.copyOf(touched, 2 * touchedCount);
        }
        touched[touchedCount++] = operation;
    }

    /** Marks the places of the operations that the logged changes have touched. */
    void markChanged(BitSet places) {
        for (int index = 0; index < touchedCount; index++) {
            mark(places, touched[index]);
        }
    }

    void mark(BitSet places, int operation) {
        if (operation != NONE) {
            places.set(place[operation]);
        }
    }

    void keepChanges() {
        log.clear();
        touchedCount = 0;
    }

    void undoChanges() {
        for (int index = log.size() - 1; index >= 0; index--) {
            Change change = log.get(index);
            lift(change.operation(), change.place());
            link(change.operation(), change.mode(), change.previousOnMachine(), change.previousWithOperator());
        }
        keepChanges();
    }

    /** Takes it out of its queues, and to that place in the list. */
    private void lift(int operation, int to) {
        machines.unlink(operation);
        operators.unlink(operation);
        int from = place[operation];
        Permutations.shift(order, from, to);
        for (int index = Math.min(from, to); index <= Math.max(from, to); index++) {
            place[order[index]] = index;
        }
    }

    private void link(int operation, Mode way, int afterOnMachine, int afterWithOperator) {
        assign(operation, way);
        machines.link(operation, queueOf(way), afterOnMachine);
        operators.link(operation, way.operator(), afterWithOperator);
    }
}
