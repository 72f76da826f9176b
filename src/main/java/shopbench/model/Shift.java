package shopbench.model;

import java.time.DayOfWeek;
import java.time.LocalTime;

/** A stretch that a machine is open in every week. One that ends no later than it begins runs into the next day. */
public record Shift(DayOfWeek day, LocalTime from, LocalTime to) {
    static final int MINUTES_IN_A_DAY = 24 * 60;

    public Shift {
        if (from.toNanoOfDay() % 60_000_000_000L != 0 || to.toNanoOfDay() % 60_000_000_000L != 0) {
            throw new Refusal("A shift cannot run from " + from + " to " + to + ". Give whole minutes.");
        }
    }

    public int minutes() {
        return Math.floorMod((to.toSecondOfDay() - from.toSecondOfDay()) / 60 - 1, MINUTES_IN_A_DAY) + 1;
    }
}
