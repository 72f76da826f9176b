package shopbench.solvers.flowshop.beam;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarKernel} with a candidate job in each vector lane. The recurrence runs down the machines, which cannot be
 * done side by side, but the jobs of one block of {@link Columns} can.
 *
 * <p>Each loop over machines has a small method to itself, and no vector crosses a call: the compiler keeps vectors in
 * registers only where it inlines every operation on them, and it gives up inlining in large methods.
 */
final class VectorKernel implements Kernel {
    // A block's lanes must fit in one word of a node's bit set.
    private static final VectorSpecies<Integer> INTS =
            IntVector.SPECIES_PREFERRED.length() <= 16 ? IntVector.SPECIES_PREFERRED : IntVector.SPECIES_512;
    private static final VectorSpecies<Float> FLOATS = INTS.withLanes(float.class);
    private static final int LANES = INTS.length();
    private static final int[] LANE_BITS =
            IntStream.range(0, LANES).map(lane -> 1 << lane).toArray();

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public void boundBothSides(Columns columns, Node node, int limit, Children front, Children back) {
        for (int column = 0; column < columns.count(); column += LANES) {
            boundBlock(columns, column, node, front.bounds, back.bounds);
        }
        prune(columns, node, limit, front);
        prune(columns, node, limit, back);
    }

    private static void boundBlock(Columns columns, int column, Node node, int[] frontBounds, int[] backBounds) {
        int machines = columns.machines;
        int[] frontMatrix = columns.matrices[Node.FRONT];
        int[] backMatrix = columns.matrices[Node.BACK];
        int[] frontEnds = node.ends[Node.FRONT];
        int[] backEnds = node.ends[Node.BACK];
        int[] frontBeyond = node.beyond[Node.FRONT];
        int[] backBeyond = node.beyond[Node.BACK];
        int first = column * machines;
        IntVector frontTime = IntVector.zero(INTS);
        IntVector backTime = frontTime;
        IntVector frontBound = frontTime;
        IntVector backBound = frontTime;
        for (int step = 0; step < machines; step++) {
            frontTime = frontTime.max(frontEnds[step]);
            backTime = backTime.max(backEnds[step]);
            frontBound = frontBound.max(frontTime.add(frontBeyond[step]));
            backBound = backBound.max(backTime.add(backBeyond[step]));
            frontTime = frontTime.add(IntVector.fromArray(INTS, frontMatrix, first + step * LANES));
            backTime = backTime.add(IntVector.fromArray(INTS, backMatrix, first + step * LANES));
        }
        frontBound.intoArray(frontBounds, column);
        backBound.intoArray(backBounds, column);
    }

    /** Strikes out the children at or above the limit and the jobs already placed, and tallies the rest. */
    private static void prune(Columns columns, Node node, int limit, Children children) {
        IntVector laneBits = IntVector.fromArray(INTS, LANE_BITS, 0);
        IntVector counts = IntVector.zero(INTS);
        IntVector sums = counts;
        for (int column = 0; column < columns.count(); column += LANES) {
            IntVector bounds = IntVector.fromArray(INTS, children.bounds, column);
            // The sign bit spread over the lane: all ones where the child stays, and else all zeros.
            IntVector lacked = laneBits.and(node.lackingFrom(column)).neg();
            IntVector stays = bounds.sub(limit).and(lacked).lanewise(VectorOperators.ASHR, Integer.SIZE - 1);
            counts = counts.sub(stays);
            sums = sums.add(bounds.and(stays));
            bounds.sub(Children.NONE).and(stays).add(Children.NONE).intoArray(children.bounds, column);
        }
        children.count = counts.reduceLanes(VectorOperators.ADD);
        children.boundSum = sums.reduceLanes(VectorOperators.ADD);
    }

    @Override
    public void weighIdleTimes(Columns columns, Node node, int side, float[] weights, Children children) {
        for (int column = 0; column < columns.count(); column += LANES) {
            weighBlock(columns, column, side, node.ends[side], weights, children);
        }
    }

