package shopbench.solvers.flowshop;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarShiftKernel} for neighbouring jobs at once, one in each lane. All lanes sweep along the order together,
 * and each leaves out its own job, by counting its times as zero. Scratch arrays run machine by machine in the direction
 * of the sweep, with a whole vector for each machine.
 */
final class VectorShiftKernel implements ShiftKernel {
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED.length() <= Shifts.MOST_LANES
            ? IntVector.SPECIES_PREFERRED
            : IntVector.SPECIES_512;
    private static final int LANES = INTS.length();
    /** Read from {@code LANES - lane}, it is all ones but for that lane; read from 0, all ones. */
    private static final int[] ALL_BUT_ONE =
            IntStream.range(0, 2 * LANES).map(index -> index == LANES ? 0 : -1).toArray();

    @Override
    public void findBest(Shifts shifts, int from) {
        int direction = shifts.direction;
        int low = from / LANES * LANES;
        int lanes = Math.min(LANES, shifts.order.size() - low);
        int start = direction > 0 ? low : low + lanes - 1;
        int reach = 0;
        for (int place = low; place < low + lanes; place++) {
            reach = Math.max(reach, direction * (shifts.furthest[place] - start));
        }
        load(shifts, low, lanes, shifts.behind(start));
        for (int passed = 0, place = start; passed <= reach; passed++, place += direction) {
            boolean own = place >= low && place < low + lanes;
            pass(shifts, shifts.order.jobAt(place), own ? LANES - (place - low) : 0, shifts.beyond(place));
            for (int lane = 0; lane < lanes; lane++) {
                int moved = low + lane;
                if (shifts.laneMakespans[lane] < shifts.makespans[moved]
                        && direction * (place - shifts.nearest[moved]) >= 0
                        && direction * (shifts.furthest[moved] - place) >= 0
                        && shifts.furthest[moved] != moved) {
                    shifts.consider(moved, place, shifts.laneMakespans[lane]);
                }
            }
        }
    }

    private static void load(Shifts shifts, int low, int lanes, int[] behind) {
        int machines = shifts.times.machines();
        for (int step = 0; step < machines; step++) {
            int machine = shifts.direction > 0 ? step : machines - 1 - step;
            Arrays.fill(shifts.fronts, step * LANES, (step + 1) * LANES, behind[machine]);
            for (int lane = 0; lane < lanes; lane++) {
                shifts.laneTimes[step * LANES + lane] = shifts.times.of(shifts.order.jobAt(low + lane), machine);
            }
        }
    }

    /** Adds the passed job to every lane's front, and prices each lane's own job right after it. */
    private static void pass(Shifts shifts, int passed, int maskOffset, int[] beyond) {
        FlowTimes times = shifts.times;
        int[] fronts = shifts.fronts;
        int[] laneTimes = shifts.laneTimes;
        int direction = shifts.direction;
        int machines = times.machines();
        IntVector takesPart = IntVector.fromArray(INTS, ALL_BUT_ONE, maskOffset);
        IntVector passedEnd = IntVector.zero(INTS);
        IntVector ownEnd = passedEnd;
        IntVector makespans = passedEnd;
        for (int step = 0, machine = direction > 0 ? 0 : machines - 1; step < machines; step++, machine += direction) {
            passedEnd = passedEnd
                    .max(IntVector.fromArray(INTS, fronts, step * LANES))
                    .add(takesPart.and(times.of(passed, machine)));
            passedEnd.intoArray(fronts, step * LANES);
            ownEnd = ownEnd.max(passedEnd).add(IntVector.fromArray(INTS, laneTimes, step * LANES));
            makespans = makespans.max(ownEnd.add(beyond[machine]));
        }
        makespans.intoArray(shifts.laneMakespans, 0);
    }
}
