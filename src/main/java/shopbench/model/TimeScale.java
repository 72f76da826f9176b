package shopbench.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;

/**
 * How ticks stand to the shop's unit and to the clock on the wall. Whole ticks keep 1.5 h and 0.1 min exact.
 *
 * @param start the date and time of tick 0, in a shop with a calendar. There are no time zones
 */
public record TimeScale(long ticksPerUnit, Unit unit, Optional<LocalDateTime> start) {
    public static final TimeScale WHOLE_UNITS = new TimeScale(1);

    private static final long NANOS_IN_A_SECOND = 1_000_000_000;
    private static final DateTimeFormatter BRIEF = DateTimeFormatter.ofPattern("EEE d HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter DAY_AND_TIME =
            DateTimeFormatter.ofPattern("EEE d MMM HH:mm", Locale.ENGLISH);

    public TimeScale {
        if (ticksPerUnit < 1) {
            throw new Refusal("A time unit needs at least one tick, not " + ticksPerUnit + ".");
        }
        if (start.isPresent()) {
            if (unit == Unit.NONE
                    || 60 * ticksPerUnit % unit.seconds() != 0
                    || unit.seconds() * NANOS_IN_A_SECOND % ticksPerUnit != 0) {
                throw new Refusal("A shop with a start date needs a unit, and ticks that divide a minute.");
            }
            if (!start.get().equals(start.get().truncatedTo(ChronoUnit.MINUTES))) {
                throw new Refusal("A plan cannot start at " + start.get() + ". Give a whole minute.");
            }
        }
    }

    /** Plain numbers, with no unit and no dates. */
    public TimeScale(long ticksPerUnit) {
        this(ticksPerUnit, Unit.NONE, Optional.empty());
    }

    /** A tick for each minute from that moment. */
    public static TimeScale minutesFrom(LocalDateTime start) {
        return new TimeScale(1, Unit.MINUTE, Optional.of(start));
    }

    public BigDecimal toUnits(long ticks) {
        return ticksPerUnit == 1
                ? BigDecimal.valueOf(ticks)
                : BigDecimal.valueOf(ticks).divide(BigDecimal.valueOf(ticksPerUnit), MathContext.DECIMAL128);
    }

    /** The most ticks that fit in {@code units}. */
    public long toTicks(BigDecimal units) {
        return units.multiply(BigDecimal.valueOf(ticksPerUnit))
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .max(BigDecimal.valueOf(-Long.MAX_VALUE))
                .setScale(0, RoundingMode.FLOOR)
                .longValue();
    }

    public boolean isDated() {
        return start.isPresent();
    }

    /** For a dated shop. */
    public long ticksPerMinute() {
        return 60 * ticksPerUnit / unit.seconds();
    }

    /** For a dated shop. */
    public LocalDateTime dateOf(long ticks) {
        return start.orElseThrow().plus(Duration.ofNanos(nanosPerTick()).multipliedBy(ticks));
    }

    /** For a dated shop. It is negative before the start. */
    public long ticksAt(LocalDateTime date) {
        // Dividing durations goes through BigDecimal, and a drag's check asks this for every shift.
        return nanosPerTick() % NANOS_IN_A_SECOND == 0
                ? ChronoUnit.SECONDS.between(start.orElseThrow(), date) / (nanosPerTick() / NANOS_IN_A_SECOND)
                : Duration.between(start.orElseThrow(), date).dividedBy(Duration.ofNanos(nanosPerTick()));
    }

    private long nanosPerTick() {
        return unit.seconds() * NANOS_IN_A_SECOND / ticksPerUnit;
    }

    /** The same moment on another scale: by the clock if both have dates, and else by the number of units. */
    public long carry(long ticks, TimeScale other) {
        return isDated() && other.isDated()
                ? other.ticksAt(dateOf(ticks))
                : Math.round((double) ticks * other.ticksPerUnit / ticksPerUnit);
    }

    /** A length of time for people, such as 12,345.5, or with a calendar 6 h 20 min. The same in every locale. */
    public String format(long ticks) {
        if (!isDated()) {
            return (number(toUnits(ticks), "#,##0.######") + " " + unit.symbol()).strip();
        }
        if (ticks < 0) {
            return "-" + format(-ticks);
        }
        double minutes = (double) ticks / (double) ticksPerMinute();
        long whole = Math.round(minutes);
        if (whole < 60) {
            return number(minutes, "0.##") + " min";
        }
        // From a hundred hours on, the minutes are noise.
        return whole >= 100 * 60 || whole % 60 == 0
                ? number(minutes / 60, "#,##0") + " h"
                : whole / 60 + " h " + whole % 60 + " min";
    }

    /** A moment for people, such as Mon 1 Mar 08:00. With no calendar, the time since the start. */
    public String formatTime(long ticks) {
        return isDated() ? DAY_AND_TIME.format(dateOf(ticks)) : format(ticks);
    }

    /** As {@link #formatTime} without the month, for narrow columns. */
    public String formatTimeBriefly(long ticks) {
        return isDated() ? BRIEF.format(dateOf(ticks)) : format(ticks);
    }

    /** As {@link #formatTime}, for a limit. Midnight is told as the day that it ends, as people give due dates. */
    public String formatDue(long ticks) {
        return isDated() && dateOf(ticks).toLocalTime().equals(LocalTime.MIDNIGHT)
                ? DAY.format(dateOf(ticks).minusDays(1))
                : formatTime(ticks);
    }

    private static String number(Number number, String pattern) {
        return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)).format(number);
    }
}
