package shopbench.solvers.nowait;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import shopbench.model.Shop;
import shopbench.search.Event;
import shopbench.search.Memory;
import shopbench.search.Run;
import shopbench.solvers.flowshop.FlowTimes;

/**
 * The least time between the starts of two jobs that follow each other (section 2). One more job, the <i>dummy</i>,
 * stands before the first and after the last: nothing waits for it, and it starts when the last job ends.
 */
public final class Delays {
    public static final int MOST_JOBS_TOLD = 20;

    /** One cell of the matrix. Jobs count from 1. */
    public record Delay(int first, int second, int delay) implements Event {}

    private final int[][] matrix;
    private final long totalTime;

    private Delays(int[][] matrix, long totalTime) {
        this.matrix = matrix;
        this.totalTime = totalTime;
    }

    static boolean fitInMemory(Shop shop) {
        return bytesFor(shop) <= Memory.forASolver();
    }

    static long bytesFor(Shop shop) {
        return (long) Integer.BYTES * shop.jobCount() * shop.jobCount();
    }

    /** Nothing, if interrupted. */
    public static Optional<Delays> of(Shop shop, BooleanSupplier interrupted) {
        FlowTimes times = new FlowTimes(shop);
        int jobs = times.jobs();
        int[][] matrix = new int[jobs + 1][];
        for (int first = 0; first < jobs; first++) {
            if (interrupted.getAsBoolean()) {
                return Optional.empty();
            }
            matrix[first] = new int[jobs + 1];
            for (int second = 0; second < jobs; second++) {
                matrix[first][second] = delay(times, first, second);
            }
            matrix[first][jobs] = times.totalOf(first);
        }
        matrix[jobs] = new int[jobs + 1];
        return Optional.of(new Delays(matrix, shop.totalTime()));
    }

    private static int delay(FlowTimes times, int first, int second) {
        int delay = 0;
        int lead = 0;
        for (int machine = 0; machine < times.machines(); machine++) {
            lead += times.of(first, machine);
            delay = Math.max(delay, lead);
            lead -= times.of(second, machine);
        }
        return delay;
    }

    /** Makes events of the cells between the first jobs. */
    void tell(Run run) {
        int told = run.isHeard() ? Math.min(MOST_JOBS_TOLD, jobs()) : 0;
        IntStream.range(0, told * told)
                .filter(cell -> cell / told != cell % told)
                .forEach(cell ->
                        run.emit(() -> new Delay(cell / told + 1, cell % told + 1, matrix[cell / told][cell % told])));
    }

    int jobs() {
        return matrix.length - 1;
    }

    int dummy() {
        return jobs();
    }

    public int between(int first, int second) {
        return matrix[first][second];
    }

    /** The job's own time from start to end. */
    int lengthOf(int job) {
        return matrix[job][dummy()];
    }

    long totalTime() {
        return totalTime;
    }
}
