package shopbench.solvers.flowshop.beam;

/**
 * One thread's scoring by a {@link Forecast}. The node's own forecast is exact. A child's is that plus the idle time it
 * adds, weighted by the forecast's slope at the node, with its own buffers in place of the node's. So the kernel needs only
 * one sweep down the machines.
 */
final class Forecaster {
    private static final int STEPS_IN_A_SOFTNESS = 128;

    /** How much more the buffers count on the side that waits for its turn. */
    private static final float WAITING_SIDE = 1.5f;

    /** e to the power of minus the index, in those steps. */
    private static final float[] DECAY = new float[8 * STEPS_IN_A_SOFTNESS];

    static {
        for (int step = 0; step < DECAY.length - 1; step++) {
            DECAY[step] = (float) StrictMath.exp(-(step + 0.5) / STEPS_IN_A_SOFTNESS);
        }
    }

    private final Columns columns;
    private final int[] bounds;
    private final float[] weights;
    private final Children children;

    Forecaster(Columns columns, Children children) {
        this.columns = columns;
        this.children = children;
        bounds = new int[columns.machines];
        weights = new float[columns.machines];
    }

    void shortlistChildren(Node node, Outlook outlook, Shortlist shortlist) {
        double forecast = softMaximum(node, outlook)
                + leaningCost(node, outlook.side(), outlook)
                + (outlook.perFlowtime() == 0 ? costOfOtherSide(node, outlook) : 0)
                + outlook.perFlowtime() * ((double) node.flowtime() + node.ends[Node.FRONT][weights.length - 1])
                + outlook.perTrait()[0] * node.traits[0]
                + outlook.perTrait()[1] * node.traits[1]
                + outlook.cushion();
        weights[weights.length - 1] += (float) outlook.perFlowtime();
        columns.kernel().shortlistByForecast(columns, node, outlook, weights, (float) forecast, children, shortlist);
    }

    /** Leaves in {@link #weights} what a tick of idle time on each machine adds to the forecast. */
    private double softMaximum(Node node, Outlook outlook) {
        int[] ends = node.ends[outlook.side()];
        int[] beyond = node.beyond[outlook.side()];
        int lag = outlook.lag();
        int highest = Integer.MIN_VALUE;
        for (int machine = 0; machine < bounds.length; machine++) {
            bounds[machine] = ends[machine] + beyond[machine] - lag * machine;
            highest = Math.max(highest, bounds[machine]);
        }
        float stepsInATick = STEPS_IN_A_SOFTNESS / outlook.softness();
        float sum = 0;
        for (int machine = 0; machine < bounds.length; machine++) {
            weights[machine] = DECAY[Math.min(DECAY.length - 1, (int) ((highest - bounds[machine]) * stepsInATick))];
            sum += weights[machine];
        }
        float share = 1 / sum;
        float[] leanings = outlook.leanings()[outlook.side()];
        for (int machine = 0; machine < bounds.length; machine++) {
            weights[machine] = weights[machine] * share + leanings[machine];
        }
        return highest + outlook.softness() * Math.log(sum);
    }

    private static float costOfOtherSide(Node node, Outlook outlook) {
        int other = Node.opposite(outlook.side());
        return leaningCost(node, other, outlook)
                - WAITING_SIDE * outlook.buffers().worthOf(node.ends[other]);
    }

    private static float leaningCost(Node node, int side, Outlook outlook) {
        float[] leanings = outlook.leanings()[side];
        int[] ends = node.ends[side];
        int[] worked = node.worked[side];
        float cost = 0;
        for (int machine = 0; machine < leanings.length; machine++) {
            cost += leanings[machine] * (ends[machine] - worked[machine]);
        }
        return cost;
    }
}
