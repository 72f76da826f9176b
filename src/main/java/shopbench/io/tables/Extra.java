package shopbench.io.tables;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.findings.Place;
import shopbench.model.Keyword;
import shopbench.model.Refusal;
import shopbench.model.Shop;

/**
 * What one scenario has besides the shop's own: overtime, or one more machine or person like another.
 *
 * @param resource the one to copy, or for overtime all who work it, as in Shifts
 * @param days a date or a range of dates; it and the hours are empty but for overtime
 */
public record Extra(Kind kind, String resource, String days, String from, String to) {
    public enum Kind implements Keyword {
        OVERTIME,
        MACHINE,
        PERSON
    }

    private static final String MARK = " (extra";
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

    public static Extra like(Shop shop, int resource) {
        return new Extra(
                resource < shop.machineCount() ? Kind.MACHINE : Kind.PERSON,
                shop.resource(resource).name(),
                "",
                "",
                "");
    }

    public static List<Extra> allOf(Tables tables, String scenario) {
        return tables.rows(TableKind.EXTRAS).stream()
                .filter(row -> row.get(Field.SCENARIO).equals(scenario))
                .map(row -> new Extra(
                        Keyword.parse(Kind.class, "an extra", row.get(Field.EXTRA)),
                        row.get(Field.MACHINE),
                        row.get(Field.DAYS),
                        row.get(Field.FROM),
                        row.get(Field.TO)))
                .toList();
    }

    /** The tables in which the scenario has just those. */
    public static Tables given(Tables tables, String scenario, List<Extra> extras) {
        return tables.with(tables.get(TableKind.EXTRAS)
                .without(row -> row.get(Field.SCENARIO).equals(scenario))
                .plus(extras.stream()
                        .map(extra -> Row.of(
                                TableKind.EXTRAS,
                                scenario,
                                extra.kind.id(),
                                extra.resource,
                                extra.days,
                                extra.from,
                                extra.to))
                        .toList()));
    }

    /** The tables with those as the shop's own. */
    public static Tables addedTo(Tables tables, List<Extra> extras) {
        Tables more = tables;
        for (Extra extra : extras) {
            more = extra.addedTo(more);
        }
        return more;
    }

    /** A newer cell of machines or operators, with the extra ones that the older had and that no list can know of. */
    public static String keptIn(String newer, String older) {
        return Stream.concat(
                        Stream.of(newer),
                        Names.split(older).stream()
                                .filter(name -> name.contains(MARK)
                                        && !Names.split(newer).contains(name)
                                        && newer.contains(name.substring(0, name.indexOf(MARK)))))
                .collect(Collectors.joining("|"));
    }

    private Tables addedTo(Tables tables) {
        if (kind == Kind.OVERTIME) {
            return tables.plus(new Row(TableKind.SHIFTS, List.of(resource, days, from, to), Place.of("The overtime")));
        }
        Roster roster = new Roster(tables);
        Table table = tables.get(kind == Kind.MACHINE ? TableKind.MACHINES : TableKind.OPERATORS);
        Row model = table.rows().stream()
                .filter(row -> Words.isSameName(row.get(0), resource)
                        || (kind == Kind.MACHINE && Roster.membersOf(row).contains(resource)))
                .findFirst()
                .orElseThrow(() -> new Refusal("A scenario has one more like " + resource
                        + ", which is gone. Remove that under What if first."));
        String twin = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> model.get(0) + MARK + (number == 1 ? "" : " " + number) + ")")
                .filter(name -> roster.resourcesNamed(name).isEmpty())
                .findFirst()
                .orElseThrow();
        List<Row> rows = new ArrayList<>(table.rows());
        rows.add(
                rows.indexOf(model) + 1,
                kind == Kind.MACHINE ? model.with(0, twin).with(Field.COUNT, "") : model.with(0, twin));
        return Mentions.withTwin(
                tables.with(table.with(rows)), table.kind().fields().get(0), List.of(resource, model.get(0)), twin);
    }

    /** Such as "Sat 6 Mar 07:00 to 12:00 for Grinder, Setter B". */
    public String describe() {
        if (kind != Kind.OVERTIME) {
            return "One more " + kind.id() + " like " + resource;
        }
        List<LocalDate> dates = ShiftDates.read(days).toList();
        return DAY.format(dates.get(0))
                + (dates.size() > 1 ? " to " + DAY.format(dates.get(dates.size() - 1)) + "," : "") + " " + from + " to "
                + to + " for " + (resource.equals("*") ? "the whole shop" : resource.replace("|", ", "));
    }
}
