package shopbench.io.sheets;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shopbench.io.tables.Faults;
import shopbench.io.tables.Field;
import shopbench.io.tables.Limits;
import shopbench.io.tables.Words;

/** What must hold of a sheet's shape before its cells are read. */
final class SheetChecks {
    private static final int TITLES_LISTED = 20;
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private SheetChecks() {}

    static void check(List<Reading> readings, String file) {
        Limits.check(
                file, readings.stream().mapToLong(SheetChecks::operationsIn).sum(), Limits.OPERATIONS, "operations");
        Faults faults = new Faults();
        for (Reading reading : readings) {
            checkColumns(reading, faults);
            if (reading.grid().separator() == Grid.Separator.COMMA
                    && reading.header() >= 0
                    && reading.role() != SheetRole.IGNORED) {
                checkNoNumberIsSplit(reading, faults);
            }
        }
        faults.throwIfAny();
    }

    private static long operationsIn(Reading reading) {
        int machines = reading.columnOf(Field.MACHINE);
        if (reading.role() == SheetRole.OPERATIONS) {
            return reading.cellsIn(machines)
                    .mapToLong(cell -> 1
                            + cell.chars().filter(character -> character == '|').count())
                    .sum();
        }
        if (reading.role() == SheetRole.ROUTES) {
            return reading.stepColumns().stream()
                    .flatMap(reading::cellsIn)
                    .flatMapToInt(String::chars)
                    .filter(character -> character == '[' || character == '(')
                    .count();
        }
        return reading.role().isFlowMatrix()
                ? (long) reading.body().size() * reading.stepColumns().size()
                : 0;
    }

    private static void checkColumns(Reading reading, Faults faults) {
        String titles = IntStream.range(0, reading.uses().size())
                .mapToObj(reading::titleOf)
                .filter(title -> !title.isEmpty())
                .limit(TITLES_LISTED)
                .map(Words::quote)
                .collect(Collectors.joining(", "));
        reading.lacking()
                .forEach(field -> faults.add(
                        () -> reading.grid().source(),
                        "there is no " + field.title() + " column among " + titles + ". Name one " + field.title()
                                + "."));
    }

    /** An unquoted 1,5 between commas is two cells, and would be read as 1. */
    private static void checkNoNumberIsSplit(Reading reading, Faults faults) {
        int width = reading.grid().lines().get(reading.header()).cells().size();
        if (reading.body().stream()
                .allMatch(line ->
                        line.cells().size() == width + 1 && line.get(width).isEmpty())) {
            return;
        }
        for (Grid.Line line : reading.body()) {
            IntStream.range(0, line.cells().size() > width ? width : 0)
                    .filter(column -> reading.uses().get(column).affectsThePlan()
                            && DIGITS.matcher(line.get(column)).matches()
                            && DIGITS.matcher(line.get(column + 1)).lookingAt())
                    .max()
                    .ifPresent(
                            column -> faults.add(
                                    () -> reading.grid().placeOf(line),
                                    "this row has " + line.cells().size() + " cells, and the header " + width + ". If "
                                            + Words.quote(line.get(column) + "," + line.get(column + 1))
                                            + " is one number, put it in quotation marks; if not, give every column a header."));
        }
    }
}
