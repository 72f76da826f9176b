package shopbench.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives every operation of a plan its earliest start under the shop's {@link WorkRules}. */
final class Timing implements Timetable {
    private final Plan plan;
    private final Shop shop;
    private final WorkRules rules;
    private final Precedences graph;
    private final Progress progress;
    /** With nothing but releases and waits to heed, the rules need not be asked. A large shop's drag has a frame to be timed in. */
    private final boolean plain;

    private final int[] machines;
    private final long[] starts;
    private final long[] ends;

    // Empty in a shop without operators.
    private final int[] operators;
    private final Mode[] modes;
    private final long[] attendedEnds;

    /** By resource. An unlimited machine stays free from 0. */
    private final long[] free;

    private final int[] lastOnMachine;
    private final BitSet held = new BitSet();
    private final int[] turns;
    private int placed;
    private int brokenPin = WorkRules.NONE;

    Timing(Plan plan) {
        this.plan = plan;
        shop = plan.shop();
        rules = shop.rules();
        graph = shop.precedences();
        progress = shop.progress();
        plain = !plan.hasHolds()
                && Stream.of(Feature.CALENDARS, Feature.SETUPS, Feature.PINS, Feature.OPERATORS, Feature.PROGRESS)
                        .noneMatch(shop::has);
        machines = new int[shop.operationCount()];
        starts = new long[shop.operationCount()];
        ends = new long[shop.operationCount()];
        operators = new int[shop.has(Feature.OPERATORS) ? machines.length : 0];
        modes = new Mode[operators.length];
        attendedEnds = new long[operators.length];
        Arrays.fill(operators, WorkRules.NONE);
        free = new long[shop.resourceCount()];
        lastOnMachine = new int[shop.machineCount()];
        Arrays.setAll(free, progress::freeFrom);
        Arrays.setAll(lastOnMachine, progress::lastOn);
        turns = new int[shop.kind().isFlowShop() ? 0 : machines.length];
        if (shop.kind().isFlowShop()) {
            placeJobByJob();
        } else {
            new Queues().placeAll();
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
        int[] order = plan.jobOrder();
        int underWay = progress.jobsUnderWay().size();
        for (int turn = 0; turn < order.length; turn++) {
            int first = shop.firstOperation(order[turn]);
            long ready = shop.jobs().get(order[turn]).release();
            if (shop.kind() == ShopKind.NO_WAIT && turn >= underWay) {
                ready = startThatNeverWaits(first, Math.max(shop.now(), ready));
            }
            for (int machine = 0; machine < lastOnMachine.length; machine++) {
                int operation = first + machine;
                ready = place(operation, machine, turn < underWay ? graph.readyAt(operation, ends) : ready)
                        + graph.waitAfter(operation);
            }
        }
        placed = machines.length;
    }

    /** A hold on any step holds the whole job, and is noted on the first. */
    private long startThatNeverWaits(int first, long release) {
        long start = release;
        long heldUntil = 0;
        long lead = 0;
        for (int machine = 0; machine < lastOnMachine.length; machine++) {
            start = Math.max(start, free[machine] - lead);
            heldUntil = Math.max(heldUntil, plan.holdOf(first + machine) - lead);
            lead += shop.usualDuration(first + machine);
        }
        held.set(first, heldUntil > start);
        return Math.max(start, heldUntil);
    }

    /** Each machine works down its order until it meets an operation whose job or operator is elsewhere; those wake it. */
    private final class Queues {
        private static final int PLACED = -1;

        /** By resource, how far it has come. */
        private final int[] done = new int[shop.resourceCount()];

        /** By operation, how many of its predecessors are still to be placed. */
        private final int[] missing = new int[machines.length];

        /** Machines, and as their complement the operations on unlimited ones, which wait for no turn. */
        private final int[] awake = new int[lastOnMachine.length + machines.length + operators.length];

        private int awakeCount;

        void placeAll() {
            for (int machine = 0; machine < lastOnMachine.length; machine++) {
                for (int place = 0; place < plan.lengthOn(machine); place++) {
                    int operation = plan.operationAt(machine, place);
                    machines[operation] = machine;
                    missing[operation] = graph.predecessors().count(operation);
                    if (shop.isUnlimited(machine) && missing[operation] == 0) {
                        wakeFor(operation);
                    }
                }
                if (!shop.isUnlimited(machine)) {
                    awake[awakeCount++] = machine;
                }
            }
            for (int operator = 0; operator < shop.operators().size(); operator++) {
                for (int place = 0; place < plan.lengthOn(shop.resourceOf(operator)); place++) {
                    operators[plan.operationAt(shop.resourceOf(operator), place)] = operator;
                }
            }
            while (awakeCount > 0) {
                int machine = awake[--awakeCount];
                if (machine < 0) {
                    tryToPlace(~machine);
                    continue;
                }
                while (done[machine] < plan.lengthOn(machine) && tryToPlace(plan.operationAt(machine, done[machine]))) {
                    done[machine]++;
                }
            }
        }

        private boolean tryToPlace(int operation) {
            int person = operator(operation) == WorkRules.NONE ? WorkRules.NONE : shop.resourceOf(operators[operation]);
            if (missing[operation] != 0
                    || (person != WorkRules.NONE && plan.operationAt(person, done[person]) != operation)) {
                return false;
            }
            place(operation, machines[operation], graph.readyAt(operation, ends));
            missing[operation] = PLACED;
            turns[operation] = placed++;
            for (int index = 0; index < graph.successors().count(operation); index++) {
                int next = graph.successors().get(operation, index);
                if (--missing[next] == 0) {
                    wakeFor(next);
                }
            }
            if (person != WorkRules.NONE && ++done[person] < plan.lengthOn(person)) {
                wakeFor(plan.operationAt(person, done[person]));
            }
            return true;
        }

        private void wakeFor(int operation) {
            awake[awakeCount++] = shop.isUnlimited(machines[operation]) ? ~operation : machines[operation];
        }
    }

    private long place(int operation, int machine, long ready) {
        machines[operation] = machine;
        if (plain) {
            starts[operation] = Math.max(ready, free[machine]);
            ends[operation] = starts[operation] + shop.duration(operation, machine);
        } else if (progress.has(operation)) {
            starts[operation] = progress.start(operation);
            ends[operation] = progress.end(operation);
            return ends[operation];
        } else {
            placeByTheRules(operation, shop.mode(operation, machine, operator(operation)), ready);
        }
        if (!shop.isUnlimited(machine)) {
            free[machine] = ends[operation];
        }
        return ends[operation];
    }

    private void placeByTheRules(int operation, Mode mode, long ready) {
        int machine = mode.machine();
        long setUp = rules.setUpAt(machine, lastOnMachine[machine], free[machine], operation);
        long attendable = mode.isAttended() ? free[shop.resourceOf(mode.operator())] : 0;
        lastOnMachine[machine] = operation;
        long start = rules.start(operation, mode, Math.max(ready, Math.max(setUp, attendable)));
        if (brokenPin == WorkRules.NONE && rules.breaksPin(operation, mode, start)) {
            brokenPin = operation;
        }
        if (plan.holdOf(operation) > start && !rules.isPinned(operation)) {
            held.set(operation);
            start = rules.start(operation, mode, plan.holdOf(operation));
        }
        long attendedEnd = rules.attendedEnd(mode, start);
        starts[operation] = start;
        ends[operation] = rules.end(machine, attendedEnd, mode.duration() - mode.attended());
        if (mode.isAttended()) {
            modes[operation] = mode;
            attendedEnds[operation] = attendedEnd;
            free[shop.resourceOf(mode.operator())] = attendedEnd;
        }
    }

    Mode mode(int operation) {
        return progress.has(operation)
                ? progress.mode(operation)
                : operator(operation) == WorkRules.NONE
                        ? shop.mode(operation, machines[operation], WorkRules.NONE)
                        : modes[operation];
    }

    long readyAt(int operation) {
        return graph.readyAt(operation, ends);
    }

    long endOfJob(int job) {
        return graph.endOfJob(job, ends);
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

    @Override
    public int operator(int operation) {
        return operators.length == 0 ? WorkRules.NONE : operators[operation];
    }

    @Override
    public long attendedEnd(int operation) {
        return operator(operation) == WorkRules.NONE
                ? starts[operation]
                : progress.has(operation) ? progress.attendedEnd(operation) : attendedEnds[operation];
    }
}
