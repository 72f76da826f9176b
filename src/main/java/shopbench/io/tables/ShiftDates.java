package shopbench.io.tables;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.model.Refusal;

/** The Days of a dated shift: a date, a range such as 2027-03-06 to 2027-03-07, or several with | between them. */
final class ShiftDates {
    private static final Pattern BETWEEN =
            Pattern.compile(" *(?:\\.{2,3}|[-\u2013\u2014/]) *| +(?i:to|until|bis|au|al) +");
    private static final Pattern LIST = Pattern.compile(" *[|;] *|(?<=\\d\\d-\\d\\d), *");
    private static final int MOST_DAYS = 3660;
    private static final int LONGEST_RANGE = 80;
    private static final int SHORTEST_RANGE = 13;

    private ShiftDates() {}

    /** No weekday has a digit. */
    static boolean areIn(String cell) {
        return cell.length() > 5 && cell.chars().filter(Character::isDigit).count() >= 3;
    }

    /** Both ends of a range, or else the cell itself. */
    static Stream<String> datesIn(String cell) {
        if (cell.length() < SHORTEST_RANGE || cell.length() > LONGEST_RANGE || cell.contains(":")) {
            return Stream.of(cell);
        }
        return BETWEEN
                .matcher(cell)
                .results()
                .map(gap -> List.of(cell.substring(0, gap.start()), cell.substring(gap.end())))
                .filter(ends -> ends.stream().allMatch(Dates::isDate))
                .findFirst()
                .orElse(List.of(cell))
                .stream();
    }

    static String rewrite(String cell, Optional<Notation.DateOrder> order) {
        return LIST.splitAsStream(cell).map(range -> rewriteRange(range, order)).collect(Collectors.joining("|"));
    }

    private static String rewriteRange(String range, Optional<Notation.DateOrder> order) {
        List<String> ends = datesIn(range)
                .filter(Dates::isDate)
                .map(date -> Dates.rewrite(date, order).replace(" 00:00", ""))
                .toList();
        if (ends.isEmpty() || ends.stream().anyMatch(date -> date.contains(" "))) {
            throw new Refusal(Words.quote(range)
                    + " does not name days. Write them like Mon-Fri, 2027-03-06, or 2027-03-06 to 2027-03-07.");
        }
        long days = ChronoUnit.DAYS.between(LocalDate.parse(ends.get(0)), LocalDate.parse(ends.get(ends.size() - 1)));
        if (days < 0 || days > MOST_DAYS) {
            throw new Refusal(Words.quote(range) + (days < 0 ? " ends before it begins." : " is more than ten years.")
                    + " Correct one of its dates.");
        }
        return String.join(" to ", ends);
    }

    /** Every day of what {@link #rewrite} gives. */
    static Stream<LocalDate> read(String cell) {
        return Names.split(cell).stream()
                .map(range -> range.split(" to ", -1))
                .flatMap(ends -> LocalDate.parse(ends[0])
                        .datesUntil(LocalDate.parse(ends[ends.length - 1]).plusDays(1)));
    }
}
