package shopbench.io.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Words;

/**
 * How one sheet is understood. It begins as a guess, which the user may correct.
 *
 * @param header the index of the line with the headers, or -1 if there is none
 */
public record Reading(Grid grid, SheetRole role, int header, List<ColumnUse> uses) {
    private static final int LINES_SEARCHED = 30;
    static final Set<String> TOTALS =
            Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "somme", "suma");

    public Reading {
        uses = List.copyOf(uses);
    }

    /** By its name, or else by its headers. A sheet that fits nothing is a wide table if there is no other for the jobs. */
    static List<Reading> guess(List<Grid> grids) {
        List<Reading> readings = new ArrayList<>(grids.stream()
                .filter(grid -> !grid.lines().isEmpty())
                .map(Reading::guess)
                .toList());
        if (readings.stream().noneMatch(reading -> reading.role == SheetRole.OPERATIONS)) {
            IntStream.range(0, readings.size())
                    .filter(index ->
                            SheetRole.named(readings.get(index).grid.name()).isEmpty()
                                    && Set.of(SheetRole.JOBS, SheetRole.MACHINES, SheetRole.IGNORED)
                                            .contains(readings.get(index).role))
                    .findFirst()
                    .ifPresent(index -> readings.set(index, wideOrLacking(readings.get(index).grid)));
        }
        return readings.stream()
                .map(reading -> reading.isSpareAmong(readings) ? as(reading.grid, SheetRole.IGNORED) : reading)
                .toList();
    }

    /** A backup or another season's sheet, beside the one that has the table's own name. Downtime only adds up. */
    private boolean isSpareAmong(List<Reading> all) {
        return role != SheetRole.DOWNTIME
                && !hasItsName()
                && all.stream().anyMatch(other -> other.role == role && other.hasItsName());
    }

    private boolean hasItsName() {
        return SheetRole.named(grid.name()).equals(Optional.of(role));
    }

    /** Setups go from one family to another, so From and To with dates are downtime, even beside a duration. */
    private boolean hasDatesForFamilies() {
        return role == SheetRole.SETUPS && cellsIn(columnOf(Field.FROM)).anyMatch(Notation::isDate);
    }

    private static Reading guess(Grid grid) {
        Reading operations = as(grid, SheetRole.OPERATIONS);
        Optional<SheetRole> named = SheetRole.named(grid.name());
        if (named.isPresent()
                && (named.get() == SheetRole.IGNORED || !operations.lacking().isEmpty())) {
            return named.get() == SheetRole.OPERATIONS ? wideOrLacking(grid) : as(grid, named.get());
        }
        return Stream.of(SheetRole.values())
                .filter(role -> role != SheetRole.WIDE)
                .map(role -> as(grid, role))
                .filter(reading -> reading.lacking().isEmpty() && !reading.hasDatesForFamilies())
                .findFirst()
                .orElseThrow();
    }

    /** A table with a Machine or a Duration column is a list of operations that lacks something, not a wide table. */
    private static Reading wideOrLacking(Grid grid) {
        Reading operations = as(grid, SheetRole.OPERATIONS);
        return operations.columnOf(Field.MACHINE) >= 0 || operations.columnOf(Field.DURATION) >= 0
                ? operations
                : as(grid, SheetRole.WIDE);
    }

    /** The sheet in that role, with its columns guessed. */
    public static Reading as(Grid grid, SheetRole role) {
        List<Grid.Line> top =
                grid.lines().subList(0, Math.min(LINES_SEARCHED, grid.lines().size()));
        int header = role == SheetRole.WIDE
                ? wideHeader(top)
                : IntStream.range(0, top.size())
                        .boxed()
                        .max(Comparator.comparingLong(index -> role.fields().stream()
                                .filter(field -> top.get(index).cells().stream()
                                        .anyMatch(cell -> Headers.names(cell, field, role)))
                                .count()))
                        .orElse(-1);
        Reading blank = new Reading(grid, role, header, Collections.nCopies(grid.width(), ColumnUse.IGNORED));
        return role == SheetRole.IGNORED ? blank : new Reading(grid, role, header, ColumnGuess.of(blank));
    }

    /** The first line that is about as full as any, unless it is all numbers. Titles stand above it. */
    private static int wideHeader(List<Grid.Line> top) {
        ToLongFunction<Grid.Line> filled =
                line -> line.cells().stream().filter(cell -> !cell.isEmpty()).count();
        long most = top.stream().mapToLong(filled).max().orElse(0);
        int first = IntStream.range(0, top.size())
                .filter(index -> filled.applyAsLong(top.get(index)) >= Math.max(Math.min(2, most), most - 1))
                .findFirst()
                .orElse(0);
        List<String> cells = top.get(first).cells();
        boolean data = filled.applyAsLong(top.get(first)) == most
                && !Field.JOB.isNamedBy(cells.get(0))
                && cells.stream().skip(1).allMatch(cell -> cell.isEmpty() || Notation.isNumber(cell));
        return data && cells.size() > 1 ? first - 1 : first;
    }

    /** A field has one column, so the one that had it is then kept as a note. */
    public Reading using(int column, ColumnUse use) {
        return new Reading(
                grid,
                role,
                header,
                IntStream.range(0, uses.size())
                        .mapToObj(other -> other == column
                                ? use
                                : use.field().isPresent() && uses.get(other).equals(use)
                                        ? ColumnUse.KEPT
                                        : uses.get(other))
                        .toList());
    }

    /** With the columns of those headers kept as notes, unless the sheet needs them. */
    Reading keeping(List<String> headers) {
        return new Reading(
                grid,
                role,
                header,
                IntStream.range(0, uses.size())
                        .mapToObj(column -> headers.contains(titleOf(column))
                                        && uses.get(column)
                                                .field()
                                                .filter(field ->
                                                        !role.required().contains(field))
                                                .isPresent()
                                        && (role == SheetRole.OPERATIONS || role == SheetRole.JOBS)
                                ? ColumnUse.KEPT
                                : uses.get(column))
                        .toList());
    }

    public String titleOf(int column) {
        return header < 0 ? "" : grid.lines().get(header).get(column);
    }

    /** What messages and notes call the column. */
    public String nameOf(int column) {
        return titleOf(column).isEmpty() ? "column " + (column + 1) : Headers.withoutNotePrefix(titleOf(column));
    }

    /** With one cell corrected. */
    public Reading with(Grid.Line line, int column, String text) {
        Grid.Line corrected = new Grid.Line(
                line.number(),
                IntStream.range(0, uses.size())
                        .mapToObj(each -> each == column ? text : line.get(each))
                        .toList());
        return new Reading(
                new Grid(
                        grid.name(),
                        grid.source(),
                        grid.lines().stream()
                                .map(each -> each.equals(line) ? corrected : each)
                                .toList(),
                        grid.likelyDecimal()),
                role,
                header,
                uses);
    }

    /** The lines below the header, without a last one of totals. */
    public List<Grid.Line> body() {
        List<Grid.Line> lines = grid.lines().subList(header + 1, grid.lines().size());
        boolean totals = lines.size() > 1
                && lines.get(lines.size() - 1)
                        .get(columnOf(Field.MACHINE))
                        .replaceFirst("(?i)total|summe", "")
                        .isEmpty()
                && lines.get(lines.size() - 1).cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .limit(1)
                        .map(Words::key)
                        .anyMatch(TOTALS::contains);
        return totals ? lines.subList(0, lines.size() - 1) : lines;
    }

    Stream<String> cellsIn(int column) {
        return body().stream().map(line -> line.get(column));
    }

    /** Or -1. */
    int columnOf(Field field) {
        return uses.indexOf(ColumnUse.of(field));
    }

    List<Integer> columnsFor(ColumnUse use) {
        return IntStream.range(0, uses.size())
                .filter(column -> uses.get(column).equals(use))
                .boxed()
                .toList();
    }

    List<Field> lacking() {
        return role.required().stream().filter(field -> columnOf(field) < 0).toList();
    }
}
