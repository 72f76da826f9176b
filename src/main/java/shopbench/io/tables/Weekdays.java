package shopbench.io.tables;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import shopbench.model.Refusal;

/** Days of the week, such as Mon-Fri or "Mo, Mi". */
final class Weekdays {
    private static final List<String> NAMES = List.of(
            "mon mo lun",
            "tue tu di die mar",
            "wed we mi mit mer mie",
            "thu th do don jeu jue",
            "fri fr fre ven vie",
            "sat sa sam sab",
            "sun su so son dim dom");
    private static final Map<String, String> GROUPS = Map.of(
            "Mon-Sun",
            "daily all everyday taglich touslesjours diario todoslosdias",
            "Mon-Fri",
            "weekdays wochentags",
            "Sat-Sun",
            "weekend weekends wochenende findesemana");

    private Weekdays() {}

    static Set<DayOfWeek> parse(String text) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        String ranges =
                Words.meaningOf(text, GROUPS).orElse(text).replaceAll(" *[-–—] *| +(?i:to|bis|au|a|\u00E0) +", "-");
        for (String range : ranges.split("[,;+/| ]+", -1)) {
            DayOfWeek first = dayOf(range.replaceFirst("-.*", ""), text);
            DayOfWeek last = dayOf(range.replaceFirst("^[^-]*-", ""), text);
            Stream.iterate(first, day -> day.plus(1))
                    .limit(Math.floorMod(last.getValue() - first.getValue(), 7) + 1L)
                    .forEach(days::add);
        }
        return days;
    }

    private static DayOfWeek dayOf(String word, String text) {
        return named(word.contains("-") ? "" : word)
                .orElseThrow(() -> new Refusal(
                        Words.quote(text) + " does not name days. Write them like Mon-Fri, Sat or Mon, Wed."));
    }

    static Optional<DayOfWeek> named(String word) {
        String key = Words.key(word);
        String start = key.substring(0, Math.min(3, key.length()));
        return Stream.of(DayOfWeek.values())
                .filter(day -> List.of(NAMES.get(day.getValue() - 1).split(" ")).contains(start))
                .findFirst();
    }

    static String write(Set<DayOfWeek> days) {
        StringJoiner ranges = new StringJoiner(", ");
        for (int first = 1, last = 1; first <= 7; first = ++last) {
            if (days.contains(DayOfWeek.of(first))) {
                while (last < 7 && days.contains(DayOfWeek.of(last + 1))) {
                    last++;
                }
                ranges.add(nameOf(first) + (last > first ? "-" + nameOf(last) : ""));
            }
        }
        return ranges.toString();
    }

    private static String nameOf(int day) {
        return DayOfWeek.of(day).getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }
}
