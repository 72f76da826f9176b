package shopbench.model;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The checker's own view of a machine's open time: its shifts written out day by day, with the downtime cut from them. */
final class PlainCalendar {
    /** The ends of the open stretches, by their beginnings. */
    private final NavigableMap<Long, Long> open = new TreeMap<>();

    PlainCalendar(Machine machine, TimeScale scale, long until) {
        if (machine.shifts().isEmpty()) {
            open.put(0L, Long.MAX_VALUE);
        } else {
            // Yesterday's night shift may reach into the plan.
            for (LocalDate day = scale.dateOf(0).toLocalDate().minusDays(1);
                    scale.ticksAt(day.atStartOfDay()) <= until;
                    day = day.plusDays(1)) {
                for (Shift shift : machine.shifts()) {
                    if (shift.day().equals(day.getDayOfWeek())) {
                        LocalDate lastDay = shift.to().isAfter(shift.from()) ? day : day.plusDays(1);
                        long from = scale.ticksAt(day.atTime(shift.from()));
                        long to = scale.ticksAt(lastDay.atTime(shift.to()));
                        close(from, to);
                        open.put(from, to);
                    }
                }
            }
        }
        machine.downtime().forEach(down -> close(down.from(), down.to()));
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
        long sum = 0;
        for (Map.Entry<Long, Long> last = open.lowerEntry(to);
                last != null && last.getValue() > from;
                last = open.lowerEntry(last.getKey())) {
            sum += Math.min(to, last.getValue()) - Math.max(from, last.getKey());
        }
        return sum;
    }
}
