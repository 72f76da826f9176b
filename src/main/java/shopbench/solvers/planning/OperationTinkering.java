package shopbench.solvers.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import shopbench.model.Mode;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Precedences;
import shopbench.model.Shop;
import shopbench.model.WorkRules;
import shopbench.search.Tinkering;

/**
 * A job shop's plan under all the shop's rules. It changes by moving an operation along its machine or its operator's day,
 * or to another mode, with its predecessors or successors where they stand in the way. Half the operations tried lie on a
 * costly job's critical path.
 */
final class OperationTinkering implements Tinkering<ModeSequence> {
    private static final int NONE = WorkRules.NONE;
    private static final int TRIES_BETWEEN_SORTS = 4000;
    private static final int COSTLY_JOB_DRAWS = 4;
    private static final double WHOLE_JOB_SHARE = 0.1;

    /** The chance that a move passes one more operation. */
    private static final double GOES_ON = 0.8;

    private final Shop shop;
    private final WorkRules rules;
    private final Costs costs;
    private final OperationList list;
    private final ListTiming times;
    private final List<List<Mode>> modes;
    private final int[] movable;

    // The operations that go along with one that is moved, and whether each is among them.
    private final int[] company;
    private final boolean[] inCompany;

    private int triesSinceSort;

    OperationTinkering(Shop shop, Costs costs) {
        this.shop = shop;
        this.costs = costs;
        rules = shop.rules();
        list = new OperationList(shop);
        times = new ListTiming(shop, list, costs);
        modes = IntStream.range(0, shop.operationCount()).mapToObj(rules::modes).toList();
        movable = IntStream.range(0, shop.operationCount())
                .filter(operation -> !rules.isPinned(operation))
                .toArray();
        company = new int[shop.operationCount()];
        inCompany = new boolean[company.length];
    }

    @Override
    public void standOn(ModeSequence solution) {
        list.set(solution);
        times.timeAll();
    }

    @Override
    public ModeSequence solution() {
        return list.toSequence();
    }

    @Override
    public Plan planOf(ModeSequence solution) {
        return solution.toPlan(shop);
    }

    @Override
    public long value() {
        return costs.value();
    }

    @Override
    public long tieBreak() {
        return costs.tieBreak();
    }

    @Override
    public void tinker(double allowance, RandomGenerator random) {
        if (++triesSinceSort == Math.max(TRIES_BETWEEN_SORTS, movable.length)) {
            sortByStart();
        }
        int operation = random.nextBoolean() ? criticalOperation(random) : movable[random.nextInt(movable.length)];
        if (rules.isPinned(operation)) {
            return;
        }
        List<Mode> options = modes.get(operation);
        Mode mode = random.nextBoolean() ? list.mode[operation] : options.get(random.nextInt(options.size()));
        if (random.nextDouble() < WHOLE_JOB_SHARE) {
            shiftJob(shop.jobOf(operation), random);
        } else if (mode.equals(list.mode[operation])) {
            moveAlong(operation, random);
        } else {
            reassign(operation, mode, random);
        }
        times.settle(allowance);
    }

    /** A place in the list stands for a time, as long as the list is roughly sorted. */
    private void sortByStart() {
        triesSinceSort = 0;
        int[] sorted = Arrays.stream(Permutations.sortedBy(list.order.length, place -> times.start[list.order[place]]))
                .map(place -> list.order[place])
                .toArray();
        list.set(new ModeSequence(sorted, list.mode));
    }

    /** Some way back along the chain of waits that ends in the costliest, or else the latest, of a few jobs. */
    private int criticalOperation(RandomGenerator random) {
        int job = random.nextInt(shop.jobCount());
        for (int draw = 1; draw < COSTLY_JOB_DRAWS; draw++) {
            int other = random.nextInt(shop.jobCount());
            job = costs.isCostlier(other, job) ? other : job;
        }
        int operation = times.lastToEnd(job);
        for (int links = random.nextInt(3 * shop.stepOf(operation) + 3);
                links > 0 && !rules.isPinned(operation);
                links--) {
            int before = times.heldBy(operation);
            if (before == NONE) {
                break;
            }
            operation = before;
        }
        return operation;
    }

