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
    private static final Set<String> TOTALS =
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
        return readings;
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
                .filter(reading -> reading.lacking().isEmpty())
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
        return role == SheetRole.IGNORED ? blank : blank.guessed();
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

    private Reading guessed() {
        List<ColumnUse> found = new ArrayList<>();
        for (int column = 0; column < uses.size(); column++) {
            boolean empty = cellsIn(column).allMatch(String::isEmpty);
            found.add(
                    titleOf(column).startsWith(Headers.SETTING_PREFIX)
                            ? ColumnUse.SETTING
                            : empty
                                    ? ColumnUse.IGNORED
                                    : role == SheetRole.WIDE ? ColumnUse.MACHINE_TIMES : ColumnUse.KEPT);
        }
        for (Field field : role.fields()) {
            IntStream.range(0, uses.size())
                    .filter(column -> found.get(column).field().isEmpty() && fits(column, field))
                    .boxed()
                    .min(Comparator.comparingInt(column -> field.rankOf(titleOf(column))))
                    .ifPresent(column -> found.set(column, ColumnUse.of(field)));
        }
        for (int column = 0; column < uses.size(); column++) {
            boolean derived = found.contains(ColumnUse.of(Field.START))
                    && Headers.DERIVED.contains(titleOf(column).replaceFirst(" \\(.*", ""));
            if (derived || (role == SheetRole.WIDE && TOTALS.contains(Words.key(titleOf(column))))) {
                found.set(column, ColumnUse.IGNORED);
            }
        }
        int first = found.indexOf(ColumnUse.MACHINE_TIMES);
        boolean hasHeaders = IntStream.range(0, uses.size())
                        .filter(column -> !titleOf(column).isEmpty())
                        .count()
                > 1;
        if (first >= 0
                && !found.contains(ColumnUse.of(Field.JOB))
                && ((hasHeaders && titleOf(first).isEmpty())
                        || cellsIn(first).noneMatch(cell -> cell.matches("[\\d.,:]+( ?\\p{L}+)?")))) {
            found.set(first, ColumnUse.of(Field.JOB));
        }
        return new Reading(grid, role, header, found);
    }

    /** An Operation column may hold descriptions, which are no steps. */
    private boolean fits(int column, Field field) {
        return Headers.names(titleOf(column), field, role)
                && (field != Field.STEP
                        || Words.key(titleOf(column)).equals("step")
                        || cellsIn(column)
                                .anyMatch(
                                        cell -> OperationRows.STEP.matcher(cell).matches()));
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

    public String titleOf(int column) {
        return header < 0 ? "" : grid.lines().get(header).get(column);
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
