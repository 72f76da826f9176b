package shopbench.io.sheets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.tables.Field;

/** Says how a sheet was understood, wherever that is not plain from its name and headers. */
final class ReadingNotes {
    private ReadingNotes() {}

    /** Each sheet's notes in turn. A lone sheet is plainly the list of operations. */
    static List<String> on(List<Reading> readings) {
        return readings.stream()
                .flatMap(reading ->
                        Stream.of(onRole(reading, readings.size() > 1), onKeptColumns(reading), onPriorities(reading)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> onRole(Reading reading, boolean amongOthers) {
        String source = reading.grid().source();
        if (reading.role() == SheetRole.WIDE) {
            List<Integer> columns = reading.columnsFor(ColumnUse.MACHINE_TIMES);
            return Optional.of(source + " was read as a row for each job and a column for each machine: "
                    + IntStream.range(0, columns.size())
                            .mapToObj(step -> OperationRows.machineOf(reading, columns, step))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        if (SheetRole.named(reading.grid().name()).isPresent()) {
            return Optional.empty();
        }
        if (reading.role() == SheetRole.IGNORED) {
            return Optional.of(source + " is none of the known tables, or a second one of its kind, and was not used.");
        }
        boolean exported = !reading.columnsFor(ColumnUse.SETTING).isEmpty();
        return amongOthers && !exported
                ? Optional.of(source + " was read as " + reading.role().label() + ".")
                : Optional.empty();
    }

    private static Optional<String> onKeptColumns(Reading reading) {
        String kept =
                reading.columnsFor(ColumnUse.KEPT).stream().map(reading::nameOf).collect(Collectors.joining(", "));
        return kept.isEmpty() || reading.role() == SheetRole.SETTINGS
                ? Optional.empty()
                : Optional.of(reading.grid().source()
                        + ": these columns do not affect the plan, and are kept as notes: " + kept + ".");
    }

    private static Optional<String> onPriorities(Reading reading) {
        return reading.cellsIn(reading.columnOf(Field.WEIGHT))
                .flatMap(cell -> Priorities.weightOf(cell).stream())
                .findAny()
                .map(weight -> Priorities.NOTE);
    }
}