    private static void weighBlock(Columns columns, int column, int side, int[] ends, float[] weights, Children out) {
        int machines = columns.machines;
        int[] matrix = columns.matrices[side];
        int first = column * machines;
        IntVector start = IntVector.zero(INTS);
        IntVector end = start;
        FloatVector idle = FloatVector.zero(FLOATS);
        for (int step = 0; step < machines; step++) {
            start = end.max(ends[step]);
            end = start.add(IntVector.fromArray(INTS, matrix, first + step * LANES));
            idle = idle.add(((FloatVector) start.sub(ends[step]).convert(VectorOperators.I2F, 0)).mul(weights[step]));
        }
        idle.intoArray(out.idle, column);
        start.intoArray(out.lastStarts, column);
    }

    @Override
    public void boundForward(Columns columns, Node node, int offset, boolean toItsEnd, int limit, Children children) {
        int ownTimeMask = toItsEnd ? -1 : 0;
        for (int column = 0; column < columns.count(); column += LANES) {
            IntVector own = IntVector.fromArray(INTS, columns.matrices[Node.BACK], column * columns.machines);
            IntVector start = IntVector.fromArray(INTS, children.lastStarts, column);
            start.add(offset).add(own.and(ownTimeMask)).intoArray(children.bounds, column);
        }
        prune(columns, node, limit, children);
    }

    @Override
    public void sumIdleShares(Columns columns, Node node, int side, Children children) {
        for (int column = 0; column < columns.count(); column += LANES) {
            shareBlock(columns, column, side, node.ends[side], node.worked[side], children.idle);
        }
    }

    private static void shareBlock(Columns columns, int column, int side, int[] ends, int[] worked, float[] out) {
        int machines = columns.machines;
        int[] matrix = columns.matrices[side];
        int first = column * machines;
        int odd = machines % 2;
        IntVector end = IntVector.fromArray(INTS, matrix, first).add(ends[0]).and(-odd);
        FloatVector shares = FloatVector.zero(FLOATS);
        for (int step = odd; step < machines - 1; step += 2) {
            IntVector start = end.max(ends[step]);
            FloatVector firstIdle = (FloatVector) start.sub(worked[step]).convert(VectorOperators.I2F, 0);
            end = start.add(IntVector.fromArray(INTS, matrix, first + step * LANES));
            FloatVector firstEnd = (FloatVector) end.convert(VectorOperators.I2F, 0);
            start = end.max(ends[step + 1]);
            FloatVector secondIdle = (FloatVector) start.sub(worked[step + 1]).convert(VectorOperators.I2F, 0);
            end = start.add(IntVector.fromArray(INTS, matrix, first + step * LANES + LANES));
            FloatVector secondEnd = (FloatVector) end.convert(VectorOperators.I2F, 0);
            FloatVector above = firstIdle.mul(secondEnd).add(secondIdle.mul(firstEnd));
            shares = shares.add(above.div(firstEnd.mul(secondEnd).add(Children.TINY)));
        }
        shares.intoArray(out, column);
    }

    @Override
    public void shortlist(Columns columns, Children children, Formula formula, Shortlist shortlist) {
        guides(columns, children, formula);
        for (int column = 0; column < columns.count(); column += LANES) {
            for (int lanes = promising(children, column, shortlist.worstGuide()); lanes != 0; lanes &= lanes - 1) {
                int child = column + Integer.numberOfTrailingZeros(lanes);
                shortlist.offer(children.guides[child], columns.jobOf(child));
            }
        }
    }

    @Override
    public void shortlistByForecast(
            Columns columns,
            Node node,
            Outlook outlook,
            float[] weights,
            float base,
            Children children,
            Shortlist shortlist) {
        for (int column = 0; column < columns.count(); column += LANES) {
            int lanes = node.lackingFrom(column) & ((1 << LANES) - 1);
            if (lanes != 0) {
                forecastBlock(columns, column, node.ends[outlook.side()], weights, outlook, children.idle);
                lanes &= affordable(children, column, outlook.prices(), base, shortlist.worstGuide());
            }
            for (; lanes != 0; lanes &= lanes - 1) {
                int child = column + Integer.numberOfTrailingZeros(lanes);
                float guide = children.idle[child] + (outlook.prices()[child] + base);
                shortlist.offer(Math.max(0, guide), columns.jobOf(child));
            }
        }
    }

