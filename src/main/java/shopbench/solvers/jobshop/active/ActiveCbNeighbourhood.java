package shopbench.solvers.jobshop.active;

import java.util.Arrays;
import java.util.stream.IntStream;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.search.MetricNeighbourhood;
import shopbench.search.Run;
import shopbench.search.Walk;
import shopbench.solvers.jobshop.CriticalBlocks;
import shopbench.solvers.jobshop.JobTimes;
import shopbench.solvers.jobshop.OperationOrders;

/**
 * The active CB neighbourhood with the DG distance (sections 7.2 and 7.7.3). A move takes an operation of a critical
 * block as near to the block's front or rear as an active schedule allows. Where that is no nearer at all,
 * there is no move.
 *
 * <p>Algorithm 7.7.3 is here the GT algorithm choosing by the current order, in which the moved operation has the
 * priority of its goal. All choices before the first that this can change are kept.
 */
public final class ActiveCbNeighbourhood implements MetricNeighbourhood<DirectedOrder> {
    private static final int NO_MOVE = -1;

    private final JobTimes[] timesByDirection;
    private final GifflerThompson[] builders;
    private final Shop shop;
    private final CriticalBlocks blocks;
    private final int[] order;
    // Twice each operation's place in the order, which leaves room to put one between two others.
    private final int[] priority;
    private final GifflerThompson.Chooser chooser;
    private final long[] firstToEnd;
    private final int[] from;
    private final int[] to;
    private final int[] otherEnd;
    private int moveCount;
    private boolean reversed;
    private int makespan;
    private int moveInBuilder = NO_MOVE;
    private int[] placeInReference;

    public ActiveCbNeighbourhood(Run run) {
        timesByDirection = new JobTimes[] {new JobTimes(run.shop()), new JobTimes(run.shop(), true)};
        builders = Arrays.stream(timesByDirection)
                .map(times -> new GifflerThompson(times, run))
                .toArray(GifflerThompson[]::new);
        shop = run.shop();
        int operations = shop.operationCount();
        blocks = new CriticalBlocks(operations, run.random());
        order = new int[operations];
        priority = new int[operations];
        chooser = GifflerThompson.byPriority(priority);
        from = new int[2 * operations];
        to = new int[2 * operations];
        otherEnd = new int[2 * operations];
        firstToEnd = new long[operations];
        placeInReference = priority;
    }

    private GifflerThompson builder() {
        return builders[reversed ? 1 : 0];
    }

    /** The plan from the left, unless it is active only from the right. So a solution's own plan leads back to its machine orders, unless times of zero tie. */
    public DirectedOrder solutionOf(Plan plan) {
        DirectedOrder left = new DirectedOrder(OperationOrders.of(Schedule.of(plan)), false);
        moveInBuilder = NO_MOVE;
        return !isActive(left) && isActive(left.turned()) ? left.turned() : left;
    }

    private boolean isActive(DirectedOrder solution) {
        GifflerThompson builder = builders[solution.reversed() ? 1 : 0];
        builder.activate(solution.operations());
        return distance(solution, new DirectedOrder(builder.order, solution.reversed())) == 0;
    }

    /** Makes the solution active in its direction, which may shorten it. */
    @Override
    public void standOn(DirectedOrder solution) {
        reversed = solution.reversed();
        builder().activate(solution.operations());
        adoptBuilt(0);
    }

    private void adoptBuilt(int keptSteps) {
        GifflerThompson built = builder();
        System.arraycopy(built.firstToEnd, keptSteps, firstToEnd, keptSteps, order.length - keptSteps);
        for (int place = 0; place < order.length; place++) {
            order[place] = built.order[place];
            priority[order[place]] = 2 * place;
        }
        makespan = built.makespan();
        moveInBuilder = NO_MOVE;
        moveCount = 0;
        blocks.trace(
                timesByDirection[reversed ? 1 : 0],
                built.end,
                built.machinePrevious,
                makespan,
                (front, rear, opens, closes) -> {
                    for (int place = front; place < rear; place++) {
                        add(place, rear, front);
                        // In a block of two, one to the rear is the other to the front.
                        if (rear > front + 1) {
                            add(place + 1, front, rear);
                        }
                    }
                });
    }

