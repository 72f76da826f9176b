package shopbench.model;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongBinaryOperator;

/** The checker's own view of a resource's open time: its shifts and overtime written out, with the downtime cut from them. */
final class PlainCalendar {
    /** The ends of the open stretches, by their beginnings. */
    private final NavigableMap<Long, Long> open = new TreeMap<>();

    PlainCalendar(Resource resource, TimeScale scale, long until) {
        if (resource.shifts().isEmpty()) {
            open.put(0L, Long.MAX_VALUE);
        } else {
            // Yesterday's night shift may reach into the plan.
            for (LocalDate day = scale.dateOf(0).toLocalDate().minusDays(1);
                    scale.ticksAt(day.atStartOfDay()) <= until;
                    day = day.plusDays(1)) {
                for (Shift shift : resource.shifts()) {
                    if (shift.day().equals(day.getDayOfWeek())) {
                        LocalDate lastDay = shift.to().isAfter(shift.from()) ? day : day.plusDays(1);
                        open(scale.ticksAt(day.atTime(shift.from())), scale.ticksAt(lastDay.atTime(shift.to())));
                    }
                }
            }
        }
        resource.overtime().forEach(extra -> open(extra.from(), extra.to()));
        resource.downtime().forEach(down -> close(down.from(), down.to()));
    }

    private void open(long from, long to) {
        close(from, to);
        open.put(from, to);
    }

    private void close(long from, long to) {
        for (Map.Entry<Long, Long> last = open.lowerEntry(to);
                last != null && last.getValue() > from;
                last = open.lowerEntry(to)) {
            open.remove(last.getKey());
            if (last.getKey() < from) {
                open.put(last.getKey(), from);
            }
            if (last.getValue() > to) {
                open.put(to, last.getValue());
            }
        }
    }

    long openBetween(long from, long to) {
        return sumOverStretches(from, to, (begin, end) -> end - begin);
    }

    /** The time in which the other is open too. */
    long openBetween(long from, long to, PlainCalendar other) {
        return sumOverStretches(from, to, other::openBetween);
    }

    private long sumOverStretches(long from, long to, LongBinaryOperator measure) {
        long sum = 0;
        for (Map.Entry<Long, Long> last = open.lowerEntry(to);
                last != null && last.getValue() > from;
                last = open.lowerEntry(last.getKey())) {
            sum += measure.applyAsLong(Math.max(from, last.getKey()), Math.min(to, last.getValue()));
        }
        return sum;
    }
}
