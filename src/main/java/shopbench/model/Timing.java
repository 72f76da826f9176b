package shopbench.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** Gives every operation of a plan its earliest start under the shop's {@link WorkRules}. */
final class Timing implements Timetable {
    private final Plan plan;
    private final Shop shop;
    private final WorkRules rules;
    /** With nothing but releases to heed, the rules need not be asked. A large shop's drag has a frame to be timed in. */
    private final boolean plain;

    private final int[] machines;
    private final long[] starts;
    private final long[] ends;
    private final long[] machineFree;
    private final int[] lastOnMachine;
    private final BitSet held = new BitSet();
    private final int[] turns;
    private int placed;
    private int brokenPin = WorkRules.NONE;

    Timing(Plan plan) {
        this.plan = plan;
        shop = plan.shop();
        rules = shop.rules();
        plain = shop.isPlain() && !plan.hasHolds();
        machines = new int[shop.operationCount()];
        starts = new long[shop.operationCount()];
        ends = new long[shop.operationCount()];
        machineFree = new long[shop.machineCount()];
        lastOnMachine = new int[shop.machineCount()];
        Arrays.fill(lastOnMachine, WorkRules.NONE);
        turns = new int[shop.kind().isFlowShop() ? 0 : machines.length];
        if (shop.kind().isFlowShop()) {
            placeJobByJob();
        } else {
            placeAsMachinesAllow();
        }
    }

    /** Nothing, if the machines' orders wait for each other in a circle, or a pin cannot be kept. */
    static Optional<Timing> of(Plan plan) {
        return Optional.of(new Timing(plan)).filter(Timing::isFeasible);
    }

    boolean isFeasible() {
        return !hasCircle() && brokenPin == WorkRules.NONE;
    }

    boolean hasCircle() {
        return placed < machines.length;
    }

    /** The first pinned operation that the plan would move, or {@link WorkRules#NONE}. */
    int brokenPin() {
        return brokenPin;
    }

    /** Why the plan is not feasible. */
    String obstacle() {
        if (brokenPin == WorkRules.NONE) {
            return "The machines' orders wait for each other in a circle, so the plan cannot be carried out. Keep each job's steps in their order.";
        }
        return shop.describe(brokenPin) + (rules.hasStarted(brokenPin) ? " has started" : " is pinned") + " at "
                + shop.scale().formatTime(rules.notBefore(brokenPin)) + ", and would have to move.";
    }

    private void placeJobByJob() {
        for (int job : plan.jobOrder()) {
            int first = shop.firstOperation(job);
            long ready = shop.jobs().get(job).release();
            if (shop.kind() == ShopKind.NO_WAIT) {
                ready = startThatNeverWaits(first, ready);
            }
            for (int machine = 0; machine < machineFree.length; machine++) {
                ready = place(first + machine, machine, ready);
            }
        }
        placed = machines.length;
    }

    /** A hold on any step holds the whole job, and is noted on the first. */
    private long startThatNeverWaits(int first, long release) {
        long start = release;
        long heldUntil = 0;
        long lead = 0;
        for (int machine = 0; machine < machineFree.length; machine++) {
            start = Math.max(start, machineFree[machine] - lead);
            heldUntil = Math.max(heldUntil, plan.holdOf(first + machine) - lead);
            lead += shop.usualDuration(first + machine);
        }
        held.set(first, heldUntil > start);
        return Math.max(start, heldUntil);
    }

    /** Each machine works down its order until it meets an operation whose job is elsewhere; that job wakes it. */
    private void placeAsMachinesAllow() {
        for (int machine = 0; machine < machineFree.length; machine++) {
            for (int place = 0; place < plan.lengthOn(machine); place++) {
                machines[plan.operationAt(machine, place)] = machine;
            }
        }
        int[] done = new int[machineFree.length];
        int[] stepsDone = new int[shop.jobCount()];
        int[] awake = Arrays.copyOf(Permutations.identity(done.length), done.length + machines.length);
        int awakeCount = done.length;
        while (awakeCount > 0) {
            int machine = awake[--awakeCount];
            while (done[machine] < plan.lengthOn(machine)) {
                int operation = plan.operationAt(machine, done[machine]);
                int job = shop.jobOf(operation);
                if (shop.stepOf(operation) != stepsDone[job]) {
                    break;
                }
                place(
                        operation,
                        machine,
                        stepsDone[job] == 0 ? shop.jobs().get(job).release() : ends[operation - 1]);
                stepsDone[job]++;
                done[machine]++;
                turns[operation] = placed++;
                if (operation < shop.lastOperation(job)) {
                    awake[awakeCount++] = machines[operation + 1];
                }
            }
        }
    }

    private long place(int operation, int machine, long ready) {
        long duration = shop.duration(operation, machine);
        long start =
                plain ? Math.max(ready, machineFree[machine]) : startByTheRules(operation, machine, duration, ready);
        long end = plain ? start + duration : rules.end(machine, start, duration);
        machines[operation] = machine;
        starts[operation] = start;
        ends[operation] = end;
        machineFree[machine] = end;
        return end;
    }

    private long startByTheRules(int operation, int machine, long duration, long ready) {
        long setUp = rules.setUpAt(machine, lastOnMachine[machine], machineFree[machine], operation);
        lastOnMachine[machine] = operation;
        long start = rules.start(operation, machine, duration, Math.max(ready, setUp));
        if (brokenPin == WorkRules.NONE && rules.breaksPin(operation, machine, start)) {
            brokenPin = operation;
        }
        if (plan.holdOf(operation) <= start || rules.isPinned(operation)) {
            return start;
        }
        held.set(operation);
        return rules.start(operation, machine, duration, plan.holdOf(operation));
    }

    /** Whether a hold makes the operation start later than it could. */
    boolean isHeld(int operation) {
        return held.get(operation);
    }

    /** All operations by their starts, each after those that it waits for. */
    int[] operationsByStart() {
        int[] inTurn = shop.kind().isFlowShop()
                ? Arrays.stream(plan.jobOrder()).flatMap(shop::operationsOf).toArray()
                : Permutations.inverse(turns);
        return Arrays.stream(Permutations.sortedBy(inTurn.length, turn -> starts[inTurn[turn]]))
                .map(turn -> inTurn[turn])
                .toArray();
    }

    @Override
    public int machine(int operation) {
        return machines[operation];
    }

    @Override
    public long start(int operation) {
        return starts[operation];
    }

    @Override
    public long end(int operation) {
        return ends[operation];
    }
}
