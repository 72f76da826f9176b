package shopbench.io.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalTime;
import java.util.OptionalDouble;
import shopbench.io.tables.Notation;
import shopbench.model.TimeScale;

/**
 * One cell of a report: as people read it, and as a workbook holds it.
 *
 * @param plain in the fixed notation
 * @param unit what a number counts, or empty
 * @param rank what it sorts by, unless it is text
 */
public record Value(String text, String plain, String unit, OptionalDouble rank) implements Comparable<Value> {
    public static final Value EMPTY = text("");

    private static final int DECIMALS = 2;

    public static Value text(String text) {
        return new Value(text, text, "", OptionalDouble.empty());
    }

    /** From a cell that holds a number, or nothing. */
    public static Value number(String cell) {
        return cell.isEmpty() ? EMPTY : new Value(cell, cell, "", OptionalDouble.of(Double.parseDouble(cell)));
    }

    public static Value share(double share) {
        return new Value(
                PlanListings.percent(share), String.valueOf(Math.round(100 * share)), "%", OptionalDouble.of(share));
    }

    public static Value time(long ticks, TimeScale scale) {
        return scale.isDated()
                ? new Value(scale.formatTime(ticks), Notation.writeTime(ticks, scale), "", OptionalDouble.of((double)
                        ticks))
                : length(ticks, scale);
    }

    /** Midnight is the day that it ends. */
    public static Value due(long ticks, TimeScale scale) {
        Value time = time(ticks, scale);
        boolean aDay = scale.isDated() && scale.dateOf(ticks).toLocalTime().equals(LocalTime.MIDNIGHT);
        return aDay
                ? new Value(
                        scale.formatDue(ticks),
                        scale.dateOf(ticks).toLocalDate().minusDays(1).toString(),
                        "",
                        time.rank)
                : time;
    }

    /** With a calendar, a workbook gets hours. */
    public static Value length(long ticks, TimeScale scale) {
        BigDecimal number = scale.isDated()
                ? BigDecimal.valueOf(ticks)
                        .divide(BigDecimal.valueOf(60 * scale.ticksPerMinute()), DECIMALS, RoundingMode.HALF_UP)
                : scale.toUnits(ticks);
        return new Value(
                scale.format(ticks),
                number.stripTrailingZeros().toPlainString(),
                scale.isDated() ? "h" : scale.unit().symbol(),
                OptionalDouble.of((double) ticks));
    }

    /** The same to a workbook, with other words for people. */
    public Value readAs(String other) {
        return new Value(other, plain, unit, rank);
    }

    /** What is empty comes last. */
    @Override
    public int compareTo(Value other) {
        if (text.isEmpty() || other.text.isEmpty()) {
            return Boolean.compare(text.isEmpty(), other.text.isEmpty());
        }
        int byRank = Double.compare(rank.orElse(0), other.rank.orElse(0));
        return byRank != 0 ? byRank : String.CASE_INSENSITIVE_ORDER.compare(text, other.text);
    }

    @Override
    public String toString() {
        return text;
    }
}
