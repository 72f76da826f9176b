package shopbench.solvers.planning;

import java.util.BitSet;
import java.util.stream.IntStream;
import shopbench.model.Feature;
import shopbench.model.Mode;
import shopbench.model.Precedences;
import shopbench.model.Shop;
import shopbench.model.WorkRules;

/** The times of an {@link OperationList}. After a change only what it reaches is timed again, and that can be taken back. */
final class ListTiming {
    private static final int NONE = WorkRules.NONE;

    /** Once a trial is so many usual operations' delays over its allowance, the gains still to come hardly ever save it. */
    private static final double HOPELESS = 2;

    final long[] start;
    final long[] end;
    private final long[] attendedEnd;

    private final Shop shop;
    private final WorkRules rules;
    private final Precedences graph;
    private final OperationList list;
    private final Costs costs;
    private final double hopeless;
    private final boolean[] endsJob;

    // What the shop lacks is not asked about for each operation.
    private final boolean staffed;
    private final boolean pinned;

    private final BitSet stale = new BitSet();
    private final int[] changed;
    private final long[] oldStart;
    private final long[] oldEnd;
    private final long[] oldAttendedEnd;
    private int changes;

    ListTiming(Shop shop, OperationList list, Costs costs) {
        this.shop = shop;
        this.list = list;
        this.costs = costs;
        rules = shop.rules();
        graph = shop.precedences();
        staffed = Feature.OPERATORS.isIn(shop);
        pinned = !shop.pins().isEmpty();
        hopeless = HOPELESS * costs.ofAUsualDelay();
        int count = shop.operationCount();
        start = new long[count];
        end = new long[count];
        attendedEnd = new long[count];
        changed = new int[count];
        oldStart = new long[count];
        oldEnd = new long[count];
        oldAttendedEnd = new long[count];
        endsJob = new boolean[count];
        IntStream.range(0, shop.jobCount()).flatMap(graph::lastSteps).forEach(operation -> endsJob[operation] = true);
    }

    void timeAll() {
        for (int operation : list.order) {
            time(operation);
        }
        costs.reset(job -> graph.endOfJob(job, end));
    }

    /** Times the list's logged changes, and keeps them only if all pins hold and the cost rises by at most the allowance. */
    void settle(double allowance) {
        list.markChanged(stale);
        changes = 0;
        boolean kept = retime(allowance) && costs.settle(allowance);
        stale.clear();
        if (kept) {
            list.keepChanges();
            return;
        }
        costs.undo();
        list.undoChanges();
        for (int index = 0; index < changes; index++) {
            start[changed[index]] = oldStart[index];
            end[changed[index]] = oldEnd[index];
            attendedEnd[changed[index]] = oldAttendedEnd[index];
        }
    }

    /** False, if it breaks a pin or is given up as hopeless. */
    private boolean retime(double allowance) {
        for (int place = stale.nextSetBit(0); place >= 0; place = stale.nextSetBit(place + 1)) {
            int operation = list.order[place];
            long was = end[operation];

            changed[changes] = operation;
            oldStart[changes] = start[operation];
            oldAttendedEnd[changes] = staffed ? attendedEnd[operation] : 0;
            oldEnd[changes++] = was;
            time(operation);
            if (pinned && rules.breaksPin(operation, list.mode[operation], start[operation])) {
                return false;
            }
            if (staffed && attendedEnd[operation] != oldAttendedEnd[changes - 1]) {
                list.mark(stale, list.operators.next[operation]);
            }
            if (end[operation] == was) {
                continue;
            }
            list.mark(stale, list.machines.next[operation]);
            for (int index = 0; index < graph.successors().count(operation); index++) {
                list.mark(stale, graph.successors().get(operation, index));
            }
            if (endsJob[operation]) {
                costs.setEnd(shop.jobOf(operation), graph.endOfJob(shop.jobOf(operation), end));
                if (costs.riseSoFar() > allowance + hopeless) {
                    return false;
                }
            }
        }
        return true;
    }

    private void time(int operation) {
        long from = Math.max(graph.readyAt(operation, end), setUpAt(operation));
        if (!staffed || list.operators.queue[operation] == NONE) {
            start[operation] = rules.start(operation, list.machine[operation], list.duration[operation], from);
            end[operation] = rules.end(list.machine[operation], start[operation], list.duration[operation]);
            return;
        }
        Mode mode = list.mode[operation];
        start[operation] = rules.start(operation, mode, Math.max(from, attendableAt(operation)));
        attendedEnd[operation] = rules.attendedEnd(mode, start[operation]);
        end[operation] = rules.end(mode.machine(), attendedEnd[operation], mode.duration() - mode.attended());
    }

    /** When its machine is ready for it. */
    private long setUpAt(int operation) {
        int before = list.machines.previous[operation];
        return before == NONE ? 0 : rules.setUpAt(list.machine[operation], before, end[before], operation);
    }

    /** When its operator is free for it. */
    private long attendableAt(int operation) {
        int before = list.operators.previous[operation];
        return before == NONE ? 0 : attendedEnd[before];
    }

    /** The operation that it waits for longest: on its machine, with its operator or in its job. NONE if there is none. */
    int heldBy(int operation) {
        int latest = NONE;
        long time = 0;
        for (int index = 0; index < graph.predecessors().count(operation); index++) {
            int before = graph.predecessors().get(operation, index);
            if (end[before] + graph.waitAfter(before) >= time) {
                latest = before;
                time = end[before] + graph.waitAfter(before);
            }
        }
        long setUp = setUpAt(operation);
        long attendable = attendableAt(operation);
        if (Math.max(setUp, attendable) <= time) {
            return latest;
        }
        return (setUp >= attendable ? list.machines : list.operators).previous[operation];
    }

    /** The step that decides when the job ends. */
    int lastToEnd(int job) {
        long jobEnd = graph.endOfJob(job, end);
        int last = shop.lastOperation(job);
        while (end[last] + graph.waitAfter(last) < jobEnd) {
            last--;
        }
        return last;
    }
}
