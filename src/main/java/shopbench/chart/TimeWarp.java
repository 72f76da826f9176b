package shopbench.chart;

import shopbench.model.OpenHours;
import shopbench.model.Shop;

/**
 * Where times fall along the axis. Time in which no machine has a shift is drawn narrow: on one shift, three quarters of the
 * chart would else be empty.
 */
final class TimeWarp {
    private static final double CLOSED_WIDTH = 0.06;

    private final OpenHours hours;
    private final boolean even;

    TimeWarp(Shop shop) {
        hours = shop.rules().anyMachineOpen();
        even = hours.isAlwaysOpen();
    }

    double axisOf(long ticks) {
        return even || ticks <= 0
                ? (double) ticks
                : CLOSED_WIDTH * ticks + (1 - CLOSED_WIDTH) * hours.between(0, ticks);
    }

    double axisOf(double time) {
        long whole = (long) Math.floor(time);
        return even ? time : axisOf(whole) + (time - whole) * (axisOf(whole + 1) - axisOf(whole));
    }

    double timeAt(double axis) {
        if (even || axis <= 0) {
            return axis;
        }
        long low = 0;
        for (long high = (long) (axis / CLOSED_WIDTH) + 1; low + 1 < high; ) {
            long middle = (low + high) >>> 1;
            if (axisOf(middle) <= axis) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low + (axis - axisOf(low)) / (axisOf(low + 1) - axisOf(low));
    }
}
