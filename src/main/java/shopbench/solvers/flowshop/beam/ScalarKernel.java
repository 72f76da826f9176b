package shopbench.solvers.flowshop.beam;

import java.util.Arrays;

/** The plain kernel: one child at a time. {@code VectorKernel} does the same operations in the same order. */
final class ScalarKernel implements Kernel {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void boundBothSides(Columns columns, Node node, int limit, Children front, Children back) {
        int machines = columns.machines;
        int[] frontMatrix = columns.matrices[Node.FRONT];
        int[] backMatrix = columns.matrices[Node.BACK];
        int[] frontEnds = node.ends[Node.FRONT];
        int[] backEnds = node.ends[Node.BACK];
        int[] frontBeyond = node.beyond[Node.FRONT];
        int[] backBeyond = node.beyond[Node.BACK];
        clear(front, columns);
        clear(back, columns);
        for (int column = 0; column < columns.count(); column++) {
            if (!lacks(node, column)) {
                continue;
            }
            int first = column * machines;
            int frontTime = 0;
            int backTime = 0;
            int frontBound = 0;
            int backBound = 0;
            for (int step = 0; step < machines; step++) {
                frontTime = Math.max(frontTime, frontEnds[step]);
                backTime = Math.max(backTime, backEnds[step]);
                frontBound = Math.max(frontBound, frontTime + frontBeyond[step]);
                backBound = Math.max(backBound, backTime + backBeyond[step]);
                frontTime += frontMatrix[first + step];
                backTime += backMatrix[first + step];
            }
            admit(front, column, frontBound, limit);
            admit(back, column, backBound, limit);
        }
    }

    @Override
    public void weighIdleTimes(Columns columns, Node node, int side, float[] weights, Children children) {
        int machines = columns.machines;
        int[] matrix = columns.matrices[side];
        int[] ends = node.ends[side];
        for (int column = 0; column < columns.count(); column++) {
            if (!lacks(node, column)) {
                continue;
            }
            int first = column * machines;
            int start = 0;
            int end = 0;
            float idle = 0;
            for (int step = 0; step < machines; step++) {
                start = Math.max(end, ends[step]);
                end = start + matrix[first + step];
                idle += (start - ends[step]) * weights[step];
            }
            children.idle[column] = idle;
            children.lastStarts[column] = start;
        }
    }

    @Override
    public void boundForward(Columns columns, Node node, int offset, boolean toItsEnd, int limit, Children children) {
        clear(children, columns);
        for (int column = 0; column < columns.count(); column++) {
            if (lacks(node, column)) {
                int own = toItsEnd ? columns.matrices[Node.BACK][column * columns.machines] : 0;
                admit(children, column, children.lastStarts[column] + offset + own, limit);
            }
        }
    }

    @Override
    public void sumIdleShares(Columns columns, Node node, int side, Children children) {
        int machines = columns.machines;
        int[] matrix = columns.matrices[side];
        int[] ends = node.ends[side];
        int[] worked = node.worked[side];
        for (int column = 0; column < columns.count(); column++) {
            if (children.bounds[column] == Children.NONE) {
                continue;
            }
            // Division is slow, so two machines share one: a/b + c/d = (ad + cb) / bd. The first machine is never
            // idle, and stays out if it would be the odd one.
            int first = column * machines;
            int odd = machines % 2;
            int end = odd == 0 ? 0 : ends[0] + matrix[first];
            float shares = 0;
            for (int step = odd; step < machines - 1; step += 2) {
                int start = Math.max(end, ends[step]);
                float firstIdle = start - worked[step];
                end = start + matrix[first + step];
                float firstEnd = end;
                start = Math.max(end, ends[step + 1]);
                float secondIdle = start - worked[step + 1];
                end = start + matrix[first + step + 1];
                float secondEnd = end;
                shares += (firstIdle * secondEnd + secondIdle * firstEnd) / (firstEnd * secondEnd + Children.TINY);
            }
            children.idle[column] = shares;
        }
    }

    @Override
    public void shortlist(Columns columns, Children children, Formula formula, Shortlist shortlist) {
        for (int column = 0; column < columns.count(); column++) {
            if (children.bounds[column] != Children.NONE) {
                shortlist.offer(formula.of(children.bounds[column], children.idle[column]), columns.jobOf(column));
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
        for (int column = 0; column < columns.count(); column++) {
            if (!lacks(node, column)) {
                continue;
            }
            float guide = forecast(columns, column, node.ends[outlook.side()], weights, outlook)
                    + (outlook.prices()[column] + base);
            if (guide <= shortlist.worstGuide()) {
                shortlist.offer(Math.max(0, guide), columns.jobOf(column));
            }
        }
    }

    /** The first machine is never idle and has no buffer. */
    private static float forecast(Columns columns, int column, int[] ends, float[] weights, Outlook outlook) {
        int machines = columns.machines;
        int[] matrix = columns.matrices[outlook.side()];
        Buffers buffers = outlook.buffers();
        int first = column * machines;
        int end = matrix[first] + ends[0];
        int endBefore = end;
        int singles = 0;
        int pairs = 0;
        float idle = 0;
        for (int step = 1; step < machines; step++) {
            int start = Math.max(end, ends[step]);
            int next = start + matrix[first + step];
            idle += (start - ends[step]) * weights[step];
            singles += Math.min(next - end, buffers.cap());
            pairs += Math.min(next - endBefore, buffers.pairCap());
            endBefore = end;
            end = next;
        }
        return idle - (singles * buffers.worth() + pairs * buffers.pairWorth());
    }

    private static boolean lacks(Node node, int column) {
        return (node.lackingFrom(column) & 1) != 0;
    }

    private static void clear(Children children, Columns columns) {
        Arrays.fill(children.bounds, 0, columns.count(), Children.NONE);
        children.count = 0;
        children.boundSum = 0;
    }

    private static void admit(Children children, int column, int bound, int limit) {
        if (bound < limit) {
            children.bounds[column] = bound;
            children.count++;
            children.boundSum += bound;
        }
    }
}
