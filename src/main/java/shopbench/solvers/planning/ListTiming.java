package shopbench.solvers.planning;

import java.util.BitSet;
import java.util.stream.IntStream;
import shopbench.model.Shop;
import shopbench.model.WorkRules;

/** The times of an {@link OperationList}. After a change only what it reaches is timed again, and that can be taken back. */
final class ListTiming {
    private static final int NONE = WorkRules.NONE;
    /** Once a trial is so many usual operations' delays over its allowance, the gains still to come hardly ever save it. */
    private static final double HOPELESS = 2;

    final long[] start;
    final long[] end;

    private final Shop shop;
    private final WorkRules rules;
    private final OperationList list;
    private final Costs costs;
    private final double hopeless;
    private final boolean[] opensJob;
    private final BitSet stale = new BitSet();
    private final int[] changed;
    private final long[] oldStart;
    private final long[] oldEnd;
    private int changes;
    private long sum;
    private long makespan;

    ListTiming(Shop shop, OperationList list, Costs costs, double usualDelay) {
        this.shop = shop;
        this.list = list;
        this.costs = costs;
        rules = shop.rules();
        hopeless = HOPELESS * usualDelay;
        int count = shop.operationCount();
        start = new long[count];
        end = new long[count];
        changed = new int[count];
        oldStart = new long[count];
        oldEnd = new long[count];
        opensJob = new boolean[count + 1];
        IntStream.rangeClosed(0, shop.jobCount()).forEach(job -> opensJob[shop.firstOperation(job)] = true);
    }

    long value() {
        return costs.value(sum, makespan);
    }

    long makespan() {
        return makespan;
    }

    void timeAll() {
        for (int operation : list.order) {
            start[operation] = earliestStart(operation);
            end[operation] = rules.end(list.machine[operation], start[operation], list.duration[operation]);
        }
        sum = IntStream.range(0, shop.jobCount())
                .mapToLong(job -> costs.of(job, end[shop.lastOperation(job)]))
                .sum();
        makespan = latestEnd();
    }

    /** Times the list's logged changes, and keeps them only if all pins hold and the cost rises by at most the allowance. */
    void settle(double allowance) {
        list.markChanged(stale);
        changes = 0;
        if (retime(allowance)) {
            list.keepChanges();
            return;
        }
        stale.clear();
        list.undoChanges();
        for (int index = 0; index < changes; index++) {
            start[changed[index]] = oldStart[index];
            end[changed[index]] = oldEnd[index];
        }
    }

    private boolean retime(double allowance) {
        long sumChange = 0;
        long endsChange = 0;
        long latest = makespan;
        boolean lastHasMoved = false;
        for (int place = stale.nextSetBit(0); place >= 0; place = stale.nextSetBit(place + 1)) {
            int operation = list.order[place];
            int machine = list.machine[operation];
            long from = earliestStart(operation);
            if (rules.breaksPin(operation, machine, from)) {
                return false;
            }
            long to = rules.end(machine, from, list.duration[operation]);
            long was = end[operation];
            changed[changes] = operation;
            oldStart[changes] = start[operation];
            oldEnd[changes++] = was;
            start[operation] = from;
            end[operation] = to;
            if (to == was) {
                continue;
            }
            list.mark(stale, list.next[operation]);
            if (!opensJob[operation + 1]) {
                list.mark(stale, operation + 1);
                continue;
            }
            sumChange += costs.of(shop.jobOf(operation), to) - costs.of(shop.jobOf(operation), was);
            endsChange += to - was;
            latest = Math.max(latest, to);
            lastHasMoved |= was == makespan;
            if (costs.change(sumChange, endsChange, 0) > allowance + hopeless) {
                return false;
            }
        }
        stale.clear();
        latest = lastHasMoved ? latestEnd() : latest;
        if (costs.change(sumChange, endsChange, latest - makespan) > allowance) {
            return false;
        }
        sum += sumChange;
        makespan = latest;
        return true;
    }

    private long earliestStart(int operation) {
        return rules.start(
                operation,
                list.machine[operation],
                list.duration[operation],
                Math.max(readyAt(operation), setUpAt(operation)));
    }

    /** When its job's previous step ends. */
    long readyAt(int operation) {
        return opensJob[operation] ? 0 : end[operation - 1];
    }

    /** When its machine is ready for it. */
    long setUpAt(int operation) {
        int before = list.previous[operation];
        return before == NONE ? 0 : rules.setUpAt(list.machine[operation], before, end[before], operation);
    }

    private long latestEnd() {
        long latest = 0;
        for (int job = 0; job < shop.jobCount(); job++) {
            latest = Math.max(latest, end[shop.lastOperation(job)]);
        }
        return latest;
    }
}
