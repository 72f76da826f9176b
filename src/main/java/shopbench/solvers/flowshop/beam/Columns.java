package shopbench.solvers.flowshop.beam;

import shopbench.model.Permutations;
import shopbench.solvers.flowshop.FlowTimes;

/**
 * The jobs that some node of the beam still lacks, and their times, laid out for a kernel.
 *
 * <p>The columns are cut into blocks of one vector's lanes. A block holds its jobs' times on the first machine, then on
 * the second, and so on, so one load gives one machine's times for the whole block. With one lane that is a plain
 * job-by-job matrix.
 */
final class Columns {
    /** Renumbering touches every node, so it waits until a whole block can go. */
    private static final int WORTH_DROPPING = 16;

    final int machines;
    /** By side: the back has the machines in reverse, so that every loop reads forwards. */
    final int[][] matrices;

    private final FlowTimes times;
    private final int[] jobOfColumn;
    private final int[] columnOfJob;
    private final int[] renumbered;
    private int count;
    private Kernel kernel = new ScalarKernel();

    Columns(FlowTimes times) {
        this.times = times;
        machines = times.machines();
        count = times.jobs();
        jobOfColumn = Permutations.identity(count);
        columnOfJob = Permutations.identity(count);
        renumbered = new int[count];
        matrices = new int[2][capacity(count) * machines];
        fillMatrices();
    }

    /** The columns that arrays need for so many jobs: whole words of a node's bit set, and so whole blocks. */
    static int capacity(int jobs) {
        return (jobs + Integer.SIZE - 1) / Integer.SIZE * Integer.SIZE;
    }

    /** The kernel that the matrices are laid out for. */
    Kernel kernel() {
        return kernel;
    }

    void layOutFor(Kernel next) {
        boolean changes = next.lanes() != kernel.lanes();
        kernel = next;
        if (changes) {
            fillMatrices();
        }
    }

    int count() {
        return count;
    }

    int jobOf(int column) {
        return jobOfColumn[column];
    }

    int columnOf(int job) {
        return columnOfJob[job];
    }

    /** Where a column went in the last {@link #keepOnly} that changed anything. */
    int renumbered(int oldColumn) {
        return renumbered[oldColumn];
    }

    /** Drops the columns outside the bit set if there are enough of them, and says whether it did. */
    boolean keepOnly(int[] lacked) {
        int needed = 0;
        for (int word : lacked) {
            needed += Integer.bitCount(word);
        }
        if (count - needed < WORTH_DROPPING && (count - 1) / WORTH_DROPPING == (needed - 1) / WORTH_DROPPING) {
            return false;
        }
        int kept = 0;
        for (int column = 0; column < count; column++) {
            if ((lacked[column / Integer.SIZE] >>> column & 1) != 0) {
                renumbered[column] = kept;
                columnOfJob[jobOfColumn[column]] = kept;
                jobOfColumn[kept++] = jobOfColumn[column];
            }
        }
        count = kept;
        fillMatrices();
        return true;
    }

    private void fillMatrices() {
        int lanes = kernel.lanes();
        for (int column = 0; column < count; column++) {
            int cell = column / lanes * lanes * machines + column % lanes;
            for (int machine = 0; machine < machines; machine++) {
                int time = times.of(jobOfColumn[column], machine);
                matrices[Node.FRONT][cell + machine * lanes] = time;
                matrices[Node.BACK][cell + (machines - 1 - machine) * lanes] = time;
            }
        }
    }
}
