package shopbench.io.guess;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.sheets.Headers;
import shopbench.io.sheets.SheetRole;
import shopbench.io.tables.Field;
import shopbench.io.tables.ProgressRows;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Words;
import shopbench.model.Status;

/** Finds the columns that say how far work has come. A wrong one would drop work, so all but Status go by their documented names alone. */
final class ProgressColumns {
    static final List<Field> FIELDS = Stream.concat(
                    TableKind.progressFields().stream(), Stream.of(Field.ACTUAL_MACHINE))
            .toList();

    private static final Pattern GIVEN_UP = Pattern.compile("failed|aborted|scrapped");

    private ProgressColumns() {}

    /** A sheet of reports names its jobs, and has no times but those of progress. */
    static boolean isAReport(Draft list) {
        List<SheetColumn> others = list.columns().stream()
                .filter(column -> FIELDS.stream().noneMatch(field -> isNamed(column, field)))
                .toList();
        // Alone, a machine, a start and an end are a log to be planned again.
        boolean tellsProgress = Stream.of(Field.STATUS, Field.PIECES_DONE, Field.REMAINING)
                        .anyMatch(field -> list.columns().stream().anyMatch(column -> isNamed(column, field)))
                || (!list.names(Field.MACHINE) && (list.names(Field.ACTUAL_START) || list.names(Field.ACTUAL_END)));
        return tellsProgress
                && list.names(Field.JOB)
                && list.names(Field.STEP)
                && !list.names(Field.START)
                && others.stream()
                        .noneMatch(column -> column.speaksFor(Field.DURATION, Field.TOTAL_TIME)
                                || (column.holdsTimes()
                                        && !column.isNamed(Field.JOB)
                                        && !column.isNamed(Field.STEP)
                                        && !column.isNamed(Field.MACHINE)));
    }

    static void assign(Draft draft) {
        boolean ownSheet = draft.role() == SheetRole.PROGRESS;
        Map<Field, SheetColumn> found = new EnumMap<>(Field.class);
        for (Field field : FIELDS) {
            draft.open()
                    .filter(column -> draft.role().fields().contains(field) && !draft.isSettled(field))
                    .filter(column -> (field == Field.STATUS && !ownSheet)
                            ? tellsAStatus(draft, column)
                            : fits(column, field, ownSheet))
                    .findFirst()
                    .ifPresent(column -> found.put(field, column));
        }
        boolean anyProgress = Stream.of(Field.STATUS, Field.ACTUAL_START, Field.ACTUAL_END, Field.PIECES_DONE)
                .anyMatch(field -> found.containsKey(field) || draft.has(field));
        if (ownSheet || (anyProgress && !isAllPast(found))) {
            found.forEach((field, column) -> draft.use(column, field));
        }
    }

    private static boolean isNamed(SheetColumn column, Field field) {
        return Headers.names(column.header(), field, SheetRole.PROGRESS);
    }

    /** Among operations, Pieces is a quantity, and a column that cannot be read is something else. */
    private static boolean fits(SheetColumn column, Field field, boolean ownSheet) {
        if (ownSheet) {
            return isNamed(column, field)
                    || (field == Field.PIECES_DONE && Words.key(column.header()).equals("pieces"));
        }
        return isNamed(column, field)
                && (column.isEmpty()
                        || column.mostly(cell -> CellKinds.isReadable(cell, field.typeIn(TableKind.PROGRESS))));
    }

    private static boolean tellsAStatus(Draft draft, SheetColumn column) {
        boolean titled = column.isNamed(Field.STATUS)
                || (!draft.isExported()
                        && column.title().has(Term.STATUS)
                        && !column.title().has(Term.PART, Term.MACHINE, Term.OTHER, Term.SETUP)
                        && column.title().unknown() == 0);
        return titled
                && column.distinct().stream()
                        .anyMatch(cell -> isOver(cell)
                                || (draft.role() != SheetRole.JOBS
                                        && ProgressRows.statusNamed(cell).equals(Optional.of(Status.STARTED))));
    }

    static boolean isOver(String status) {
        return ProgressRows.isCancelled(status)
                || ProgressRows.statusNamed(status).equals(Optional.of(Status.DONE));
    }

    /** Where all is finished, the list is a record of the past, and is meant to be planned as it is. The manual's own word says otherwise. */
    private static boolean isAllPast(Map<Field, SheetColumn> found) {
        Optional<List<String>> statuses =
                Optional.ofNullable(found.get(Field.STATUS)).map(SheetColumn::cells);
        Optional<List<String>> ends =
                Optional.ofNullable(found.get(Field.ACTUAL_END)).map(SheetColumn::cells);
        IntPredicate isPast =
                row -> ends.filter(cells -> !cells.get(row).isEmpty()).isPresent()
                        || statuses.map(cells -> cells.get(row))
                                .filter(word -> isOver(word)
                                        || GIVEN_UP.matcher(Words.key(word)).matches())
                                .isPresent();
        return statuses.filter(cells -> cells.contains(Status.DONE.id())).isEmpty()
                && statuses.or(() -> ends)
                        .filter(cells -> IntStream.range(0, cells.size()).allMatch(isPast))
                        .isPresent();
    }
}
