package shopbench.solvers.flowshop.beam;

/**
 * A {@link Forecast} for the children on one level.
 *
 * @param side where this level's jobs are placed
 * @param softness how far below the highest bound, in ticks, a machine still counts
 * @param lag what each machine further down the line adds to a bound
 * @param leanings by side and machine: what a tick of idle time there costs beyond its effect on the bounds
 * @param perFlowtime the cost of a tick in the sum of the ends so far
 * @param perTrait the cost of a unit of each of the placed jobs' traits
 * @param prices by column: what the job's own traits cost
 * @param cushion lifts every forecast above zero
 * @param traits by trait and job
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the innermost loop, and never compared.
record Outlook(
        int side,
        float softness,
        int lag,
        float[][] leanings,
        Buffers buffers,
        double perFlowtime,
        double[] perTrait,
        float[] prices,
        double cushion,
        double[][] traits)
        implements Ranking {
    @Override
    public void place(Node node, int job, int column, int onSide) {
        node.placeWithTraits(job, column, onSide, traits);
    }
}
