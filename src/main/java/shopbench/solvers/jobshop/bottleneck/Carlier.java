package shopbench.solvers.jobshop.bottleneck;

import java.util.Optional;
import shopbench.model.Permutations;
import shopbench.search.Scored;

/**
 * The one-machine problem with heads and tails, solved exactly by Carlier's (1982) branch and bound: Schrage's schedule
 * is optimal, or else one operation must go before or after a critical set.
 */
final class Carlier {
    private final int[] heads;
    private final int[] durations;
    private final int[] tails;
    private final Runnable checkpoint;
    private Scored<int[]> best;

    private Carlier(int[] heads, int[] durations, int[] tails, Runnable checkpoint) {
        this.heads = heads.clone();
        this.durations = durations;
        this.tails = tails.clone();
        this.checkpoint = checkpoint;
        best = new Scored<>(new int[0], Long.MAX_VALUE);
    }

    /** The order that ends soonest, tails included, and that end. */
    static Scored<int[]> solve(int[] heads, int[] durations, int[] tails, Runnable checkpoint) {
        Carlier search = new Carlier(heads, durations, tails, checkpoint);
        search.branch(heads, tails);
        return search.best;
    }

    /** Whenever the machine is free, the ready operation with the longest tail; among equals, the first. */
    static int[] schrage(int[] heads, int[] durations, int[] tails) {
        int[] left = Permutations.identity(heads.length);
        long time = 0;
        for (int place = 0; place < left.length; place++) {
            int earliest = Integer.MAX_VALUE;
            for (int index = place; index < left.length; index++) {
                earliest = Math.min(earliest, heads[left[index]]);
            }
            time = Math.max(time, earliest);
            int chosen = -1;
            for (int index = place; index < left.length; index++) {
                if (heads[left[index]] <= time && (chosen < 0 || tails[left[index]] > tails[left[chosen]])) {
                    chosen = index;
                }
            }
            Permutations.shift(left, chosen, place);
            time += durations[left[place]];
        }
        return left;
    }

    static long valueOf(int[] order, int[] heads, int[] durations, int[] tails) {
        long time = 0;
        long value = 0;
        for (int operation : order) {
            time = Math.max(time, heads[operation]) + durations[operation];
            value = Math.max(value, time + tails[operation]);
        }
        return value;
    }

    private void branch(int[] trueHeads, int[] trueTails) {
        checkpoint.run();
        int[] order = schrage(heads, durations, tails);
        long value = valueOf(order, trueHeads, durations, trueTails);
        if (value < best.value()) {
            best = new Scored<>(order, value);
        }
        Optional<Split> found = splitOf(order);
        if (found.isEmpty()) {
            return;
        }
        Split split = found.get();
        int operation = split.operation();
        int head = heads[operation];
        int tail = tails[operation];
        long together = split.work() + durations[operation];
        long setBound = split.head() + split.work() + split.tail();
        if (Math.max(setBound, split.head() + together + tail) < best.value()) {
            heads[operation] = (int) (split.head() + split.work());
            branch(trueHeads, trueTails);
            heads[operation] = head;
        }
        if (Math.max(setBound, head + together + split.tail()) < best.value()) {
            tails[operation] = (int) (split.tail() + split.work());
            branch(trueHeads, trueTails);
            tails[operation] = tail;
        }
    }

    /** The operation that holds up the critical set, and that set's least head, its work and its least tail. */
    private record Split(int operation, long head, long work, long tail) {}

    private Optional<Split> splitOf(int[] order) {
        int first = 0;
        int last = 0;
        long longest = -1;
        long time = 0;
        for (int place = 0, busySince = 0; place < order.length; place++) {
            busySince = heads[order[place]] > time ? place : busySince;
            time = Math.max(time, heads[order[place]]) + durations[order[place]];
            if (time + tails[order[place]] >= longest) {
                longest = time + tails[order[place]];
                first = busySince;
                last = place;
            }
        }
        long head = Long.MAX_VALUE;
        long work = 0;
        for (int place = Math.min(last, order.length - 1); place >= first; place--) {
            if (tails[order[place]] < tails[order[last]]) {
                return Optional.of(new Split(order[place], head, work, tails[order[last]]));
            }
            head = Math.min(head, heads[order[place]]);
            work += durations[order[place]];
        }
        return Optional.empty();
    }
}
