package shopbench.io.tables;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.model.Keyword;
import shopbench.model.Objective;
import shopbench.model.Refusal;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;

/**
 * How a file writes numbers and dates. Cells are rewritten into one fixed notation as they come in, so that nothing after
 * that has to guess: decimal points, 2027-03-01 08:00, Mon-Fri, and "yes" or nothing.
 */
public record Notation(Optional<Decimal> decimal, Optional<DateOrder> dates) {
    /** For what is typed into the Data tab. */
    public static final Notation TYPED = new Notation(Optional.of(Decimal.POINT), Optional.empty());

    static final String NONE = "none";
    static final String FOR_THE_SETUP = "setup";
    static final String UNLIMITED = "unlimited";

    private static final Pattern STEP_SEPARATOR = Pattern.compile(" *[|;+&] *|, +| and ");
    private static final Set<String> NOTHING =
            Set.of(NONE, "-", "n/a", "no", "nobody", "keine", "keiner", "aucun", "ninguno");
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "1", "x", "ja", "j", "wahr", "oui", "vrai", "si", "verdadero");
    private static final Set<String> NO =
            Set.of("no", "n", "false", "0", "nein", "falsch", "non", "faux", "falso", "-");

    public enum Decimal implements Keyword {
        POINT,
        COMMA
    }

    public enum DateOrder implements Keyword {
        DMY,
        MDY,
        YMD
    }

    /**
     * Settles what is still open from the cells themselves, where they all agree.
     *
     * @param likely the decimal mark that the kind of file suggests; it is taken unless a doubtful number has the other
     */
    public Notation settledBy(List<String> cells, Optional<Decimal> likely) {
        List<String> numbers = cells.stream()
                .filter(cell -> cell.contains(",") || cell.contains("."))
                .map(Span::numberIn)
                .toList();
        String other = likely.equals(Optional.of(Decimal.POINT)) ? "," : ".";
        return new Notation(
                decimal.or(() -> theOnly(numbers.stream().flatMap(number -> Numbers.markShownBy(number).stream())))
                        .or(() -> likely.filter(mark -> numbers.stream()
                                .noneMatch(number -> Numbers.isDoubtful(number) && number.contains(other)))),
                dates.or(() -> cells.stream()
                        .flatMap(ShiftDates::datesIn)
                        .flatMap(cell -> Dates.orderShownBy(cell).stream())
                        .findFirst()));
    }

    private static <T> Optional<T> theOnly(Stream<T> values) {
        List<T> distinct = values.distinct().toList();
        return distinct.stream().findFirst().filter(first -> distinct.size() == 1);
    }

    public static boolean isNumber(String cell) {
        return Numbers.isNumber(cell);
    }

    /** In any of the usual spellings. */
    public static boolean isDate(String cell) {
        return Dates.isDate(cell);
    }

    /** Whether it is a date that ends in a time zone, which is not read. */
    public static boolean hasZone(String cell) {
        return Dates.hasZone(cell);
    }

    /** Whether the cell, in the fixed notation, is a date. */
    public static Optional<LocalDateTime> dateIn(String cell) {
        return Optional.of(cell).filter(Dates::isDate).map(date -> Dates.read(date, false));
    }

    /** A time in ticks, in the fixed notation: a date if the shop has dates. */
    public static String writeTime(long ticks, TimeScale scale) {
        return scale.isDated() ? Dates.write(scale.dateOf(ticks)) : writeLength(ticks, scale);
    }

    public static String writeLength(long ticks, TimeScale scale) {
        return Span.of(ticks, scale).toString();
    }

    /** What was typed into a field with that label, in the fixed notation, or a refusal that names the field. */
    public static String typedAs(String label, String typed, Field.Type type) {
        try {
            return TYPED.rewrite(typed, type);
        } catch (Refusal refusal) {
            throw new Refusal(label + ": " + refusal.getMessage(), refusal);
        }
    }

    /** The cell in the fixed notation, or a refusal. */
    public String rewrite(String cell, Field.Type type) {
        String text = Words.trim(cell);
        if (text.isEmpty()) {
            return text;
        }
        return switch (type) {
            case NAME -> text;
            case NUMBER -> Numbers.write(Numbers.parse(text, decimal));
            case DURATION -> Span.parse(text, decimal).toString();
            case MOMENT -> isLength(text) ? offset(text) : Dates.rewrite(text, dates);
            case CLOCK -> LocalTime.MIDNIGHT.plus(Dates.sinceMidnight(text)).toString();
            case DAYS ->
                ShiftDates.areIn(text) ? ShiftDates.rewrite(text, dates) : Weekdays.write(Weekdays.parse(text));
            case STEPS -> steps(text);
            case ATTENDANCE -> attendance(text);
            case COUNT -> count(text);
            case BREAKS -> ShiftHours.rewriteBreaks(text);
            case FLAG -> flag(text);
        };
    }

    /** 14:00 stays as it is, since with a calendar it is the clock's time, not 14 hours after the start. */
    private String offset(String text) {
        Span span = Span.parse(text, decimal);
        return Dates.isClockTime(text) ? text : span.toString();
    }

    private static boolean isLength(String text) {
        return Numbers.isNumber(Span.numberIn(text).replaceFirst("^-", "")) || text.matches("\\d+:[\\d:.]+");
    }

    /** Such as 20|30, or none. */
    private String steps(String text) {
        if (isNone(text)) {
            return NONE;
        }
        // 20,30 is two steps, but where commas are decimal marks 10,5 is one.
        List<String> steps = STEP_SEPARATOR
                .splitAsStream(text.replaceAll(decimal.equals(Optional.of(Decimal.COMMA)) ? ",(?=\\d\\d)" : ",", "|"))
                .map(Words::stepNumberIn)
                .toList();
        if (steps.isEmpty() || !steps.stream().allMatch(Numbers::isNumber)) {
            throw new Refusal(Words.quote(text) + " does not name steps. Write their numbers like 20|30, or none.");
        }
        return steps.stream()
                .map(step -> rewrite(step, Field.Type.NUMBER))
                .distinct()
                .collect(Collectors.joining("|"));
    }

    /** Whether the cell says that there is nothing, where an empty one would mean the usual. */
    static boolean isNone(String text) {
        return NOTHING.contains(text.toLowerCase(Locale.ROOT));
    }

    private static String attendance(String text) {
        if (Words.key(text).matches("(only)?(setup|rusten|reglage|preparacion)(only|time)?")) {
            return FOR_THE_SETUP;
        }
        if (YES.contains(Words.key(text)) || Words.key(text).matches("throughout|always|all|full|run")) {
            return "throughout";
        }
        throw new Refusal(
                Words.quote(text)
                        + " does not say how long the operator stays. Write setup or throughout; for no operator, write none under Operator.");
    }

    private String count(String text) {
        if (text.equals("\u221E")
                || Words.key(text).matches("unlimited|infinite|outside|unbegrenzt|illimite|ilimitado")) {
            return UNLIMITED;
        }
        String number = Numbers.isNumber(text) ? rewrite(text, Field.Type.NUMBER) : text;
        if (!number.matches("[1-9]\\d{0,3}")) {
            throw new Refusal(Words.quote(text)
                    + " is not a count of machines. Write a whole number from 1 to 9999, or unlimited.");
        }
        return number;
    }

    private static String flag(String text) {
        if (!YES.contains(Words.key(text)) && !NO.contains(text.toLowerCase(Locale.ROOT))) {
            throw new Refusal(Words.quote(text) + " is neither yes nor no. Write yes, or leave it empty.");
        }
        return YES.contains(Words.key(text)) ? "yes" : "";
    }

    /** A setting's value in the fixed notation, or a refusal. */
    public String rewrite(String cell, ShopSetting setting) {
        String text = Words.trim(cell);
        return text.isEmpty()
                ? text
                : switch (setting) {
                    case NAME -> text;
                    case START -> Dates.rewrite(text, dates);
                    case NOW -> rewrite(text, Field.Type.MOMENT);
                    case UNIT ->
                        Span.unitNamed(text)
                                .orElseThrow(() ->
                                        new Refusal(Words.quote(text) + " is not a unit. Use one of: s, min, h, d."))
                                .symbol();
                    case SHOP -> Keyword.parse(ShopKind.class, "the shop", text).id();
                    case OBJECTIVE ->
                        Keyword.parse(Objective.class, "the objective", text).id();
                };
    }
}
