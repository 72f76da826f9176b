package shopbench.io.tables;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Refusal;

/** Dates and times of day in their usual spellings. Nothing here depends on the computer's locale or zone. */
final class Dates {
    private static final String TIME =
            "(\\d{1,2})(?:[:h](\\d\\d)(?::(\\d\\d(?:\\.\\d{1,9})?))?)? ?(?:([ap])\\.?m\\.?|h|uhr)?";
    private static final Pattern CLOCK = Pattern.compile(TIME);
    private static final Pattern DATE = Pattern.compile(
            "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(\\d{1,4}|\\p{L}{3,10})([-./ ]) ?(\\d{1,2}|\\p{L}{3,10})[-./, ] ?(\\d{1,4})(?:(?:t|,? +)(.+))?");
    private static final List<String> MONTHS = List.of(
            "jan ene",
            "feb fev",
            "mar mrz",
            "apr avr abr",
            "may mai",
            "jun juin",
            "jul juil",
            "aug aou ago",
            "sep",
            "oct okt",
            "nov",
            "dec dez dic");

    private Dates() {}

    static boolean isDate(String text) {
        return DATE.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }

    static boolean isClockTime(String text) {
        return text.matches("([01]?\\d|2[0-3]):\\d\\d(:\\d\\d)?");
    }

    /** Whether the day or the month comes first, if a part above 12 shows it. */
    static Optional<Notation.DateOrder> orderShownBy(String text) {
        Matcher date = DATE.matcher(text.toLowerCase(Locale.ROOT));
        if (!date.matches()
                || !date.group(1).matches("\\d\\d?")
                || !date.group(3).matches("\\d+")) {
            return Optional.empty();
        }
        if (Integer.parseInt(date.group(3)) > 12) {
            return Optional.of(Notation.DateOrder.MDY);
        }
        return Optional.of(Notation.DateOrder.DMY).filter(order -> Integer.parseInt(date.group(1)) > 12);
    }

    /** As 2027-03-01, or 2027-03-01 08:00 if it has a time. */
    static String rewrite(String text, Optional<Notation.DateOrder> order) {
        Matcher parts = DATE.matcher(text.toLowerCase(Locale.ROOT));
        try {
            if (parts.matches()) {
                LocalDate day = dayOf(parts, order, text);
                return parts.group(5) == null
                        ? day.toString()
                        : write(day.atStartOfDay().plus(sinceMidnight(parts.group(5))));
            }
        } catch (DateTimeException | NumberFormatException impossible) {
            throw new Refusal(Words.quote(text) + " is not a day that exists. Write it like 2027-03-01.", impossible);
        }
        throw new Refusal(Words.quote(text)
                + " is neither a date nor a time from the start. Write it like 2027-03-01 08:00, or as a number.");
    }

    private static LocalDate dayOf(Matcher parts, Optional<Notation.DateOrder> order, String text) {
        String first = parts.group(1);
        String second = parts.group(3);
        int last = Integer.parseInt(parts.group(4));
        if (first.matches("\\d{4}")) {
            return LocalDate.of(Integer.parseInt(first), monthOf(second), last);
        }
        // Only those who put the day first write dots, and with equal parts it does not matter.
        boolean dayFirst = Character.isDigit(first.charAt(0))
                && (!Character.isDigit(second.charAt(0))
                        || Integer.parseInt(first) == Integer.parseInt(second)
                        || order.or(() -> orderShownBy(text))
                                        .or(() -> Optional.of(Notation.DateOrder.DMY)
                                                .filter(dotted -> parts.group(2).equals(".")))
                                        .orElseThrow(() -> new Refusal("does the day or the month come first in "
                                                + Words.quote(text) + "? Say which with --dates dmy or --dates mdy."))
                                == Notation.DateOrder.DMY);
        return LocalDate.of(
                last < 100 ? 2000 + last : last,
                monthOf(dayFirst ? second : first),
                Integer.parseInt(dayFirst ? first : second));
    }

    private static int monthOf(String word) {
        String key = Words.key(word);
        return IntStream.range(0, MONTHS.size())
                .filter(month -> Stream.of(MONTHS.get(month).split(" ")).anyMatch(key::startsWith))
                .map(month -> month + 1)
                .findFirst()
                .orElseGet(() -> Integer.parseInt(word));
    }

    /** A time of day, up to and with 24:00. */
    static Duration sinceMidnight(String text) {
        Matcher time = CLOCK.matcher(text.toLowerCase(Locale.ROOT));
        if (time.matches()) {
            int hours = Integer.parseInt(time.group(1));
            int minutes = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
            Duration seconds = Duration.parse("PT" + Objects.requireNonNullElse(time.group(3), "0") + "S");
            int fullHours =
                    time.group(4) == null ? hours : hours % 12 + (time.group(4).equals("p") ? 12 : 0);
            Duration since = seconds.plusHours(fullHours).plusMinutes(minutes);
            if (minutes < 60
                    && seconds.toSeconds() < 60
                    && since.compareTo(Duration.ofDays(1)) <= 0
                    && (time.group(4) == null || hours <= 12)) {
                return since;
            }
        }
        throw new Refusal(Words.quote(text) + " is not a time of day. Write it like 08:00 or 16:30.");
    }

    static String write(LocalDateTime moment) {
        return moment.toString().replace('T', ' ');
    }

    /** Reads what {@link #rewrite} gives. */
    static LocalDateTime read(String text, boolean endOfDay) {
        return text.contains(" ")
                ? LocalDateTime.parse(text.replace(' ', 'T'))
                : LocalDate.parse(text).plusDays(endOfDay ? 1 : 0).atStartOfDay();
    }
}
