package shopbench.io.sheets;

import java.util.BitSet;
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
    private final BitSet inMinutesAndSeconds = new BitSet();
    /** For each column, its header's unit if that is not the shop's. */
    private final List<String> ownUnits;

    SheetCells(Reading reading, Notation notation, String unit, Faults faults) {
        this.reading = reading;
        this.notation = notation;
        this.faults = faults;
        reading.role().fields().forEach(field -> columns.put(field, reading.columnOf(field)));
        kept = reading.columnsFor(ColumnUse.KEPT);
        IntStream.range(0, reading.uses().size())
                .filter(column -> reading.titleOf(column).matches("(?i).*[(\\[ ](mm?|min):(ss?|sec).*"))
                .forEach(inMinutesAndSeconds::set);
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
        String text = line.get(column).isEmpty()
                ? ""
                : rewrite(line, column, spelledOut(line.get(column), column, type), type);
        boolean timed = type == Field.Type.DURATION || type == Field.Type.MOMENT;
        return timed && Notation.isNumber(text) ? (text + " " + ownUnits.get(column)).strip() : text;
    }

    /** What only the column can tell: that High is a weight, and that 1:30 is minutes and seconds. */
    private String spelledOut(String cell, int column, Field.Type type) {
        if (columns.getOrDefault(Field.WEIGHT, -1) == column) {
            return Priorities.weightOf(cell).orElse(cell);
        }
        if (type == Field.Type.DURATION && inMinutesAndSeconds.get(column) && cell.matches("\\d{1,6}:[0-5]\\d")) {
            return 60 * Integer.parseInt(cell.replaceFirst(":.*", "")) + Integer.parseInt(cell.replaceFirst(".*:", ""))
                    + " s";
        }
        return cell;
    }

    String rewrite(Grid.Line line, int column, String cell, Field.Type type) {
        return faults.attempt(() -> placeOf(line) + ", " + reading.nameOf(column), () -> notation.rewrite(cell, type))
                .orElse("");
    }

    List<String> extras() {
        return kept.stream().map(reading::nameOf).toList();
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
