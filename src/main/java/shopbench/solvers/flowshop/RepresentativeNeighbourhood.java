package shopbench.solvers.flowshop;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import shopbench.model.Permutations;
import shopbench.search.MetricNeighbourhood;
import shopbench.search.Walk;

/**
 * The representative neighbourhood with the precedence distance (Yamada and Reeves 1997, section 2). Each job of a
 * critical block has up to two moves: its best shift into the next block, and its best into the previous one.
 *
 * <p>Neighbouring blocks share the job at which the critical path changes machine, their <i>corner</i>. A
 * representative is looked for only when its move is first asked about.
 */
final class RepresentativeNeighbourhood implements MetricNeighbourhood<int[]> {
    private final FlowTimes times;
    private final Supplier<ShiftKernel> kernel;
    private final TimedOrder order;
    private final int[] corners;
    private final int[] machineOfBlock;
    private final Shifts onward;
    private final Shifts back;
    private int[] placeInReference;

    // A move is the place that its job leaves, and the side that it goes to.
    private final int[] from;
    private final Shifts[] sides;
    private int moveCount;

    RepresentativeNeighbourhood(FlowTimes times, Supplier<ShiftKernel> kernel) {
        this.times = times;
        this.kernel = kernel;
        order = new TimedOrder(times);
        corners = new int[times.machines() + 1];
        machineOfBlock = new int[times.machines()];
        onward = new Shifts(times, order, 1);
        back = new Shifts(times, order, -1);
        placeInReference = Permutations.identity(times.jobs());
        from = new int[2 * times.jobs()];
        sides = new Shifts[from.length];
    }

    @Override
    public void standOn(int[] solution) {
        order.set(solution);
        listMoves();
    }

    @Override
    public int[] solution() {
        return order.toArray();
    }

    @Override
    public long value() {
        return order.makespan();
    }

    @Override
    public int moveCount() {
        return moveCount;
    }

    @Override
    public long price(int move) {
        goalOf(move);
        return sides[move].makespans[from[move]];
    }

    @Override
    public void make(int move) {
        order.shift(from[move], goalOf(move));
        listMoves();
    }

    @Override
    public long distance(int[] first, int[] second) {
        int[] placeInSecond = Permutations.inverse(second);
        return Permutations.inversions(
                Arrays.stream(first).map(job -> placeInSecond[job]).toArray());
    }

    @Override
    public void aimAt(int[] reference) {
        placeInReference = Permutations.inverse(reference);
    }

    /** Only the pairs of the moved job with the jobs that it passes change their order. */
    @Override
    public int distanceChange(int move) {
        int direction = sides[move].direction;
        int own = placeInReference[order.jobAt(from[move])];
        int change = 0;
        for (int place = goalOf(move); place != from[move]; place -= direction) {
            change += Integer.signum(placeInReference[order.jobAt(place)] - own);
        }
        return direction * change;
    }

    @Override
    public String describe(int move) {
        return "job " + (order.jobAt(from[move]) + 1) + " to place " + (goalOf(move) + 1);
    }

    @Override
    public Walk.Shift shiftOf(int move) {
        int block = 0;
        // A corner moves on with the block that it opens, and back with the one that it closes.
        while (corners[block + 1] < from[move] + (sides[move] == onward ? 1 : 0)) {
            block++;
        }
        int machine = machineOfBlock[block];
        IntFunction<Integer> operationAt = place -> order.jobAt(place) * times.machines() + machine + 1;
        return new Walk.Shift(
                operationAt.apply(from[move]),
                IntStream.rangeClosed(corners[block], corners[block + 1])
                        .mapToObj(operationAt)
                        .toList());
    }

    private void listMoves() {
        int blocks = findCorners();
        int last = order.size() - 1;
        // Nothing is gained at the front of a path that sets out along the first machine, nor at the matching end.
        boolean opensOnFirstMachine = last > 0 && isCritical(1, 0);
        boolean closesOnLastMachine = last > 0 && isCritical(last - 1, times.machines() - 1);
        moveCount = 0;
        onward.clear();
        back.clear();
        for (int block = 0; block < blocks; block++) {
            int front = corners[block];
            int rear = corners[block + 1];
            for (int place = front; place <= rear; place++) {
                if (place < rear && !(rear == last && closesOnLastMachine && place > front)) {
                    addMove(onward, place, rear, corners[Math.min(blocks, block + 2)]);
                }
                if (place > front && !(front == 0 && opensOnFirstMachine && place < rear)) {
                    addMove(back, place, front, corners[Math.max(0, block - 1)]);
                }
            }
        }
    }

    /** Follows a critical path from the first operation, and returns how many blocks of two jobs or more it has. */
    private int findCorners() {
        int blocks = 0;
        int place = 0;
        for (int machine = 0; machine < times.machines(); machine++) {
            while (place < order.size() - 1 && continuesOnMachine(place, machine)) {
                place++;
            }
            if (place > corners[blocks]) {
                machineOfBlock[blocks] = machine;
                corners[++blocks] = place;
            }
        }
        return blocks;
    }

    private boolean continuesOnMachine(int place, int machine) {
        return order.headBefore(place + 1)[machine] + order.tailFrom(place + 1)[machine] == order.makespan();
    }

    private boolean isCritical(int place, int machine) {
        int length = order.headBefore(place + 1)[machine] + order.tailFrom(place)[machine];
        return length - times.of(order.jobAt(place), machine) == order.makespan();
    }

    private void addMove(Shifts side, int place, int nearestPlace, int furthestPlace) {
        side.nearest[place] = nearestPlace;
        side.furthest[place] = furthestPlace;
        sides[moveCount] = side;
        from[moveCount++] = place;
    }

    /** The representative: the best place of the move's range. */
    private int goalOf(int move) {
        if (sides[move].best[from[move]] == Shifts.UNKNOWN) {
            kernel.get().findBest(sides[move], from[move]);
        }
        return sides[move].best[from[move]];
    }
}
