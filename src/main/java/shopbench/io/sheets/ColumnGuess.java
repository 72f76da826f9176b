package shopbench.io.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shopbench.io.tables.Field;
import shopbench.io.tables.Words;

/** Guesses what the columns of a sheet are for, once its role and its header line are known. */
final class ColumnGuess {
    private static final Pattern MASS = Pattern.compile("(?i).*[(\\[] *(kg|g|t|lbs?|tons?|tonnes?) *[)\\]]");

    private final Reading sheet;
    private final List<ColumnUse> found = new ArrayList<>();

    private ColumnGuess(Reading sheet) {
        this.sheet = sheet;
    }

    static List<ColumnUse> of(Reading sheet) {
        ColumnGuess guess = new ColumnGuess(sheet);
        guess.columns().forEach(column -> guess.found.add(guess.withoutAField(column)));
        sheet.role().fields().forEach(guess::place);
        guess.columns().filter(guess::followsFromOthers).forEach(column -> guess.found.set(column, ColumnUse.IGNORED));
        guess.findNamesOfWideTable();
        return guess.found;
    }

    private IntStream columns() {
        return IntStream.range(0, sheet.uses().size());
    }

    private boolean isEmpty(int column) {
        return sheet.cellsIn(column).allMatch(String::isEmpty);
    }

    private ColumnUse withoutAField(int column) {
        String title = sheet.titleOf(column);
        if (title.startsWith(Headers.SETTING_PREFIX)) {
            return ColumnUse.SETTING;
        }
        if (isEmpty(column)) {
            return ColumnUse.IGNORED;
        }
        boolean noMachine =
                Field.START.isNamedBy(title) || Field.PINNED.isNamedBy(title) || title.startsWith(Headers.NOTE_PREFIX);
        return sheet.role() == SheetRole.WIDE && !noMachine ? ColumnUse.MACHINE_TIMES : ColumnUse.KEPT;
    }

    /** A filled column goes before an empty one, and then the likelier name. */
    private void place(Field field) {
        columns()
                .filter(column -> found.get(column).field().isEmpty() && fits(column, field))
                .boxed()
                .min(Comparator.comparing(this::isEmpty)
                        .thenComparingInt(column -> field.rankOf(sheet.titleOf(column))))
                .ifPresent(column -> found.set(column, ColumnUse.of(field)));
    }

    /** An Operation column may hold descriptions, which are no steps, and a Weight column kilograms. */
    private boolean fits(int column, Field field) {
        String title = sheet.titleOf(column);
        return Headers.names(title, field, sheet.role())
                && switch (field) {
                    case STEP ->
                        Words.key(title).equals("step")
                                || sheet.cellsIn(column)
                                        .anyMatch(cell ->
                                                OperationRows.STEP.matcher(cell).matches());
                    case WEIGHT ->
                        !MASS.matcher(title).matches()
                                && (isEmpty(column)
                                        || sheet.cellsIn(column)
                                                .anyMatch(cell -> cell.matches("-?\\d.*")
                                                        || Priorities.weightOf(cell)
                                                                .isPresent()));
                    default -> true;
                };
    }

    /** The totals of a wide table, and the ends and setups that an export gives beside its starts. */
    private boolean followsFromOthers(int column) {
        String title = sheet.titleOf(column);
        if (sheet.role() == SheetRole.WIDE) {
            return Reading.TOTALS.contains(Words.key(title).replaceFirst("(time|duration)$", ""));
        }
        int start = found.indexOf(ColumnUse.of(Field.START));
        return Headers.DERIVED.contains(title.replaceFirst(" \\(.*", ""))
                && sheet.body().stream()
                        .allMatch(line -> line.get(column).isEmpty()
                                || (!line.get(start).isEmpty()
                                        && line.get(column).matches("\\d.*")));
    }

    private void findNamesOfWideTable() {
        int first = found.indexOf(ColumnUse.MACHINE_TIMES);
        boolean hasHeaders =
                columns().filter(column -> !sheet.titleOf(column).isEmpty()).count() > 1;
        if (first >= 0
                && !found.contains(ColumnUse.of(Field.JOB))
                && ((hasHeaders && sheet.titleOf(first).isEmpty())
                        || sheet.cellsIn(first).noneMatch(cell -> cell.matches("[\\d.,:]+( ?\\p{L}+)?")))) {
            found.set(first, ColumnUse.of(Field.JOB));
        }
    }
}
