package shopbench.solvers.jobshop.tabu;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import shopbench.model.Permutations;
import shopbench.solvers.jobshop.JobTimes;

/** A non-delay schedule: whenever a machine is free, it takes the waiting operation that is first in a list. */
final class NonDelay {
    private final JobTimes times;
    private final List<PriorityQueue<Integer>> waiting;
    private final boolean[] busy;
    private final long[] end;
    private final Queue<Integer> running;
    private final int[] started;
    private int count;

    private NonDelay(JobTimes times, int[] priorities) {
        this.times = times;
        int[] rank = Permutations.inverse(priorities);
        waiting = Stream.generate(
                        () -> new PriorityQueue<Integer>(Comparator.comparingInt(operation -> rank[operation])))
                .limit(times.machines)
                .toList();
        busy = new boolean[times.machines];
        long[] ends = new long[times.none];
        end = ends;
        running = new PriorityQueue<>(Comparator.comparingLong(operation -> ends[operation]));
        started = new int[times.none];
    }

    /** The schedule's operations, by their middles. */
    static int[] dispatch(JobTimes times, int[] priorities) {
        return new NonDelay(times, priorities).play();
    }

    private int[] play() {
        for (int first : times.firstOperations) {
            waiting.get(times.machine[first]).add(first);
        }
        for (int machine = 0; machine < times.machines; machine++) {
            feed(machine, 0);
        }
        long[] twiceMiddle = new long[times.none];
        while (!running.isEmpty()) {
            int done = running.remove();
            twiceMiddle[done] = 2 * end[done] - times.duration[done];
            busy[times.machine[done]] = false;
            int next = times.jobNext[done];
            if (next != times.none) {
                waiting.get(times.machine[next]).add(next);
                feed(times.machine[next], end[done]);
            }
            feed(times.machine[done], end[done]);
        }
        return Permutations.sortedBy(started, twiceMiddle);
    }

    private void feed(int machine, long now) {
        if (!busy[machine] && !waiting.get(machine).isEmpty()) {
            int operation = waiting.get(machine).remove();
            busy[machine] = true;
            end[operation] = now + times.duration[operation];
            running.add(operation);
            started[count++] = operation;
        }
    }
}
