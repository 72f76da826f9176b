package shopbench.io.tables;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.model.Refusal;
import shopbench.model.Unit;

/** Settles the unit and the start where the tables do not give them, or refuses where that would be a guess. */
final class TimeSettings {
    private TimeSettings() {}

    /** The tables with both settings filled in as far as they are needed. */
    static Tables completed(Tables tables, List<String> notes) {
        Tables started = tables.setting(ShopSetting.START).isEmpty() ? withStart(tables, notes) : tables;
        return started.setting(ShopSetting.UNIT).isEmpty() ? withUnit(started) : started;
    }

    static ShopClock clockOf(Tables completed) {
        return new ShopClock(
                Span.unitNamed(completed.setting(ShopSetting.UNIT)).orElse(Unit.NONE),
                Notation.dateIn(completed.setting(ShopSetting.START)));
    }

    private static Tables withStart(Tables tables, List<String> notes) {
        boolean dated = !tables.rows(TableKind.SHIFTS).isEmpty()
                || cellsOf(tables, Field.Type.MOMENT).anyMatch(Dates::isDate);
        if (!dated) {
            return tables;
        }
        Stream<String> beginnings = Stream.of(
                        tables.rows(TableKind.JOBS).stream().map(row -> row.get(Field.RELEASE)),
                        tables.rows(TableKind.SCHEDULE).stream().map(row -> row.get(Field.START)),
                        Stream.of(tables.setting(ShopSetting.NOW)))
                .flatMap(cells -> cells);
        LocalDateTime start = beginnings
                .flatMap(cell -> Notation.dateIn(cell).stream())
                .min(Comparator.naturalOrder())
                .orElseThrow(() -> new Refusal(ShopBuilder.NEEDS_A_START))
                .truncatedTo(ChronoUnit.MINUTES);
        notes.add("No start was given, so the plan starts at its earliest date, " + Dates.write(start)
                + "; --start sets another.");
        return tables.with(ShopSetting.START, Dates.write(start));
    }

    private static Tables withUnit(Tables tables) {
        Set<Unit> named = Stream.concat(
                        cellsOf(tables, Field.Type.DURATION),
                        cellsOf(tables, Field.Type.MOMENT).filter(cell -> !Dates.isDate(cell)))
                .map(Span::read)
                .filter(span -> span.amount().signum() != 0 || span.unit() != Unit.NONE)
                .map(Span::unit)
                .collect(Collectors.toSet());
        if (tables.setting(ShopSetting.START).isEmpty() && Set.of(Unit.NONE).containsAll(named)) {
            return tables;
        }
        if (named.contains(Unit.NONE)) {
            throw new Refusal(
                    firstBareNumber(tables)
                            + " is a bare number, and nothing says whether it is minutes or hours. Give Unit in the Settings table, a header such as 'Duration (min)', or --unit min.");
        }
        return tables.with(
                ShopSetting.UNIT, (named.size() == 1 ? named.iterator().next() : Unit.MINUTE).symbol());
    }

    private static String firstBareNumber(Tables tables) {
        return Stream.of(TableKind.values())
                .map(tables::get)
                .flatMap(table -> table.rows().stream()
                        .flatMap(row -> table.kind().fields().stream()
                                .filter(field -> Set.of(Field.Type.DURATION, Field.Type.MOMENT)
                                        .contains(field.typeIn(table.kind())))
                                .map(row::get)
                                .filter(cell -> Numbers.isNumber(cell) && !cell.equals("0"))
                                .map(cell -> table.placeOf(row) + ": " + Words.quote(cell))))
                .findFirst()
                .orElse("The setting Now, " + Words.quote(tables.setting(ShopSetting.NOW)) + ",");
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