    private static void forecastBlock(
            Columns columns, int column, int[] ends, float[] weights, Outlook outlook, float[] out) {
        int machines = columns.machines;
        int[] matrix = columns.matrices[outlook.side()];
        Buffers buffers = outlook.buffers();
        int first = column * machines;
        IntVector cap = IntVector.broadcast(INTS, buffers.cap());
        IntVector pairCap = IntVector.broadcast(INTS, buffers.pairCap());
        IntVector end = IntVector.fromArray(INTS, matrix, first).add(ends[0]);
        IntVector endBefore = end;
        IntVector singles = IntVector.zero(INTS);
        IntVector pairs = singles;
        FloatVector idle = FloatVector.zero(FLOATS);
        for (int step = 1; step < machines; step++) {
            IntVector free = IntVector.broadcast(INTS, ends[step]);
            IntVector start = end.max(free);
            IntVector next = start.add(IntVector.fromArray(INTS, matrix, first + step * LANES));
            idle = idle.add(((FloatVector) start.sub(free).convert(VectorOperators.I2F, 0)).mul(weights[step]));
            singles = singles.add(next.sub(end).min(cap));
            pairs = pairs.add(next.sub(endBefore).min(pairCap));
            endBefore = end;
            end = next;
        }
        idle.sub(((FloatVector) singles.convert(VectorOperators.I2F, 0))
                        .mul(buffers.worth())
                        .add(((FloatVector) pairs.convert(VectorOperators.I2F, 0)).mul(buffers.pairWorth())))
                .intoArray(out, column);
    }

    /** A bit for each lane whose guide is not above the worst. The difference's sign bit tells. */
    private static int affordable(Children children, int column, float[] prices, float base, float worstGuide) {
        FloatVector guides = FloatVector.fromArray(FLOATS, children.idle, column)
                .add(FloatVector.fromArray(FLOATS, prices, column).add(base));
        return ~FloatVector.broadcast(FLOATS, worstGuide)
                .sub(guides)
                .reinterpretAsInts()
                .lanewise(VectorOperators.ASHR, Integer.SIZE - 1)
                .and(IntVector.fromArray(INTS, LANE_BITS, 0))
                .reduceLanes(VectorOperators.OR);
    }

    private static void guides(Columns columns, Children children, Formula formula) {
        for (int column = 0; column < columns.count(); column += LANES) {
            FloatVector bound = (FloatVector) IntVector.fromArray(INTS, children.bounds, column)
                    .sub(formula.base)
                    .convert(VectorOperators.I2F, 0);
            FloatVector idle = FloatVector.fromArray(FLOATS, children.idle, column);
            bound.mul(idle.mul(formula.perProduct).add(formula.perBound))
                    .add(idle.mul(formula.perIdle).add(formula.constant))
                    .intoArray(children.guides, column);
        }
    }

    /** A bit for each lane whose child is not pruned and not worse than the threshold. */
    private static int promising(Children children, int column, float worstGuide) {
        // Guides are not negative, so their bits compare as they do.
        IntVector guides =
                FloatVector.fromArray(FLOATS, children.guides, column).reinterpretAsInts();
        IntVector good = guides.sub(Float.floatToRawIntBits(worstGuide) + 1);
        IntVector unpruned = IntVector.fromArray(INTS, children.bounds, column).sub(Children.NONE);
        return good.and(unpruned)
                .lanewise(VectorOperators.ASHR, Integer.SIZE - 1)
                .and(IntVector.fromArray(INTS, LANE_BITS, 0))
                .reduceLanes(VectorOperators.OR);
    }
}
