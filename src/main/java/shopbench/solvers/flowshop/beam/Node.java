package shopbench.solvers.flowshop.beam;

import java.util.Arrays;
import java.util.stream.IntStream;
import shopbench.solvers.flowshop.FlowTimes;

/**
 * A partial order with jobs at its front and at its back: one thread's working copy of a node of a {@link Level}.
 *
 * <p>The back is the front of the mirrored shop, so its arrays run from the last machine to the first and its times
 * count back from the end.
 */
final class Node {
    static final int FRONT = 0;
    static final int BACK = 1;

    private static final int SCALARS = 5 + Forecast.TRAITS;

    /** By side and machine: when the side's jobs end there. */
    final int[][] ends;
    /** By side and machine: the work of the side's jobs. The rest of the time up to their end is idle. */
    final int[][] worked;
    /** By side and machine: the least time from the next job's start there to the other end of the schedule. */
    final int[][] beyond;
    /** A bit for each column whose job is not yet placed. */
    final int[] lacking;

    /** The sums of the placed jobs' traits, in a pass by a {@link Forecast}. */
    final float[] traits = new float[Forecast.TRAITS];

    private final FlowTimes times;
    private final int machines;
    private final int[] loads;
    private final int[] spare;
    private final float[] idleShares = new float[2];
    private float weightedIdle;
    private long flowtime;

    /** The root. */
    Node(FlowTimes times) {
        this.times = times;
        machines = times.machines();
        ends = new int[2][machines];
        worked = new int[2][machines];
        beyond = new int[2][machines];
        loads = IntStream.range(0, machines).map(times::loadOf).toArray();
        lacking = new int[Columns.capacity(times.jobs()) / Integer.SIZE];
        spare = new int[lacking.length];
        for (int job = 0; job < times.jobs(); job++) {
            lacking[job / Integer.SIZE] |= 1 << job;
        }
        updateBeyond();
    }

    static int opposite(int side) {
        return 1 - side;
    }

    /** How many ints {@link #write} needs. */
    static int size(FlowTimes times) {
        return 4 * times.machines() + Columns.capacity(times.jobs()) / Integer.SIZE + SCALARS;
    }

    float idleShares(int side) {
        return idleShares[side];
    }

    float weightedIdle() {
        return weightedIdle;
    }

    /** The sum of the ends of the jobs at the front. */
    long flowtime() {
        return flowtime;
    }

    /** FB g1, which is the makespan once every job is placed. */
    int bound() {
        int bound = 0;
        for (int machine = 0; machine < machines; machine++) {
            bound = Math.max(bound, ends[FRONT][machine] + beyond[FRONT][machine]);
        }
        return bound;
    }

    /** The bits of {@link #lacking} from that column to the end of its word. */
    int lackingFrom(int column) {
        return lacking[column / Integer.SIZE] >>> column;
    }

    /** Algorithm 2.1, on either side. */
    void place(int job, int column, int side, float[] idleWeights) {
        int[] sideEnds = ends[side];
        int[] sideWorked = worked[side];
        int end = 0;
        float added = 0;
        float shares = 0;
        for (int step = 0; step < machines; step++) {
            int time = times.of(job, side == FRONT ? step : machines - 1 - step);
            int start = Math.max(end, sideEnds[step]);
            end = start + time;
            added += (start - sideEnds[step]) * idleWeights[step];
            shares += (start - sideWorked[step]) / (end + Children.TINY);
            sideEnds[step] = end;
            sideWorked[step] += time;
        }
        weightedIdle += added;
        idleShares[side] = shares;
        close(column, side, end);
    }

    /** As {@link #place}, with the job's traits in place of the paper's idle terms. */
    void placeWithTraits(int job, int column, int side, double[][] traitsOfJobs) {
        int[] sideEnds = ends[side];
        int[] sideWorked = worked[side];
        int end = 0;
        for (int step = 0; step < machines; step++) {
            int time = times.of(job, side == FRONT ? step : machines - 1 - step);
            end = Math.max(end, sideEnds[step]) + time;
            sideEnds[step] = end;
            sideWorked[step] += time;
        }
        traits[0] += (float) traitsOfJobs[0][job];
        traits[1] += (float) traitsOfJobs[1][job];
        close(column, side, end);
    }

    private void close(int column, int side, int end) {
        flowtime += side == FRONT ? end : 0;
        lacking[column / Integer.SIZE] &= ~(1 << column);
        updateBeyond();
    }

    private void updateBeyond() {
        for (int machine = 0, mirrored = machines - 1; machine < machines; machine++, mirrored--) {
            int remaining = loads[machine] - worked[FRONT][machine] - worked[BACK][mirrored];
            beyond[FRONT][machine] = remaining + ends[BACK][mirrored];
            beyond[BACK][mirrored] = remaining + ends[FRONT][machine];
        }
    }

    /** Follows a change of the columns. */
    void renumber(Columns columns) {
        System.arraycopy(lacking, 0, spare, 0, lacking.length);
        Arrays.fill(lacking, 0);
        for (int word = 0; word < spare.length; word++) {
            for (int bits = spare[word]; bits != 0; bits &= bits - 1) {
                int column = columns.renumbered(word * Integer.SIZE + Integer.numberOfTrailingZeros(bits));
                lacking[column / Integer.SIZE] |= 1 << column;
            }
        }
    }

    void write(int[] page, int offset) {
        int at = offset;
        for (int side = FRONT; side <= BACK; side++, at += 2 * machines + 1) {
            System.arraycopy(ends[side], 0, page, at, machines);
            System.arraycopy(worked[side], 0, page, at + machines, machines);
            page[at + 2 * machines] = Float.floatToRawIntBits(idleShares[side]);
        }
        page[at] = Float.floatToRawIntBits(weightedIdle);
        page[at + 1] = (int) (flowtime >>> Integer.SIZE);
        page[at + 2] = (int) flowtime;
        page[at + 3] = Float.floatToRawIntBits(traits[0]);
        page[at + 4] = Float.floatToRawIntBits(traits[1]);
        System.arraycopy(lacking, 0, page, at + 5, lacking.length);
    }

    /** The reverse of {@link #write}. {@link #beyond} is stale until the next {@link #place}. */
    void read(int[] page, int offset) {
        int at = offset;
        for (int side = FRONT; side <= BACK; side++, at += 2 * machines + 1) {
            System.arraycopy(page, at, ends[side], 0, machines);
            System.arraycopy(page, at + machines, worked[side], 0, machines);
            idleShares[side] = Float.intBitsToFloat(page[at + 2 * machines]);
        }
        weightedIdle = Float.intBitsToFloat(page[at]);
        flowtime = (long) page[at + 1] << Integer.SIZE | Integer.toUnsignedLong(page[at + 2]);
        traits[0] = Float.intBitsToFloat(page[at + 3]);
        traits[1] = Float.intBitsToFloat(page[at + 4]);
        System.arraycopy(page, at + 5, lacking, 0, lacking.length);
    }
}
