package shopbench.solvers.flowshop.beam;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** The children kept on each level of a pass, from which any node's jobs can be read back. */
final class Trail {
    private final ChildIds ids;
    private final int jobs;
    private final List<int[]> levels = new ArrayList<>();

    Trail(ChildIds ids, int jobs) {
        this.ids = ids;
        this.jobs = jobs;
    }

    /** How many jobs the newest level's nodes have placed. */
    int depth() {
        return levels.size();
    }

    void add(int[] children) {
        levels.add(children);
    }

    /** The order of a node on the newest level. Any jobs that it lacks stand in the middle, as listed. */
    int[] orderOf(int index) {
        Deque<Integer> order = new ArrayDeque<>();
        int[] path = new int[depth()];
        BitSet placed = new BitSet();
        for (int level = depth() - 1, at = index; level >= 0; at = ids.parent(path[level--])) {
            path[level] = levels.get(level)[at];
            placed.set(ids.job(path[level]));
        }
        IntStream.range(0, jobs).filter(job -> !placed.get(job)).forEach(order::add);
        for (int level = depth() - 1; level >= 0; level--) {
            if (ids.side(path[level]) == Node.FRONT) {
                order.addFirst(ids.job(path[level]));
            } else {
                order.addLast(ids.job(path[level]));
            }
        }
        return order.stream().mapToInt(Integer::intValue).toArray();
    }
}
