package shopbench.model;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** When a machine is open: its shifts less its downtime. Every answer takes the same time, however far ahead it lies. */
public final class OpenHours {
    /** From one tick until another. The last stretch of a machine with no shifts ends at {@link Long#MAX_VALUE}. */
    public record Stretch(long from, long to) {}

    private static final int LISTED_STRETCHES = 400;
    private static final int BUCKET_BITS = 11;

    private final Week week;
    // The downtime, merged. For each, the open ticks before it; and the ticks of shifts that all before it have taken.
    private final long[] downFrom;
    private final long[] downTo;
    private final long[] countAtDown;
    private final long[] lostBefore;
    // A search asks millions of times about the first months, so those are listed, with an index by time.
    private final long[] opens;
    private final long[] closes;
    private final short[] firstInBucket;
    private final int bucketShift;
    private final long listedUntil;

    public OpenHours(List<Shift> shifts, List<Downtime> downtime, TimeScale scale) {
        week = Week.of(shifts, scale);
        List<Stretch> down = merged(downtime);
        downFrom = down.stream().mapToLong(Stretch::from).toArray();
        downTo = down.stream().mapToLong(Stretch::to).toArray();
        countAtDown = new long[down.size()];
        lostBefore = new long[down.size() + 1];
        for (int index = 0; index < down.size(); index++) {
            countAtDown[index] = week.countBefore(downFrom[index]) - lostBefore[index];
            lostBefore[index + 1] = week.countBefore(downTo[index]) - countAtDown[index];
        }
        List<Stretch> listed =
                stretches(0, Long.MAX_VALUE).limit(LISTED_STRETCHES).toList();
        opens = listed.stream().mapToLong(Stretch::from).toArray();
        closes = listed.stream().mapToLong(Stretch::to).toArray();
        listedUntil = opens[opens.length - 1];
        bucketShift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(listedUntil) - BUCKET_BITS);
        firstInBucket = new short[(int) (listedUntil >> bucketShift) + 1];
        for (int bucket = 0; bucket < firstInBucket.length; bucket++) {
            firstInBucket[bucket] = (short) Week.countUpTo(closes, (long) bucket << bucketShift);
        }
    }

    private static List<Stretch> merged(List<Downtime> downtime) {
        Deque<Stretch> merged = new ArrayDeque<>();
        for (Downtime down : downtime.stream()
                .sorted(Comparator.comparingLong(Downtime::from))
                .toList()) {
            Stretch joined =
                    !merged.isEmpty() && down.from() <= merged.getLast().to()
                            ? merged.removeLast()
                            : new Stretch(down.from(), down.to());
            merged.add(new Stretch(joined.from(), Math.max(joined.to(), down.to())));
        }
        return List.copyOf(merged);
    }

    public boolean isAlwaysOpen() {
        return week.isAlwaysOpen() && downFrom.length == 0;
    }

    /** The longest that the machine stays open in a week without downtime. */
    public long longestStretch() {
        return week.longestStretch();
    }

    /** The first open tick at or after that time. */
    public long nextOpen(long time) {
        return time < listedUntil ? Math.max(time, opens[listedAt(time)]) : tickAfter(countBefore(time));
    }

    /** When work that may begin at {@code time} is done, pausing while the machine is closed. */
    public long end(long time, long work) {
        if (work == 0) {
            return time;
        }
        if (time < listedUntil) {
            int stretch = listedAt(time);
            long end = Math.max(time, opens[stretch]) + work;
            while (end > closes[stretch] && ++stretch < opens.length) {
                end += opens[stretch] - closes[stretch - 1];
            }
            if (stretch < opens.length) {
                return end;
            }
        }
        return tickAfter(countBefore(time) + work - 1) + 1;
    }

    /** The latest start of work that is to be done by {@code time}. */
    public long latestStart(long time, long work) {
        return work == 0 ? time : tickAfter(countBefore(time) - work);
    }

    /** The first start, at or after that time, from which the work needs no pause. It must fit the longest stretch. */
    long startWithoutPause(long time, long work) {
        long start = nextOpen(time);
        while (work > closeAfter(start) - start) {
            start = nextOpen(closeAfter(start));
        }
        return start;
    }

    /** The open ticks between two times. */
    public long between(long from, long to) {
        return countBefore(to) - countBefore(from);
    }

    /** The open stretches between two times, cut to them. */
    public Stream<Stretch> stretches(long from, long to) {
        LongUnaryOperator opening = time -> time >= to ? to : tickAfter(countBefore(time));
        return LongStream.iterate(
                        opening.applyAsLong(from), open -> open < to, open -> opening.applyAsLong(closeAfter(open)))
                .mapToObj(open -> new Stretch(open, Math.min(to, closeAfter(open))));
    }

    private int listedAt(long time) {
        int stretch = firstInBucket[(int) (time >> bucketShift)];
        while (closes[stretch] <= time) {
            stretch++;
        }
        return stretch;
    }

    private long closeAfter(long open) {
        int next = Week.countUpTo(downFrom, open);
        return Math.min(week.closeAfter(open), next < downFrom.length ? downFrom[next] : Long.MAX_VALUE);
    }

    private long countBefore(long time) {
        int begun = Week.countUpTo(downFrom, time);
        return begun > 0 && time < downTo[begun - 1]
                ? countAtDown[begun - 1]
                : week.countBefore(time) - lostBefore[begun];
    }

    private long tickAfter(long count) {
        return week.tickAfter(count + lostBefore[Week.countUpTo(countAtDown, count)]);
    }
}