    private void add(int fromPlace, int toPlace, int otherEndOfBlock) {
        from[moveCount] = fromPlace;
        to[moveCount] = toPlace;
        otherEnd[moveCount] = otherEndOfBlock;
        moveCount += passesAnother(fromPlace, toPlace) ? 1 : 0;
    }

    /** Two operations can change their order only at a step that has both in its conflict set. */
    private boolean passesAnother(int fromPlace, int toPlace) {
        for (int place = toPlace; place != fromPlace; place += Integer.signum(fromPlace - toPlace)) {
            int earlier = blocks.operationAt(Math.min(place, fromPlace));
            int later = blocks.operationAt(Math.max(place, fromPlace));
            if (builder().wasInConflict(later, earlier, firstToEnd[priority[earlier] / 2])) {
                return true;
            }
        }
        return false;
    }

    @Override
    public DirectedOrder solution() {
        return new DirectedOrder(order.clone(), reversed);
    }

    @Override
    public long value() {
        return makespan;
    }

    @Override
    public int moveCount() {
        return moveCount;
    }

    @Override
    public long price(int move) {
        if (moveInBuilder != move) {
            int moved = blocks.operationAt(from[move]);
            int own = priority[moved];
            int goal = priority[blocks.operationAt(to[move])];
            int kept = stepsKeptBy(move);
            priority[moved] = goal + Integer.signum(goal - own);
            builder().build(order, kept, chooser);
            priority[moved] = own;
            moveInBuilder = move;
        }
        return builder().makespan();
    }

    private int stepsKeptBy(int move) {
        return priority[blocks.operationAt(Math.min(from[move], to[move]))] / 2;
    }

    @Override
    public void make(int move) {
        price(move);
        adoptBuilt(stepsKeptBy(move));
    }

    /** The pairs of operations that the two put in different orders on their machine. */
    @Override
    public long distance(DirectedOrder first, DirectedOrder second) {
        int[] inFirst = Permutations.inverse(first.operations());
        int[] inSecond = Permutations.inverse(second.facing(first.reversed()));
        long distance = 0;
        for (int[] operations : timesByDirection[0].onMachine) {
            int[] secondsPlaces = Arrays.stream(operations)
                    .mapToLong(operation -> ((long) inFirst[operation] << Integer.SIZE) | inSecond[operation])
                    .sorted()
                    .mapToInt(places -> (int) places)
                    .toArray();
            distance += Permutations.inversions(secondsPlaces);
        }
        return distance;
    }

    @Override
    public String describe(int move) {
        return "job " + (shop.jobOf(blocks.operationAt(from[move])) + 1)
                + ((from[move] < to[move]) != reversed ? " after " : " before ")
                + (shop.jobOf(blocks.operationAt(to[move])) + 1) + " on "
                + shop.machines()
                        .get(shop.usualMachine(blocks.operationAt(from[move])))
                        .name();
    }

    @Override
    public Walk.Shift shiftOf(int move) {
        return new Walk.Shift(
                blocks.operationAt(from[move]) + 1,
                IntStream.rangeClosed(Math.min(to[move], otherEnd[move]), Math.max(to[move], otherEnd[move]))
                        .mapToObj(place -> blocks.operationAt(place) + 1)
                        .toList());
    }

    /** Call it after {@link #standOn}, which sets the direction. */
    @Override
    public void aimAt(DirectedOrder reference) {
        placeInReference = Permutations.inverse(reference.facing(reversed));
    }

    /** The paper's estimate: the pairs that the move sets out to reverse, whatever else making it active changes. */
    @Override
    public int distanceChange(int move) {
        int direction = Integer.signum(to[move] - from[move]);
        int own = placeInReference[blocks.operationAt(from[move])];
        int change = 0;
        for (int place = to[move]; place != from[move]; place -= direction) {
            change += Integer.signum(placeInReference[blocks.operationAt(place)] - own);
        }
        return direction * change;
    }
}