    private void moveAlong(int operation, RandomGenerator random) {
        Mode mode = list.mode[operation];
        Turns turns = mode.isAttended() && (list.queueOf(mode) == NONE || random.nextBoolean())
                ? list.operators
                : list.machines;
        int[] onward = random.nextBoolean() ? turns.previous : turns.next;
        int passed = someWayOn(onward[operation], onward, random);
        if (passed != NONE) {
            moveWithItsJob(operation, list.place[passed], mode);
        }
    }

    private static int someWayOn(int from, int[] onward, RandomGenerator random) {
        int reached = from;
        while (reached != NONE && onward[reached] != NONE && random.nextDouble() < GOES_ON) {
            reached = onward[reached];
        }
        return reached;
    }

    /** To about the same time on another machine or with another operator. Now and then the operation that it displaces takes its old place. */
    private void reassign(int operation, Mode mode, RandomGenerator random) {
        int from = list.place[operation];
        Mode home = list.mode[operation];
        boolean sameMachine = mode.machine() == home.machine();
        Turns turns = sameMachine ? list.operators : list.machines;
        int beside = turns.lastBefore(list.order, from, sameMachine ? mode.operator() : list.queueOf(mode));
        int neighbour = someWayOn(beside, random.nextBoolean() ? turns.previous : turns.next, random);
        Optional<Mode> exchanged = neighbour != NONE && random.nextBoolean()
                ? nearest(neighbour, sameMachine ? list.mode[neighbour].machine() : home.machine(), home.operator())
                : Optional.empty();
        // Another operator alone is mostly best taken without leaving the machine's order.
        boolean stays = neighbour == NONE || (sameMachine && random.nextBoolean());
        int neighboursPlace = stays && neighbour != NONE ? list.place[neighbour] : from;
        moveWithItsJob(operation, stays ? from : list.place[neighbour], mode);
        exchanged.ifPresent(other -> moveWithItsJob(neighbour, neighboursPlace, other));
    }

    /** One of the operation's modes on that machine, with that operator if it can be. */
    private Optional<Mode> nearest(int operation, int machine, int operator) {
        Mode found = null;
        for (Mode mode : modes.get(operation)) {
            if (mode.machine() == machine && (found == null || mode.operator() == operator)) {
                found = mode;
            }
        }
        return Optional.ofNullable(found);
    }

    /** All the job's steps, the same way through the list. */
    private void shiftJob(int job, RandomGenerator random) {
        int distance = 1 + (int) (random.nextExponential() * 2 * shop.machineCount());
        int direction = random.nextBoolean() ? 1 : -1;
        int first = direction > 0 ? shop.lastOperation(job) : shop.firstOperation(job);
        for (int operation = first;
                operation >= shop.firstOperation(job) && operation <= shop.lastOperation(job);
                operation -= direction) {
            if (!rules.isPinned(operation)) {
                moveWithItsJob(
                        operation,
                        Math.max(0, Math.min(list.order.length - 1, list.place[operation] + direction * distance)),
                        list.mode[operation]);
            }
        }
    }

    /** The predecessors or successors that it would pass go along, and end up right beside it. */
    private void moveWithItsJob(int operation, int to, Mode mode) {
        int direction = to > list.place[operation] ? 1 : -1;
        int count = gatherCompany(operation, to, direction);
        for (int index = count - 1, goal = to; index >= 0; index--, goal -= direction) {
            int step = company[index];
            inCompany[step] = false;
            list.relocate(step, goal, step == operation ? mode : list.mode[step]);
        }
    }

    /** Lists the operation and those that go along, from the nearest to the furthest, and returns how many they are. */
    private int gatherCompany(int operation, int to, int direction) {
        Precedences.Arcs arcs = direction > 0
                ? shop.precedences().successors()
                : shop.precedences().predecessors();
        company[0] = operation;
        int count = 1;
        for (int member = 0; member < count; member++) {
            for (int index = 0; index < arcs.count(company[member]); index++) {
                int next = arcs.get(company[member], index);
                if (!inCompany[next] && direction * (to - list.place[next]) >= 0) {
                    inCompany[next] = true;
                    int slot = count++;
                    for (; direction * (list.place[company[slot - 1]] - list.place[next]) > 0; slot--) {
                        company[slot] = company[slot - 1];
                    }
                    company[slot] = next;
                }
            }
        }
        return count;
    }
}
