package shopbench.io.tables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Optional;
import shopbench.model.Refusal;
import shopbench.model.TimeScale;
import shopbench.model.Unit;

/** Turns the tables' times into ticks. It picks the longest tick in which all of them are whole. */
final class ShopClock {
    private static final int FINEST_DECIMALS = 6;
    /** With a unit above the second, times are rounded to a hundredth of one, so that 0.333333 h is 20 minutes. */
    private static final int FINEST_DECIMALS_OF_A_SECOND = 2;

    private static final BigDecimal MOST_TICKS = BigDecimal.TEN.pow(17);

    private final Unit unit;
    private final Optional<LocalDateTime> start;
    private long ticksPerUnit = 1;
    private boolean rounded;

    ShopClock(Unit unit, Optional<LocalDateTime> start) {
        this.unit = unit;
        this.start = start;
        if (start.isPresent() && unit.seconds() > 60) {
            ticksPerUnit = unit.seconds() / 60;
        }
    }

    /** A time as seconds, or as plain units where there is no unit, after making the tick short enough for it. */
    BigDecimal admit(Span span) {
        BigDecimal exact =
                span.amount().multiply(BigDecimal.valueOf((span.unit() == Unit.NONE ? unit : span.unit()).seconds()));
        if (span.unit() == Unit.NONE && span.amount().scale() == 0) {
            return exact;
        }
        BigDecimal time = exact.setScale(
                unit.seconds() > 1 ? FINEST_DECIMALS_OF_A_SECOND : FINEST_DECIMALS, RoundingMode.HALF_UP);
        rounded |= exact.subtract(time).abs().doubleValue() > 1e-7;
        while (time.multiply(BigDecimal.valueOf(ticksPerUnit))
                        .remainder(BigDecimal.valueOf(unit.seconds()))
                        .signum()
                != 0) {
            ticksPerUnit = finerThan(ticksPerUnit);
        }
        return time;
    }

    /** From the unit to the minute, to the second, and then by tenths. */
    private long finerThan(long ticks) {
        return ticks < unit.seconds() / 60 ? unit.seconds() / 60 : ticks < unit.seconds() ? unit.seconds() : 10 * ticks;
    }

    /** As {@link #admit(Span)}, for a date, a time of the first day, or a time from the start. It is negative before the start. */
    BigDecimal admit(String moment, boolean endOfDay) {
        if (start.isPresent() && Dates.isClockTime(moment)) {
            return admit(
                    Dates.write(start.get().toLocalDate().atStartOfDay().plus(Dates.sinceMidnight(moment))), false);
        }
        if (!Dates.isDate(moment)) {
            return admit(Span.read(moment));
        }
        Duration since = Duration.between(start.orElseThrow(), Dates.read(moment, endOfDay));
        return admit(new Span(
                BigDecimal.valueOf(since.getSeconds()).add(BigDecimal.valueOf(since.getNano(), 9)), Unit.SECOND));
    }

    /** Once all times have been admitted. */
    long ticks(BigDecimal admitted) {
        BigDecimal ticks = admitted.multiply(BigDecimal.valueOf(ticksPerUnit))
                .divide(BigDecimal.valueOf(unit.seconds()), 0, RoundingMode.DOWN);
        if (ticks.abs().compareTo(MOST_TICKS) > 0) {
            throw new Refusal(
                    "the time is too large to add up exactly. Give the times in a larger unit, or with fewer decimals.");
        }
        return ticks.longValue();
    }

    TimeScale scale() {
        return new TimeScale(ticksPerUnit, unit, start);
    }

    boolean hasRounded() {
        return rounded;
    }
}
