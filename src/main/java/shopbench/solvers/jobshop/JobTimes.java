package shopbench.solvers.jobshop;

import java.util.Arrays;
import java.util.stream.IntStream;
import shopbench.model.Plan;
import shopbench.model.Shop;

/**
 * A job shop's operations in flat arrays. One extra operation, {@link #none}, stands wherever a neighbour is missing; its
 * times are all 0, which spares the sweeps any branch. The arrays are shared and never changed.
 */
public final class JobTimes {
    public final int none;
    public final int machines;
    public final int[] duration;
    public final int[] machine;
    public final int[] jobPrevious;
    public final int[] jobNext;
    public final int[] firstOperations;
    public final int[] lastOperations;
    /** Each machine's operations, by rising number. */
    public final int[][] onMachine;

    public JobTimes(Shop shop) {
        this(shop, false);
    }

    /** With {@code reversed}, every route runs backwards (section 7.7.4). Operations keep their numbers. */
    public JobTimes(Shop shop, boolean reversed) {
        none = shop.operationCount();
        machines = shop.machineCount();
        duration = new int[none + 1];
        machine = new int[none + 1];
        int[] before = new int[none + 1];
        int[] after = new int[none + 1];
        for (int operation = 0; operation < none; operation++) {
            duration[operation] = Math.toIntExact(shop.usualDuration(operation));
            machine[operation] = shop.usualMachine(operation);
            before[operation] = shop.stepOf(operation) == 0 ? none : operation - 1;
            after[operation] = operation == shop.lastOperation(shop.jobOf(operation)) ? none : operation + 1;
        }
        int[] firsts =
                IntStream.range(0, shop.jobCount()).map(shop::firstOperation).toArray();
        int[] lasts =
                IntStream.range(0, shop.jobCount()).map(shop::lastOperation).toArray();
        jobPrevious = reversed ? after : before;
        jobNext = reversed ? before : after;
        firstOperations = reversed ? lasts : firsts;
        lastOperations = reversed ? firsts : lasts;
        Plan listed = Plan.asListed(shop);
        onMachine = new int[machines][];
        Arrays.setAll(
                onMachine,
                each -> IntStream.range(0, listed.lengthOn(each))
                        .map(place -> listed.operationAt(each, place))
                        .toArray());
    }

    public IntStream routeOf(int job) {
        return IntStream.iterate(firstOperations[job], operation -> operation != none, operation -> jobNext[operation]);
    }

    public double meanDuration() {
        return Arrays.stream(duration, 0, none).average().orElse(0);
    }
}
