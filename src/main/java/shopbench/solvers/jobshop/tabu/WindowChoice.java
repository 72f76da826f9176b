package shopbench.solvers.jobshop.tabu;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import shopbench.solvers.jobshop.CriticalBlocks;
import shopbench.solvers.jobshop.DisjunctiveGraph;

/** Draws the place and the size of a search's next {@link Window}. */
final class WindowChoice {
    // A window's usual size, in operations.
    private static final int FOR_A_MACHINE = 15;
    private static final int LEAST_USUAL_SIZE = 250;

    private static final double SMALLEST_SHARE_OF_USUAL = 0.65;

    private final DisjunctiveGraph graph;
    private final Window window;
    private final RandomGenerator random;
    private final CriticalBlocks path;
    private final int operations;
    private final int usualSize;

    WindowChoice(DisjunctiveGraph graph, Window window, RandomGenerator random) {
        this.graph = graph;
        this.window = window;
        this.random = random;
        operations = graph.times.none;
        path = new CriticalBlocks(operations, random);
        usualSize = Math.max(LEAST_USUAL_SIZE, FOR_A_MACHINE * graph.times.machines);
    }

    boolean suitsTheShop() {
        return operations > 1.5 * usualSize;
    }

    /** The window must be whole. Returns its new size. */
    int narrow() {
        graph.sortByHeads();
        // Now and then one is many times as large, since some gains take a long move.
        int size = (int) Math.min(operations, usualSize * SMALLEST_SHARE_OF_USUAL / Math.sqrt(1 - random.nextDouble()));
        // It may be drawn to hang over an end, so that the ends get their share.
        int drawn = within(random.nextInt(-size / 3, operations - size + size / 3 + 1), size);
        int[] turns = turnsOfThePath();
        boolean hasMoves = turns.length == 0 || Arrays.stream(turns).anyMatch(at -> at >= drawn && at < drawn + size);
        int from = hasMoves ? drawn : within(turns[random.nextInt(turns.length)] - random.nextInt(size), size);
        window.narrowTo(from, from + size);
        return size;
    }

    private int within(int from, int size) {
        return Math.max(0, Math.min(operations - size, from));
    }

    /** The places in the order where the critical path comes to another machine. With many jobs they are far apart. */
    private int[] turnsOfThePath() {
        IntStream.Builder turns = IntStream.builder();
        window.trace(path, (front, rear, opensPath, closesPath) -> {
            if (!opensPath) {
                turns.add(graph.placeOf(path.operationAt(front)));
            }
        });
        return turns.build().toArray();
    }
}
