package shopbench.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** What has moved from one schedule to another. The shops may differ: operations are matched by job name and step. */
public final class Differences {
    private final Schedule before;
    private final Shop shop;
    private final BitSet moved = new BitSet();
    private final int[] earlier;
    private int reassigned;

    public Differences(Schedule before, Schedule after) {
        this.before = before;
        shop = after.shop();
        Shop old = before.shop();
        boolean sameData = shop.jobs().equals(old.jobs())
                && shop.machines().equals(old.machines())
                && shop.operators().equals(old.operators())
                && shop.scale().equals(old.scale());
        earlier = sameData ? Permutations.identity(shop.operationCount()) : matchByName(old, shop);
        for (int operation = 0; operation < earlier.length; operation++) {
            int was = earlier[operation];
            if (was == WorkRules.NONE) {
                continue;
            }
            boolean sameMachine = sameData
                    ? before.machine(was) == after.machine(operation)
                    : before.machineName(was).equals(after.machineName(operation));
            long start = sameData ? before.start(was) : old.scale().carry(before.start(was), shop.scale());
            reassigned += sameMachine ? 0 : 1;
            if (!sameMachine
                    || start != after.start(operation)
                    || !before.operatorName(was).equals(after.operatorName(operation))) {
                moved.set(operation);
            }
        }
    }

    private static int[] matchByName(Shop old, Shop shop) {
        Map<String, Integer> oldJobs = new HashMap<>();
        IntStream.range(0, old.jobCount())
                .forEach(job -> oldJobs.put(old.jobs().get(job).name(), job));
        return IntStream.range(0, shop.operationCount())
                .map(operation -> {
                    Integer job =
                            oldJobs.get(shop.jobs().get(shop.jobOf(operation)).name());
                    return job == null ? WorkRules.NONE : sameStep(old, job, shop, operation);
                })
                .toArray();
    }

    /** By its number, since a step before it may have gone. One that has a new number keeps its place. */
    private static int sameStep(Shop old, int job, Shop shop, int operation) {
        Job was = old.jobs().get(job);
        Job is = shop.jobs().get(shop.jobOf(operation));
        int step = shop.stepOf(operation);
        if (was.route().size() == is.route().size()) {
            return old.firstOperation(job) + step;
        }
        return old.operationsOf(job)
                .filter(other -> was.stepNumber(old.stepOf(other)).equals(is.stepNumber(step)))
                .findFirst()
                .orElse(WorkRules.NONE);
    }

    /** The later schedule's operations that have another start, machine or operator. New ones have not moved. */
    public IntStream operations() {
        return moved.stream();
    }

    /** The earlier schedule. */
    public Schedule before() {
        return before;
    }

    public int count() {
        return moved.cardinality();
    }

    /** How many have another machine. */
    public int reassigned() {
        return reassigned;
    }

    /** The operation's number in the earlier schedule, or {@link WorkRules#NONE} if it is new. */
    public int earlier(int operation) {
        return earlier[operation];
    }

    /** The jobs with an operation that has moved. */
    public IntStream jobs() {
        return IntStream.iterate(
                        moved.nextSetBit(0),
                        operation -> operation >= 0,
                        operation -> moved.nextSetBit(shop.lastOperation(shop.jobOf(operation)) + 1))
                .map(shop::jobOf);
    }
}
