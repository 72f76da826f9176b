package shopbench.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** Stacks the bars that run at the same time in one row. Each run of bars that overlap shares the row's height among as few lanes as it needs. */
final class Lanes {
    private final Schedule schedule;

    // By operation; empty where no row stacks.
    private final int[] lanes;
    private final int[] counts;

    Lanes(Schedule schedule, Grouping grouping) {
        this.schedule = schedule;
        Shop shop = schedule.shop();
        int[] rows = IntStream.range(0, grouping.rowCount(shop))
                .filter(row -> grouping.stacks(shop, row))
                .toArray();
        lanes = new int[rows.length == 0 ? 0 : shop.operationCount()];
        counts = new int[lanes.length];
        for (int row : rows) {
            stack(grouping.operationsIn(schedule, row).toArray());
        }
    }

    private void stack(int[] byStart) {
        List<Long> freeFrom = new ArrayList<>();
        long runEnd = 0;
        int runBegin = 0;
        for (int place = 0; place <= byStart.length; place++) {
            if (place == byStart.length || schedule.start(byStart[place]) >= runEnd) {
                for (; runBegin < place; runBegin++) {
                    counts[byStart[runBegin]] = freeFrom.size();
                }
                freeFrom.clear();
            }
            if (place < byStart.length) {
                runEnd = Math.max(runEnd, takeALane(byStart[place], freeFrom));
            }
        }
    }

    /** Returns the operation's end. */
    private long takeALane(int operation, List<Long> freeFrom) {
        int lane = 0;
        while (lane < freeFrom.size() && freeFrom.get(lane) > schedule.start(operation)) {
            lane++;
        }
        if (lane == freeFrom.size()) {
            freeFrom.add(0L);
        }
        freeFrom.set(lane, schedule.end(operation));
        lanes[operation] = lane;
        return schedule.end(operation);
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two schedules takes as long as stacking one.
    boolean areFor(Schedule other) {
        return schedule == other;
    }

    /** From the top. */
    int laneOf(int operation) {
        return lanes[operation];
    }

    /** How many lanes lie beside the operation's, with its own. */
    int countAt(int operation) {
        return counts.length == 0 ? 1 : Math.max(1, counts[operation]);
    }
}
