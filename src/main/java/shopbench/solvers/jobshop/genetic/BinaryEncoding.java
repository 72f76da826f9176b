package shopbench.solvers.jobshop.genetic;

import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import shopbench.model.Keyword;
import shopbench.model.Refusal;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.solvers.jobshop.JobTimes;
import shopbench.solvers.jobshop.OperationOrders;
import shopbench.solvers.jobshop.active.GifflerThompson;

/** A bit for each disjunctive arc, with conventional crossovers, and forcing for the elite (section 7.3). */
final class BinaryEncoding implements Encoding<BitSet> {
    enum Crossover implements Keyword {
        ONE_POINT,
        TWO_POINT,
        UNIFORM,
        /** Reeves's neighbourhood search crossover of order 1 (section 7.7.2). */
        NSX
    }

    private static final long MOST_ARCS = 30_000_000;
    /** A lone flip is mostly undone by the harmonization, so a mutation flips one bit in so many. */
    private static final int BITS_FOR_A_FLIP = 100;

    private final Run run;
    private final Crossover crossover;
    private final int elites;
    private final Harmonization harmonization;
    private final Optional<GifflerThompson> leftShifts;
    private final int arcs;
    /** The best makespans so far, without repeats. */
    private final NavigableSet<Long> eliteValues = new TreeSet<>();

    BinaryEncoding(Run run, Crossover crossover, int elites, boolean active) {
        this.run = run;
        this.crossover = crossover;
        this.elites = elites;
        JobTimes times = new JobTimes(run.shop());
        if (Harmonization.arcCount(times)
                        + (long) run.shop().jobCount() * run.shop().jobCount()
                > MOST_ARCS) {
            throw new Refusal(
                    "binary-ga needs a bit for each pair of operations on a machine, and this shop has too many. Use tabu.");
        }
        arcs = (int) Harmonization.arcCount(times);
        harmonization = new Harmonization(times, run);
        leftShifts = active ? Optional.of(new GifflerThompson(times, run)) : Optional.empty();
    }

    @Override
    public long bytesForAMember() {
        return arcs / Byte.SIZE;
    }

    /** The bits of a random schedule. Random bits harmonize to schedules that are far longer. */
    @Override
    public Scored<BitSet> random() {
        return encode(OperationOrders.random(run.shop(), run.random()));
    }

    @Override
    public Scored<BitSet> encode(int[] order) {
        return decode(harmonization.encode(order));
    }

    private BitSet randomBits() {
        return BitSet.valueOf(run.random().longs(arcs / Long.SIZE + 1).toArray())
                .get(0, arcs);
    }

    @Override
    public Scored<BitSet> breed(BitSet p0, BitSet p1, boolean mutate) {
        int cut = run.random().nextInt(arcs + 1);
        BitSet child = switch (crossover) {
            case ONE_POINT -> mix(p0, p1, range(cut, arcs));
            case TWO_POINT -> mix(p0, p1, range(cut, run.random().nextInt(arcs + 1)));
            case UNIFORM -> mix(p0, p1, randomBits());
            case NSX -> bestIntermediate(p0, p1, bits -> decode(bits).value());
        };
        for (int covered = 0; mutate && covered < arcs; covered += BITS_FOR_A_FLIP) {
            child.flip(run.random().nextInt(arcs));
        }
        return decode(child);
    }

    private static BitSet range(int one, int other) {
        BitSet range = new BitSet();
        range.set(Math.min(one, other), Math.max(one, other));
        return range;
    }

    /** The bits of p1 where the mask is set, and of p0 elsewhere. */
    static BitSet mix(BitSet p0, BitSet p1, BitSet mask) {
        BitSet child = (BitSet) p0.clone();
        child.xor(p1);
        child.and(mask);
        child.xor(p0);
        return child;
    }

    /** The best of the strings that are one bit from either parent, towards the other. */
    static BitSet bestIntermediate(BitSet p0, BitSet p1, ToLongFunction<BitSet> value) {
        BitSet differing = (BitSet) p0.clone();
        differing.xor(p1);
        Scored<BitSet> best = new Scored<>((BitSet) p0.clone(), Long.MAX_VALUE);
        for (int arc = differing.nextSetBit(0); arc >= 0; arc = differing.nextSetBit(arc + 1)) {
            for (BitSet parent : List.of(p0, p1)) {
                BitSet candidate = (BitSet) parent.clone();
                candidate.flip(arc);
                long candidateValue = value.applyAsLong(candidate);
                best = candidateValue < best.value() ? new Scored<>(candidate, candidateValue) : best;
            }
        }
        return best.solution();
    }

    private Scored<BitSet> decode(BitSet bits) {
        Scored<int[]> repaired = harmonization.decode(bits);
        Scored<int[]> schedule = leftShifts
                .map(builder -> new Scored<>(builder.order, builder.activate(repaired.solution())))
                .orElse(repaired);
        OperationOrders.offer(run, schedule.value(), schedule::solution);
        eliteValues.add(schedule.value());
        if (eliteValues.size() > elites) {
            eliteValues.pollLast();
        }
        return new Scored<>(
                eliteValues.contains(schedule.value()) ? harmonization.encode(schedule.solution()) : bits,
                schedule.value());
    }
}
