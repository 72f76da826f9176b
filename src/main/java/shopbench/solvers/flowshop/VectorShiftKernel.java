package shopbench.solvers.flowshop;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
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
        fillLanes(shifts, low, lanes);
        load(shifts, shifts.behind(start));
        for (int passed = 0, place = start; passed <= reach; passed++, place += direction) {
            boolean own = place >= low && place < low + lanes;
            pass(shifts, low, shifts.order.jobAt(place), own ? LANES - (place - low) : 0, shifts.beyond(place));
            keepBetter(shifts, low, place);
        }
    }

    /** In each lane whose range has the place. A sign bit spread over a lane serves as its mask. */
    private static void keepBetter(Shifts shifts, int low, int place) {
        IntVector here = IntVector.broadcast(INTS, place);
        IntVector tooNear =
                here.sub(IntVector.fromArray(INTS, shifts.nearest, low)).mul(shifts.direction);
        IntVector tooFar =
                IntVector.fromArray(INTS, shifts.furthest, low).sub(here).mul(shifts.direction);
        IntVector shortest = IntVector.fromArray(INTS, shifts.makespans, low);
        IntVector gain = IntVector.fromArray(INTS, shifts.laneMakespans, 0).sub(shortest);
        IntVector better = gain.and(tooNear.or(tooFar).not()).lanewise(VectorOperators.ASHR, Integer.SIZE - 1);
        IntVector best = IntVector.fromArray(INTS, shifts.best, low);
        shortest.add(gain.and(better)).intoArray(shifts.makespans, low);
        best.add(here.sub(best).and(better)).intoArray(shifts.best, low);
    }

    private static void load(Shifts shifts, int[] behind) {
        int machines = shifts.times.machines();
        for (int step = 0; step < machines; step++) {
            int machine = shifts.direction > 0 ? step : machines - 1 - step;
            IntVector.broadcast(INTS, behind[machine]).intoArray(shifts.fronts, step * LANES);
        }
    }

    /** Most lanes hold the same job as when they were last filled, because a move shifts only a few. */
    private static void fillLanes(Shifts shifts, int low, int lanes) {
        int machines = shifts.times.machines();
        for (int place = low; place < low + lanes; place++) {
            int job = shifts.order.jobAt(place);
            for (int step = 0; shifts.jobInLane[place] != job && step < machines; step++) {
                int machine = shifts.direction > 0 ? step : machines - 1 - step;
                shifts.laneTimes[low * machines + step * LANES + place - low] = shifts.times.of(job, machine);
            }
            shifts.jobInLane[place] = job;
        }
    }

    /** Adds the passed job to every lane's front, and prices each lane's own job right after it. */
    private static void pass(Shifts shifts, int low, int passed, int maskOffset, int[] beyond) {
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
            ownEnd = ownEnd.max(passedEnd).add(IntVector.fromArray(INTS, laneTimes, low * machines + step * LANES));
            makespans = makespans.max(ownEnd.add(beyond[machine]));
        }
        makespans.intoArray(shifts.laneMakespans, 0);
    }
}
