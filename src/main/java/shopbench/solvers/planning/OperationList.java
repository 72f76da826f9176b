package shopbench.solvers.planning;

import java.util.Arrays;
import java.util.BitSet;
import shopbench.model.Permutations;
import shopbench.model.Shop;
import shopbench.model.WorkRules;

/**
 * A job shop's operations in one list that settles every machine's order. While each job's steps keep their turn in it
 * there can be no circle. Changes are logged, so that a trial can be taken back.
 */
final class OperationList {
    private static final int NONE = WorkRules.NONE;

    final int[] order;
    final int[] place;
    final int[] machine;
    final long[] duration;
    /** On the machine. */
    final int[] previous;

    final int[] next;

    private final Shop shop;
    private final int[] firstOnMachine;
    // For each change: the operation; its place, machine and predecessor before; and its successors before and after.
    private int[] log = new int[60];
    private int logged;

    OperationList(Shop shop) {
        this.shop = shop;
        int count = shop.operationCount();
        order = new int[count];
        place = new int[count];
        machine = new int[count];
        duration = new long[count];
        previous = new int[count];
        next = new int[count];
        firstOnMachine = new int[shop.machineCount()];
    }

    void set(Sequence sequence) {
        int[] last = new int[firstOnMachine.length];
        Arrays.fill(last, NONE);
        Arrays.fill(firstOnMachine, NONE);
        for (int index = 0; index < order.length; index++) {
            int operation = sequence.operations()[index];
            order[index] = operation;
            place[operation] = index;
            link(operation, sequence.machines()[operation], last[sequence.machines()[operation]]);
            last[machine[operation]] = operation;
        }
        logged = 0;
    }

    Sequence toSequence() {
        return new Sequence(order.clone(), machine.clone());
    }

    /** Puts the operation at a place in the list, on a machine. The caller keeps its job's steps in turn. */
    void relocate(int operation, int to, int onto) {
        if (logged == log.length) {
            log = Arrays.copyOf(log, 2 * logged);
        }
        log[logged++] = operation;
        log[logged++] = place[operation];
        log[logged++] = machine[operation];
        log[logged++] = previous[operation];
        log[logged++] = next[operation];
        unlink(operation);
        shift(place[operation], to);
        link(operation, onto, lastBefore(to, onto));
        log[logged++] = next[operation];
    }

    /** The machine's last operation before that place in the list, or NONE. */
    int lastBefore(int limit, int onto) {
        int index = limit - 1;
        while (index >= 0 && machine[order[index]] != onto) {
            index--;
        }
        return index < 0 ? NONE : order[index];
    }

    /** Marks the places of the operations whose machine or predecessor the logged changes have touched. */
    void markChanged(BitSet places) {
        for (int entry = 0; entry < logged; entry += 6) {
            mark(places, log[entry]);
            mark(places, log[entry + 4]);
            mark(places, log[entry + 5]);
        }
    }

    void mark(BitSet places, int operation) {
        if (operation != NONE) {
            places.set(place[operation]);
        }
    }

    void keepChanges() {
        logged = 0;
    }

    void undoChanges() {
        for (; logged > 0; logged -= 6) {
            int operation = log[logged - 6];
            unlink(operation);
            shift(place[operation], log[logged - 5]);
            link(operation, log[logged - 4], log[logged - 3]);
        }
    }

    private void shift(int from, int to) {
        Permutations.shift(order, from, to);
        for (int index = Math.min(from, to); index <= Math.max(from, to); index++) {
            place[order[index]] = index;
        }
    }

    private void unlink(int operation) {
        join(machine[operation], previous[operation], next[operation]);
    }

    private void link(int operation, int onto, int after) {
        machine[operation] = onto;
        duration[operation] = shop.duration(operation, onto);
        join(onto, operation, after == NONE ? firstOnMachine[onto] : next[after]);
        join(onto, after, operation);
    }

    private void join(int on, int before, int after) {
        if (before == NONE) {
            firstOnMachine[on] = after;
        } else {
            next[before] = after;
        }
        if (after != NONE) {
            previous[after] = before;
        }
    }
}
