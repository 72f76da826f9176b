package shopbench.io.sheets;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.tables.Faults;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Row;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.model.Unit;

/** One sheet's cells by what they mean, rewritten into the fixed notation. What cannot be is noted under its place. */
final class SheetCells {
    private final Reading reading;
    private final Notation notation;
    private final Faults faults;
    private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
    private final List<Integer> kept;
    /** For each column, its header's unit if that is not the shop's. */
    private final List<String> ownUnits;

    SheetCells(Reading reading, Notation notation, String unit, Faults faults) {
        this.reading = reading;
        this.notation = notation;
        this.faults = faults;
        reading.role().fields().forEach(field -> columns.put(field, reading.columnOf(field)));
        kept = reading.columnsFor(ColumnUse.KEPT);
        ownUnits = IntStream.range(0, reading.uses().size())
                .mapToObj(column -> Headers.unitIn(reading.titleOf(column))
                        .map(Unit::symbol)
                        .filter(symbol -> !symbol.equals(unit))
                        .orElse(""))
                .toList();
    }

    Reading reading() {
        return reading;
    }

    String placeOf(Grid.Line line) {
        return reading.grid().placeOf(line);
    }

    void fault(Grid.Line line, String message) {
        faults.add(() -> placeOf(line), message);
    }

    String raw(Grid.Line line, Field field) {
        return line.get(columns.getOrDefault(field, -1));
    }

    String get(Grid.Line line, Field field, TableKind kind) {
        return get(line, columns.getOrDefault(field, -1), field.typeIn(kind));
    }

    String get(Grid.Line line, int column, Field.Type type) {
        String text = line.get(column).isEmpty() ? "" : rewrite(line, column, line.get(column), type);
        boolean timed = type == Field.Type.DURATION || type == Field.Type.MOMENT;
        return timed && Notation.isNumber(text) ? (text + " " + ownUnits.get(column)).strip() : text;
    }

    String rewrite(Grid.Line line, int column, String cell, Field.Type type) {
        return faults.attempt(() -> placeOf(line) + ", " + nameOf(column), () -> notation.rewrite(cell, type))
                .orElse("");
    }

    String nameOf(int column) {
        return reading.titleOf(column).isEmpty() ? "column " + (column + 1) : reading.titleOf(column);
    }

    List<String> extras() {
        return kept.stream().map(this::nameOf).toList();
    }

    /** The line as a row of that table, with the columns that are kept. */
    Row row(Grid.Line line, TableKind kind, Function<Field, String> cell) {
        Stream<String> notes =
                kind == TableKind.SCHEDULE ? Stream.empty() : kept.stream().map(line::get);
        return new Row(
                kind, Stream.concat(kind.fields().stream().map(cell), notes).toList(), placeOf(line));
    }

    Table table(TableKind kind) {
        return new Table(
                kind,
                extras(),
                reading.body().stream()
                        .map(line -> row(line, kind, field -> get(line, field, kind)))
                        .toList());
    }
}
