package shopbench.solvers.flowshop;

import shopbench.search.AttributedNeighbourhood;

/** Any two jobs trade places. An attribute is a job at a place. */
final class SwapNeighbourhood implements AttributedNeighbourhood<int[]> {
    private final FlowTimes times;
    private final TimedOrder order;
    private final int[] rolling;

    SwapNeighbourhood(FlowTimes times) {
        this.times = times;
        order = new TimedOrder(times);
        rolling = new int[times.machines()];
    }

    @Override
    public void standOn(int[] solution) {
        order.set(solution);
    }

    @Override
    public int[] solution() {
        return order.toArray();
    }

    @Override
    public long value() {
        return order.makespan();
    }

    @Override
    public int moveCount() {
        return pairsBelow(times.jobs());
    }

    /** Moves are numbered by their later place, and then by their earlier one. */
    private static int pairsBelow(int place) {
        return Math.toIntExact((long) place * (place - 1) / 2);
    }

    private static int late(int move) {
        return (int) ((1 + Math.sqrt(1 + 8.0 * move)) / 2);
    }

    private static int early(int move) {
        return move - pairsBelow(late(move));
    }

    @Override
    public long price(int move) {
        int early = early(move);
        int late = late(move);
        times.append(order.headBefore(early), order.jobAt(late), rolling);
        for (int place = early + 1; place < late; place++) {
            times.append(rolling, order.jobAt(place), rolling);
        }
        return times.makespanThrough(rolling, order.jobAt(early), order.tailFrom(late + 1));
    }

    @Override
    public void make(int move) {
        order.swap(early(move), late(move));
    }

    @Override
    public String describe(int move) {
        return "job " + (order.jobAt(early(move)) + 1) + " with job " + (order.jobAt(late(move)) + 1);
    }

    @Override
    public int attributeCount() {
        return times.jobs() * times.jobs();
    }

    @Override
    public int attributesOf(int move, int[] removed, int[] added) {
        int early = early(move);
        int late = late(move);
        removed[0] = order.jobAt(early) * times.jobs() + early;
        removed[1] = order.jobAt(late) * times.jobs() + late;
        added[0] = order.jobAt(early) * times.jobs() + late;
        added[1] = order.jobAt(late) * times.jobs() + early;
        return 2;
    }
}
