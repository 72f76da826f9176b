package shopbench.solvers.jobshop.active;

import java.util.Arrays;
import shopbench.model.Permutations;
import shopbench.search.Run;
import shopbench.solvers.jobshop.JobTimes;

/** The GT algorithm (Algorithm 7.2.1), which builds any active schedule, and only those. */
public final class GifflerThompson {
    /** Step 3. */
    public interface Chooser {
        /** Picks one of the first {@code size} operations of the conflict set. {@code step} of all are scheduled. */
        int choose(int[] conflictSet, int size, int step);

        /** Whether it wants to hear of sets with one member too. */
        default boolean isAlwaysAsked() {
            return false;
        }
    }

    private static final int STEPS_BETWEEN_CHECKS = 1024;
    private static final long NOTHING_WAITS = Long.MAX_VALUE;

    /** The operations as they were scheduled. */
    public final int[] order;

    final int[] end;
    final int[] machinePrevious;
    /** For each step that the last build did not keep: the least EC of all that waited, above its operation's number. */
    final long[] firstToEnd;

    private final JobTimes times;
    private final Run run;
    private final int[] lastOnMachine;
    // The paper's set D, by machine.
    private final int[][] waiting;
    private final int[] waitingCount;
    // For each machine, the least EC of its waiting operations, above that operation's number.
    private final long[] earliestCompletion;
    private final int[] conflictSet;
    private int stepsUntilCheck;
    private int makespan;

    public GifflerThompson(JobTimes times, Run run) {
        this.times = times;
        this.run = run;
        order = new int[times.none];
        end = new int[times.none + 1];
        machinePrevious = new int[times.none];
        firstToEnd = new long[times.none];
        lastOnMachine = new int[times.machines];
        waiting = Arrays.stream(times.onMachine)
                .map(operations -> new int[operations.length])
                .toArray(int[][]::new);
        waitingCount = new int[times.machines];
        earliestCompletion = new long[times.machines];
        conflictSet = new int[times.firstOperations.length];
    }

    /** Chooses the operation with the lowest priority number. */
    public static Chooser byPriority(int[] priority) {
        return (conflictSet, size, step) -> {
            int chosen = conflictSet[0];
            for (int index = 1; index < size; index++) {
                chosen = priority[conflictSet[index]] < priority[chosen] ? conflictSet[index] : chosen;
            }
            return chosen;
        };
    }

    public int makespan() {
        return makespan;
    }

    /** The active schedule that keeps as close to the order as it can: the order with all permissible left shifts made. */
    public int activate(int[] operations) {
        return build(byPriority(Permutations.inverse(operations)));
    }

    /** Returns the makespan. */
    public int build(Chooser chooser) {
        return build(order, 0, chooser);
    }

    /** As {@link #build(Chooser)}, where the first {@code kept} choices are known to be those of an earlier order. */
    public int build(int[] earlier, int kept, Chooser chooser) {
        replay(earlier, kept);
        boolean alwaysAsked = chooser.isAlwaysAsked();
        for (int step = kept; step < order.length; step++) {
            if (--stepsUntilCheck < 0) {
                run.checkpoint();
                stepsUntilCheck = STEPS_BETWEEN_CHECKS;
            }
            long first = NOTHING_WAITS;
            for (long completion : earliestCompletion) {
                first = completion < first ? completion : first;
            }
            firstToEnd[step] = first;
            int size = findConflictSet((int) first, (int) (first >>> Integer.SIZE));
            int chosen = size == 1 && !alwaysAsked ? conflictSet[0] : chooser.choose(conflictSet, size, step);
            schedule(chosen, step);
            leaveQueue(chosen);
            joinQueue(times.jobNext[chosen]);
        }
        return makespan;
    }

    private void replay(int[] earlier, int kept) {
        Arrays.fill(end, 0, times.none, -1);
        Arrays.fill(lastOnMachine, times.none);
        Arrays.fill(waitingCount, 0);
        Arrays.fill(earliestCompletion, NOTHING_WAITS);
        makespan = 0;
        for (int step = 0; step < kept; step++) {
            schedule(earlier[step], step);
        }
        for (int operation : times.firstOperations) {
            int next = operation;
            while (next != times.none && end[next] >= 0) {
                next = times.jobNext[next];
            }
            joinQueue(next);
        }
    }

    /** Step 2: all that could start on the machine before the first of D ends. That one is in, even if it takes no time. */
    private int findConflictSet(int first, int completion) {
        int machine = times.machine[first];
        int size = 0;
        for (int index = 0; index < waitingCount[machine]; index++) {
            int operation = waiting[machine][index];
            conflictSet[size] = operation;
            size += operation == first || earliestStart(operation) < completion ? 1 : 0;
        }
        return size;
    }

    /** Whether a later operation of its machine was in the conflict set from which {@code chosen} was taken. */
    boolean wasInConflict(int later, int chosen, long firstToEndThen) {
        return later == (int) firstToEndThen
                || Math.max(readyTime(later), end[machinePrevious[chosen]]) < firstToEndThen >>> Integer.SIZE;
    }

    public int readyTime(int operation) {
        return end[times.jobPrevious[operation]];
    }

    int earliestStart(int operation) {
        return Math.max(readyTime(operation), end[lastOnMachine[times.machine[operation]]]);
    }

    private long completionKey(int operation) {
        return ((long) (earliestStart(operation) + times.duration[operation]) << Integer.SIZE) | operation;
    }

    private void schedule(int operation, int step) {
        int machine = times.machine[operation];
        end[operation] = earliestStart(operation) + times.duration[operation];
        makespan = Math.max(makespan, end[operation]);
        machinePrevious[operation] = lastOnMachine[machine];
        lastOnMachine[machine] = operation;
        order[step] = operation;
    }

    private void leaveQueue(int scheduled) {
        int machine = times.machine[scheduled];
        int[] queue = waiting[machine];
        int stay = 0;
        long earliest = NOTHING_WAITS;
        for (int index = 0; index < waitingCount[machine]; index++) {
            if (queue[index] != scheduled) {
                earliest = Math.min(earliest, completionKey(queue[index]));
                queue[stay++] = queue[index];
            }
        }
        waitingCount[machine] = stay;
        earliestCompletion[machine] = earliest;
    }

    private void joinQueue(int operation) {
        if (operation != times.none) {
            int machine = times.machine[operation];
            waiting[machine][waitingCount[machine]++] = operation;
            earliestCompletion[machine] = Math.min(earliestCompletion[machine], completionKey(operation));
        }
    }
}
