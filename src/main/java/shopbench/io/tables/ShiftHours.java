package shopbench.io.tables;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.model.OpenHours.Stretch;
import shopbench.model.Overtime;
import shopbench.model.Refusal;
import shopbench.model.Shift;
import shopbench.model.Stretches;
import shopbench.model.TimeScale;

/** The hours of one row of Shifts, less its breaks, as minutes from the midnight that begins the day named. */
public record ShiftHours(List<Stretch> minutes) {
    private static final int DAY = 24 * 60;
    private static final Pattern LIST = Pattern.compile(" *[|;,&+] *| and ");
    private static final Pattern BETWEEN = Pattern.compile(" *[-\u2013\u2014] *| +(?i:to|until|bis|a|\u00E0) +");

    /** Such as 10:00-10:15|12:00-12:30. */
    static String rewriteBreaks(String cell) {
        return Notation.isNone(cell) || cell.equals("0")
                ? ""
                : LIST.splitAsStream(cell)
                        .map(pause -> {
                            List<String> ends = BETWEEN.splitAsStream(pause).toList();
                            if (ends.size() != 2) {
                                throw new Refusal(Words.quote(pause)
                                        + " does not say when the break is. Write it like 12:00-12:30.");
                            }
                            return ends.stream()
                                    .map(end -> Notation.TYPED.rewrite(end, Field.Type.CLOCK))
                                    .collect(Collectors.joining("-"));
                        })
                        .collect(Collectors.joining("|"));
    }

    /** 12:30 to 3:30 runs through the night, which is seldom meant. This is 15:30 for such a row, and else nothing. */
    public static Optional<LocalTime> afternoonEndOf(Row shift) {
        if (!shift.has(Field.FROM) || !shift.has(Field.TO)) {
            return Optional.empty();
        }
        LocalTime from = LocalTime.parse(shift.get(Field.FROM));
        LocalTime to = LocalTime.parse(shift.get(Field.TO));
        return Optional.of(to.plusHours(12))
                .filter(later -> to.isBefore(from) && later.isAfter(from) && !to.equals(LocalTime.MIDNIGHT));
    }

    static ShiftHours of(Row row) {
        Stretch shift = between(row.get(Field.FROM), row.get(Field.TO), 0);
        List<Stretch> breaks = new ArrayList<>();
        for (String pause : row.has(Field.BREAK) ? Names.split(row.get(Field.BREAK)) : List.<String>of()) {
            String[] ends = pause.split("-", -1);
            Stretch gap = ends.length == 2 && !pause.startsWith("-") && !pause.endsWith("-")
                    ? between(ends[0], ends[1], shift.from())
                    : shift;
            if (gap.to() > shift.to() || gap.equals(shift)) {
                throw new Refusal("the break " + pause + " does not lie within the shift from " + row.get(Field.FROM)
                        + " to " + row.get(Field.TO) + ". Correct one of them.");
            }
            breaks.add(gap);
        }
        List<Stretch> left = Stretches.less(List.of(shift), Stretches.merged(breaks.stream()));
        if (left.isEmpty()) {
            throw new Refusal("the breaks take the whole shift. Shorten one, or remove the row.");
        }
        return new ShiftHours(left);
    }

    /** The first such time that begins at or after that minute. One that ends no later than it begins runs into the next day. */
    private static Stretch between(String from, String to, long earliest) {
        // A shift refuses what is not whole minutes.
        Shift clock = new Shift(DayOfWeek.MONDAY, LocalTime.parse(from), LocalTime.parse(to));
        long begin = earliest + Math.floorMod(clock.from().toSecondOfDay() / 60 - earliest, DAY);
        return new Stretch(begin, begin + clock.minutes());
    }

    Stream<Shift> weeklyOn(DayOfWeek day) {
        return minutes.stream()
                .map(part -> new Shift(
                        day.plus(part.from() / DAY),
                        LocalTime.MIDNIGHT.plusMinutes(part.from()),
                        LocalTime.MIDNIGHT.plusMinutes(part.to())));
    }

    /** What lies before the plan's start is left out. */
    Stream<Overtime> onceOn(LocalDate date, TimeScale scale) {
        LongUnaryOperator ticks =
                minute -> Math.max(0, scale.ticksAt(date.atStartOfDay().plusMinutes(minute)));
        return minutes.stream()
                .filter(part -> ticks.applyAsLong(part.to()) > 0)
                .map(part -> new Overtime(ticks.applyAsLong(part.from()), ticks.applyAsLong(part.to())));
    }
}
