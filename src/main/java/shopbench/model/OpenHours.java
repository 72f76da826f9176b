package shopbench.model;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** When a resource is open: its shifts and overtime, less its downtime. Every answer takes the same time, however far ahead it lies. */
public final class OpenHours {
    /** From one tick until another. The last stretch of a machine with no shifts ends at {@link Long#MAX_VALUE}. */
    public record Stretch(long from, long to) {}

    private static final int LISTED_STRETCHES = 400;
    private static final int BUCKET_BITS = 11;

    private final Week week;
    private final boolean alwaysOpen;
    private final List<Stretch> overtime;
    private final List<Stretch> downtime;

    // Where those two overrule the week, in order and apart. For each such exception: whether it is open, the open
    // ticks
    // before it, and the ticks of shifts that all before it have taken, less those that they have added.
    private final long[] exceptionFrom;
    private final long[] exceptionTo;
    private final BitSet exceptionIsOpen = new BitSet();
    private final long[] countAtException;
    private final long[] lostBefore;
    // A search asks millions of times about the first months, so those are listed, with an index by time.
    private final long[] opens;
    private final long[] closes;
    private final short[] firstInBucket;
    private final int bucketShift;
    private final long listedUntil;

    public OpenHours(List<Shift> shifts, List<Downtime> downtime, TimeScale scale) {
        this(shifts, List.of(), downtime, scale);
    }

    OpenHours(List<Shift> shifts, List<Overtime> overtime, List<Downtime> downtime, TimeScale scale) {
        this(
                Week.of(shifts, scale),
                overtime.stream().map(extra -> new Stretch(extra.from(), extra.to())),
                downtime.stream().map(down -> new Stretch(down.from(), down.to())));
    }

    private OpenHours(Week week, Stream<Stretch> extra, Stream<Stretch> down) {
        this.week = week;
        downtime = Stretches.merged(down);
        overtime = week.isAlwaysOpen() ? List.of() : Stretches.less(Stretches.merged(extra), downtime);
        alwaysOpen = week.isAlwaysOpen() && downtime.isEmpty();
        Set<Stretch> open = new HashSet<>(overtime);
        List<Stretch> exceptions = Stream.concat(overtime.stream(), downtime.stream())
                .sorted(Comparator.comparingLong(Stretch::from))
                .toList();
        exceptionFrom = exceptions.stream().mapToLong(Stretch::from).toArray();
        exceptionTo = exceptions.stream().mapToLong(Stretch::to).toArray();
        countAtException = new long[exceptions.size()];
        lostBefore = new long[exceptions.size() + 1];
        for (int index = 0; index < exceptions.size(); index++) {
            exceptionIsOpen.set(index, open.contains(exceptions.get(index)));
            countAtException[index] = week.countBefore(exceptionFrom[index]) - lostBefore[index];
            lostBefore[index + 1] = week.countBefore(exceptionTo[index]) - countWithin(index, exceptionTo[index]);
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

    /** When both are open. Nothing, if their weekly shifts never meet. */
    Optional<OpenHours> sharedWith(OpenHours other, TimeScale scale) {
        if (equals(other) || alwaysOpen || other.alwaysOpen) {
            return Optional.of(alwaysOpen ? other : this);
        }
        return week.sharedWith(other.week, scale)
                .map(both -> new OpenHours(
                        both,
                        Stream.concat(overtimeWhileOpen(other), other.overtimeWhileOpen(this)),
                        Stream.concat(downtime.stream(), other.downtime.stream())));
    }

    private Stream<Stretch> overtimeWhileOpen(OpenHours other) {
        return overtime.stream().flatMap(extra -> other.stretches(extra.from(), extra.to()));
    }

    Week week() {
        return week;
    }

    public boolean isAlwaysOpen() {
        return alwaysOpen;
    }

    /** The longest that the machine stays open in a week without overtime or downtime. */
    public long longestStretch() {
        return week.longestStretch();
    }

    /** The first open tick at or after that time. */
    public long nextOpen(long time) {
        if (alwaysOpen) {
            return time;
        }
        return time < listedUntil ? Math.max(time, opens[listedAt(time)]) : tickAfter(countBefore(time));
    }

    /** When work that may begin at {@code time} is done, pausing while the machine is closed. */
    public long end(long time, long work) {
        if (work == 0 || alwaysOpen) {
            return time + work;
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
        for (int stretch = time < listedUntil ? listedAt(time) : opens.length; stretch < opens.length; stretch++) {
            if (work <= closes[stretch] - Math.max(time, opens[stretch])) {
                return Math.max(time, opens[stretch]);
            }
        }
        long start = nextOpen(Math.max(time, listedUntil));
        while (work > closeAfter(start) - start) {
            start = nextOpen(closeAfter(start));
        }
        return start;
    }

    /** The open ticks between two times. */
    public long between(long from, long to) {
        return alwaysOpen ? to - from : countBefore(to) - countBefore(from);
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

    /** Shifts and overtime that touch are one stretch. */
    private long closeAfter(long open) {
        long time = open;
        while (time < Long.MAX_VALUE) {
            int begun = Week.countUpTo(exceptionFrom, time);
            boolean excepted = begun > 0 && time < exceptionTo[begun - 1];
            if (excepted ? !exceptionIsOpen.get(begun - 1) : week.countBefore(time + 1) == week.countBefore(time)) {
                break;
            }
            time = excepted
                    ? exceptionTo[begun - 1]
                    : Math.min(
                            week.closeAfter(time),
                            begun < exceptionFrom.length ? exceptionFrom[begun] : Long.MAX_VALUE);
        }
        return time;
    }

    private long countBefore(long time) {
        int begun = Week.countUpTo(exceptionFrom, time);
        return begun > 0 && time < exceptionTo[begun - 1]
                ? countWithin(begun - 1, time)
                : week.countBefore(time) - lostBefore[begun];
    }

    private long countWithin(int exception, long time) {
        return countAtException[exception] + (exceptionIsOpen.get(exception) ? time - exceptionFrom[exception] : 0);
    }

    private long tickAfter(long count) {
        int begun = Week.countUpTo(countAtException, count);
        return begun > 0 && count < countWithin(begun - 1, exceptionTo[begun - 1])
                ? exceptionFrom[begun - 1] + count - countAtException[begun - 1]
                : week.tickAfter(count + lostBefore[begun]);
    }
}
