package shopbench.solvers.planning;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import shopbench.model.Alternative;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Shop;
import shopbench.model.WorkRules;
import shopbench.search.Tinkering;

/**
 * A job shop's plan under all the shop's rules. It changes by moving an operation along its machine or to another, with
 * its job's other steps where they stand in the way. Half the operations tried lie on a costly job's critical path.
 */
final class OperationTinkering implements Tinkering<Sequence> {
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
    private final int[] movable;
    private int triesSinceSort;

    OperationTinkering(Shop shop, Costs costs, double usualDelay) {
        this.shop = shop;
        this.costs = costs;
        rules = shop.rules();
        list = new OperationList(shop);
        times = new ListTiming(shop, list, costs, usualDelay);
        movable = IntStream.range(0, shop.operationCount())
                .filter(operation -> !rules.isPinned(operation))
                .toArray();
    }

    @Override
    public void standOn(Sequence solution) {
        list.set(solution);
        times.timeAll();
    }

    @Override
    public Sequence solution() {
        return list.toSequence();
    }

    @Override
    public Plan planOf(Sequence solution) {
        return solution.toPlan(shop);
    }

    @Override
    public long value() {
        return times.value();
    }

    @Override
    public long tieBreak() {
        return costs.tieBreak(times.makespan());
    }

    @Override
    public void tinker(double allowance, RandomGenerator random) {
        if (++triesSinceSort == Math.max(TRIES_BETWEEN_SORTS, movable.length)) {
            sortByStart();
        }
        int operation = random.nextBoolean() ? criticalOperation(random) : movable[random.nextInt(movable.length)];
        List<Alternative> options = shop.operation(operation).alternatives();
        if (rules.isPinned(operation)) {
            return;
        }
        int machine = random.nextBoolean()
                ? list.machine[operation]
                : options.get(random.nextInt(options.size())).machine();
        if (random.nextDouble() < WHOLE_JOB_SHARE) {
            shiftJob(shop.jobOf(operation), random);
        } else if (machine == list.machine[operation]) {
            moveAlong(operation, random);
        } else {
            reassign(operation, machine, random);
        }
        times.settle(allowance);
    }

    /** A place in the list stands for a time, as long as the list is roughly sorted. */
    private void sortByStart() {
        triesSinceSort = 0;
        int[] sorted = Arrays.stream(Permutations.sortedBy(list.order.length, place -> times.start[list.order[place]]))
                .map(place -> list.order[place])
                .toArray();
        list.set(new Sequence(sorted, list.machine));
    }

    /** Some way back along the chain of waits that ends in the costliest, or else the latest, of a few jobs. */
    private int criticalOperation(RandomGenerator random) {
        int operation = shop.lastOperation(random.nextInt(shop.jobCount()));
        for (int draw = 1; draw < COSTLY_JOB_DRAWS; draw++) {
            int other = shop.lastOperation(random.nextInt(shop.jobCount()));
            long dearer = costs.of(shop.jobOf(other), times.end[other])
                    - costs.of(shop.jobOf(operation), times.end[operation]);
            operation = dearer > 0 || (dearer == 0 && times.end[other] > times.end[operation]) ? other : operation;
        }
        for (int links = random.nextInt(3 * shop.stepOf(operation) + 3);
                links > 0 && !rules.isPinned(operation);
                links--) {
            boolean byMachine = times.setUpAt(operation) > times.readyAt(operation);
            if (!byMachine && shop.stepOf(operation) == 0) {
                break;
            }
            operation = byMachine ? list.previous[operation] : operation - 1;
        }
        return operation;
    }

    private void moveAlong(int operation, RandomGenerator random) {
        boolean earlier = random.nextBoolean();
        int[] onward = earlier ? list.previous : list.next;
        int passed = onward[operation];
        while (passed != NONE && onward[passed] != NONE && random.nextDouble() < GOES_ON) {
            passed = onward[passed];
        }
        if (passed != NONE) {
            moveWithItsJob(operation, list.place[passed], list.machine[operation]);
        }
    }

    /** To about the same time on another machine. Now and then the operation that it displaces takes its old place. */
    private void reassign(int operation, int machine, RandomGenerator random) {
        int from = list.place[operation];
        int home = list.machine[operation];
        int neighbour = list.lastBefore(from, machine);
        int[] onward = random.nextBoolean() ? list.previous : list.next;
        while (neighbour != NONE && onward[neighbour] != NONE && random.nextDouble() < GOES_ON) {
            neighbour = onward[neighbour];
        }
        boolean swaps = neighbour != NONE
                && random.nextBoolean()
                && shop.operation(neighbour).durationOn(home).isPresent();
        moveWithItsJob(operation, neighbour == NONE ? from : list.place[neighbour], machine);
        if (swaps) {
            moveWithItsJob(neighbour, from, home);
        }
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
                        list.machine[operation]);
            }
        }
    }

    /** The steps of its job that it would pass go along, and end up right beside it. */
    private void moveWithItsJob(int operation, int to, int machine) {
        int direction = to > list.place[operation] ? 1 : -1;
        int limit =
                direction > 0 ? shop.lastOperation(shop.jobOf(operation)) : shop.firstOperation(shop.jobOf(operation));
        int furthest = operation;
        while (furthest != limit && direction * (to - list.place[furthest + direction]) >= 0) {
            furthest += direction;
        }
        for (int step = furthest, goal = to; step != operation - direction; step -= direction, goal -= direction) {
            list.relocate(step, goal, step == operation ? machine : list.machine[step]);
        }
    }
}
