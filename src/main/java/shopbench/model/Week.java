package shopbench.model;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A resource's shifts as a pattern that repeats for ever. It counts open ticks, and finds the tick with a given count. */
final class Week {
    private static final int MINUTES = 7 * Shift.MINUTES_IN_A_DAY;
    private static final Week ALWAYS = new Week(new BitSet(), 0, 1, new long[] {0}, new long[] {0, 1});

    /** The open minutes from Monday 00:00; none are listed if it is always open. */
    private final BitSet minutes;

    /** A tick at which the machine opens. Counted from there, no stretch runs over the end of a week. */
    private final long origin;

    private final long length;
    private final long[] opens;
    /** The open ticks before each stretch, and last those of the whole week. */
    private final long[] before;

    private Week(BitSet minutes, long origin, long length, long[] opens, long[] before) {
        this.minutes = minutes;
        this.origin = origin;
        this.length = length;
        this.opens = opens;
        this.before = before;
    }

    static Week of(List<Shift> shifts, TimeScale scale) {
        BitSet open = new BitSet();
        for (Shift shift : shifts) {
            int from = minuteOf(shift.day(), shift.from());
            open.set(from, Math.min(MINUTES, from + shift.minutes()));
            open.set(0, Math.max(0, from + shift.minutes() - MINUTES));
        }
        return shifts.isEmpty() || open.cardinality() == MINUTES ? ALWAYS : of(open, scale);
    }

    /** When both are open. Nothing, if that is never. */
    Optional<Week> sharedWith(Week other, TimeScale scale) {
        if (isAlwaysOpen() || other.isAlwaysOpen()) {
            return Optional.of(isAlwaysOpen() ? other : this);
        }
        BitSet both = (BitSet) minutes.clone();
        both.and(other.minutes);
        return both.isEmpty() ? Optional.empty() : Optional.of(of(both, scale));
    }

    private static Week of(BitSet open, TimeScale scale) {
        int afterClosing = open.nextSetBit(open.nextClearBit(0));
        int first = afterClosing < 0 ? 0 : afterClosing;
        long tick = scale.ticksPerMinute();
        BitSet week = new BitSet();
        open.stream().forEach(minute -> week.set(Math.floorMod(minute - first, MINUTES)));
        int[] openings = IntStream.iterate(
                        0, minute -> minute >= 0, minute -> week.nextSetBit(week.nextClearBit(minute)))
                .toArray();
        long[] before = new long[openings.length + 1];
        for (int index = 0; index < openings.length; index++) {
            before[index + 1] = before[index] + tick * (week.nextClearBit(openings[index]) - openings[index]);
        }
        LocalDateTime start = scale.start().orElseThrow();
        return new Week(
                open,
                tick * (first - minuteOf(start.getDayOfWeek(), start.toLocalTime())),
                tick * MINUTES,
                Arrays.stream(openings).mapToLong(minute -> tick * minute).toArray(),
                before);
    }

    private static int minuteOf(DayOfWeek day, LocalTime time) {
        return (day.getValue() - 1) * Shift.MINUTES_IN_A_DAY + time.toSecondOfDay() / 60;
    }

    /** The open ticks from the origin to that time. */
    long countBefore(long time) {
        long inWeek = Math.floorMod(time - origin, length);
        int stretch = countUpTo(opens, inWeek) - 1;
        return Math.floorDiv(time - origin, length) * before[opens.length]
                + Math.min(before[stretch + 1], before[stretch] + inWeek - opens[stretch]);
    }

    /** The open tick that has so many before it. */
    long tickAfter(long count) {
        long inWeek = Math.floorMod(count, before[opens.length]);
        int stretch = countUpTo(before, inWeek) - 1;
        return origin + Math.floorDiv(count, before[opens.length]) * length + opens[stretch] + inWeek - before[stretch];
    }

    /** The end of the stretch that holds this open tick. */
    long closeAfter(long time) {
        if (isAlwaysOpen()) {
            return Long.MAX_VALUE;
        }
        long inWeek = Math.floorMod(time - origin, length);
        int stretch = countUpTo(opens, inWeek) - 1;
        return time - inWeek + opens[stretch] + before[stretch + 1] - before[stretch];
    }

    /** Whether some stretch holds {@code first} ticks, and from its beginning the wider week stays open for {@code all}. */
    boolean holds(long first, Week wider, long all) {
        return isAlwaysOpen()
                || IntStream.range(0, opens.length)
                        .mapToLong(index -> origin + opens[index])
                        .anyMatch(open -> closeAfter(open) >= open + first && wider.closeAfter(open) >= open + all);
    }

    long longestStretch() {
        return isAlwaysOpen()
                ? Long.MAX_VALUE
                : IntStream.range(0, opens.length)
                        .mapToLong(index -> before[index + 1] - before[index])
                        .max()
                        .orElseThrow();
    }

    boolean isAlwaysOpen() {
        return before[opens.length] == length;
    }

    /** How many of the rising numbers are at most {@code limit}. */
    static int countUpTo(long[] rising, long limit) {
        return countUpTo(rising, rising.length, limit);
    }

    /** The same among the first so many. */
    static int countUpTo(long[] rising, int length, long limit) {
        int low = 0;
        for (int high = length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (rising[middle] <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
