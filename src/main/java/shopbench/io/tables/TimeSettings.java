package shopbench.io.tables;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.findings.Answer;
import shopbench.io.findings.FileRefusal;
import shopbench.io.findings.Finding;
import shopbench.model.Unit;

/** Settles the unit and the start where the tables do not give them, or refuses where that would be a guess. */
final class TimeSettings {
    private static final List<Answer> UNITS = Stream.of(Unit.MINUTE, Unit.HOUR, Unit.DAY, Unit.SECOND)
            .map(unit -> Answer.of("times in " + unit.id() + "s", Answer.Option.UNIT, unit.symbol()))
            .toList();

    private TimeSettings() {}

    /** The tables with both settings filled in as far as they are needed. */
    static Tables completed(Tables tables, List<Finding> findings) {
        Tables started = tables.setting(ShopSetting.START).isEmpty() ? withStart(tables, findings) : tables;
        return started.setting(ShopSetting.UNIT).isEmpty() ? withUnit(started) : started;
    }

    static ShopClock clockOf(Tables completed) {
        return new ShopClock(
                Span.unitNamed(completed.setting(ShopSetting.UNIT)).orElse(Unit.NONE),
                Notation.dateIn(completed.setting(ShopSetting.START)));
    }

    private static Tables withStart(Tables tables, List<Finding> findings) {
        boolean dated = !tables.rows(TableKind.SHIFTS).isEmpty()
                || cellsOf(tables, Field.Type.MOMENT).anyMatch(Dates::isDate);
        if (!dated) {
            return tables;
        }
        Stream<String> beginnings = Stream.of(
                        tables.rows(TableKind.JOBS).stream().map(row -> row.get(Field.RELEASE)),
                        tables.rows(TableKind.SCHEDULE).stream().map(row -> row.get(Field.START)),
                        tables.rows(TableKind.PROGRESS).stream().map(row -> row.get(Field.ACTUAL_START)),
                        Stream.of(tables.setting(ShopSetting.NOW)))
                .flatMap(cells -> cells);
        LocalDateTime start = beginnings
                .flatMap(cell -> Notation.dateIn(cell).stream())
                .min(Comparator.naturalOrder())
                .orElseThrow(() -> new FileRefusal(askForTheStart(tables)))
                .truncatedTo(ChronoUnit.MINUTES);
        findings.add(onTheEarliestDate(tables, start));
        return tables.with(ShopSetting.START, Dates.write(start));
    }

    private static Answer startingToday() {
        return Answer.of(
                "a plan that starts today",
                Answer.Option.START,
                LocalDate.now(ZoneId.systemDefault()).toString());
    }

    /** The unit is asked for at once, if it would be the next question. */
    private static Finding askForTheStart(Tables tables) {
        String text = "The tables have dates or shifts, but do not say when the plan starts.";
        return tables.setting(ShopSetting.UNIT).isEmpty() && unitsIn(tables).contains(Unit.NONE)
                ? Finding.question(
                        text,
                        "When does it, and what do the times count?",
                        UNITS.stream().map(startingToday()::and).toList())
                : Finding.question(text, "When does it?", List.of(startingToday()));
    }

    /** A schedule or a present says when the plan is. A release that has passed says only that the material is there. */
    private static Finding onTheEarliestDate(Tables tables, LocalDateTime start) {
        String text = "No start was given, so the plan starts at its earliest date, " + Dates.write(start);
        boolean bygone = start.toLocalDate().isBefore(LocalDate.now(ZoneId.systemDefault()))
                && tables.rows(TableKind.SCHEDULE).isEmpty()
                && !tables.get(TableKind.PROGRESS).uses(Field.ACTUAL_START)
                && tables.setting(ShopSetting.NOW).isEmpty();
        return bygone
                ? Finding.warning(text + ", which is in the past.").offering(List.of(startingToday()))
                : Finding.note(text + ".");
    }

    private static Set<Unit> unitsIn(Tables tables) {
        return Stream.concat(
                        cellsOf(tables, Field.Type.DURATION),
                        cellsOf(tables, Field.Type.MOMENT).filter(cell -> !Dates.isDate(cell)))
                .map(Span::read)
                .filter(span -> span.amount().signum() != 0 || span.unit() != Unit.NONE)
                .map(Span::unit)
                .collect(Collectors.toSet());
    }

    private static Tables withUnit(Tables tables) {
        Set<Unit> named = unitsIn(tables);
        if (tables.setting(ShopSetting.START).isEmpty() && Set.of(Unit.NONE).containsAll(named)) {
            return tables;
        }
        if (named.contains(Unit.NONE)) {
            throw new FileRefusal(askForTheUnit(tables));
        }
        return tables.with(
                ShopSetting.UNIT, (named.size() == 1 ? named.iterator().next() : Unit.MINUTE).symbol());
    }

    private static Finding askForTheUnit(Tables tables) {
        return Stream.of(TableKind.values())
                .map(tables::get)
                .flatMap(table -> table.rows().stream()
                        .flatMap(row -> table.kind().fields().stream()
                                .filter(field -> Set.of(Field.Type.DURATION, Field.Type.MOMENT)
                                        .contains(field.typeIn(table.kind())))
                                .map(row::get)
                                .filter(cell -> Numbers.isNumber(cell) && !cell.equals("0"))
                                .map(cell -> askWhatItCounts(Words.quote(cell)).at(table.placeOf(row)))))
                .findFirst()
                .orElseGet(() ->
                        askWhatItCounts("The setting Now, " + Words.quote(tables.setting(ShopSetting.NOW)) + ","));
    }

    private static Finding askWhatItCounts(String number) {
        return Finding.question(
                number + " is a bare number, and nothing says whether it is minutes or hours.",
                "What do such numbers count?",
                UNITS);
    }

    private static Stream<String> cellsOf(Tables tables, Field.Type type) {
        Stream<String> now = type == Field.Type.MOMENT ? Stream.of(tables.setting(ShopSetting.NOW)) : Stream.empty();
        return Stream.concat(
                        now,
                        tables.byKind().values().stream()
                                .flatMap(table -> table.kind().fields().stream()
                                        .filter(field -> field.typeIn(table.kind()) == type)
                                        .flatMap(field -> table.rows().stream().map(row -> row.get(field)))))
                .filter(cell -> !cell.isEmpty());
    }
}
