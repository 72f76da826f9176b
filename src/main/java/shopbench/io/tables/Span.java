package shopbench.io.tables;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shopbench.model.Refusal;
import shopbench.model.TimeScale;
import shopbench.model.Unit;

/**
 * A length of time as it is written.
 *
 * @param unit {@link Unit#NONE} for a bare number, which is in the shop's unit
 */
public record Span(BigDecimal amount, Unit unit) {
    private static final Pattern HOURS_AND_MINUTES =
            Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,6})?))?(?: ?h)?");
    private static final Pattern SPELLED_OUT = Pattern.compile("(\\d{1,9}) ?h ?([0-5]?\\d) ?(?:m|min)?");
    /** Such as 1d 2h, or 0 days 01:30:00. */
    private static final Pattern SUM = Pattern.compile("(\\d{1,9} ?\\p{L}{1,10}),? ?(\\d.{1,30})");

    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{L}+)\\.?");
    private static final Map<Unit, String> UNIT_NAMES = Map.of(
            Unit.SECOND, "s sec secs second seconds sek sekunden secondes segundos",
            Unit.MINUTE, "m min mins minute minutes minuten minutos",
            Unit.HOUR, "h hr hrs hour hours std stunde stunden heure heures hora horas",
            Unit.DAY, "d day days tag tage jour jours dia dias");

    public static Optional<Unit> unitNamed(String word) {
        return Words.meaningOf(word, UNIT_NAMES);
    }

    /** The part of the text that is a number, if any is. */
    static String numberIn(String text) {
        Matcher withUnit = WITH_UNIT.matcher(text);
        return withUnit.matches() ? withUnit.group(1) : text;
    }

    static Span parse(String text, Optional<Notation.Decimal> mark) {
        if (Numbers.isNumber(text) || text.startsWith("-")) {
            return new Span(Numbers.parse(text, mark), Unit.NONE);
        }
        for (Pattern pattern : List.of(HOURS_AND_MINUTES, SPELLED_OUT)) {
            Matcher parts = pattern.matcher(text);
            if (parts.matches()) {
                BigDecimal minutes =
                        BigDecimal.valueOf(60 * Long.parseLong(parts.group(1)) + Long.parseLong(parts.group(2)));
                BigDecimal seconds = parts.groupCount() < 3 || parts.group(3) == null
                        ? BigDecimal.ZERO
                        : new BigDecimal(parts.group(3));
                return seconds.signum() == 0
                        ? new Span(minutes, Unit.MINUTE)
                        : new Span(minutes.multiply(BigDecimal.valueOf(60)).add(seconds), Unit.SECOND);
            }
        }
        Matcher sum = SUM.matcher(text);
        if (sum.matches()
                && (sum.group(2).contains(":")
                        || WITH_UNIT.matcher(sum.group(2)).matches())) {
            return parse(sum.group(1), mark).plus(parse(sum.group(2), mark));
        }
        Matcher parts = WITH_UNIT.matcher(text);
        Unit unit = (parts.matches() && Numbers.isNumber(parts.group(1))
                        ? unitNamed(parts.group(2))
                        : Optional.<Unit>empty())
                .orElseThrow(() -> new Refusal(
                        Words.quote(text) + " is not a length of time. Write it like 90, 1:30, 90 min or 1.5 h."));
        return new Span(Numbers.parse(parts.group(1), mark), unit);
    }

    /** Reads the fixed notation. */
    static Span read(String text) {
        return parse(text, Optional.of(Notation.Decimal.POINT));
    }

    /** A bare number if that is exact, and else minutes or seconds. */
    static Span of(long ticks, TimeScale scale) {
        BigDecimal units = scale.toUnits(ticks);
        if (scale.unit() == Unit.NONE || units.stripTrailingZeros().scale() <= 6) {
            return new Span(units, Unit.NONE);
        }
        BigDecimal seconds =
                scale.toUnits(Math.multiplyExact(ticks, scale.unit().seconds()));
        BigDecimal[] minutes = seconds.divideAndRemainder(BigDecimal.valueOf(60));
        return minutes[1].signum() == 0 ? new Span(minutes[0], Unit.MINUTE) : new Span(seconds, Unit.SECOND);
    }

    /** From one moment in the fixed notation to a later one. */
    public static Span between(String start, String end) {
        Span length = Dates.isDate(start) && Dates.isDate(end)
                ? new Span(
                        BigDecimal.valueOf(Duration.between(Dates.read(start, false), Dates.read(end, false))
                                .toSeconds()),
                        Unit.SECOND)
                : read(end).plus(read(start).times(BigDecimal.ONE.negate()));
        if (length.amount.signum() < 0) {
            throw new Refusal(
                    Words.quote(end) + " is before the start, " + Words.quote(start) + ". Correct one of them.");
        }
        BigDecimal[] minutes = length.amount.divideAndRemainder(BigDecimal.valueOf(60));
        return length.unit == Unit.SECOND && minutes[1].signum() == 0 ? new Span(minutes[0], Unit.MINUTE) : length;
    }

    private Span plus(Span other) {
        Unit finer = unit.seconds() < other.unit.seconds() ? unit : other.unit;
        return new Span(
                amount.multiply(BigDecimal.valueOf(unit.seconds() / finer.seconds()))
                        .add(other.amount.multiply(BigDecimal.valueOf(other.unit.seconds() / finer.seconds()))),
                finer);
    }

    Span times(BigDecimal factor) {
        return new Span(amount.multiply(factor), unit);
    }

    @Override
    public String toString() {
        return (Numbers.write(amount) + " " + unit.symbol()).strip();
    }
}
