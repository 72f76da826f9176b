package shopbench.io.sheets;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import shopbench.io.tables.Field;

/**
 * A plan that was exported before there were routings and operators. Its notes stand behind End, under their own headers,
 * and must stay notes even where such a header has a meaning now. Today's exports put what affects the plan before Start,
 * and where only further tables have such columns, they include Machines with all of its own.
 */
final class OlderExports {
    private static final List<String> FIRST_COLUMNS = List.of("Job", "Step", "Machine");

    /** The fields that such a file cannot have meant. */
    private static final Set<Field> LATER = EnumSet.range(Field.SETUP_TIME, Field.FROM_ROUTING);

    private OlderExports() {}

    static List<Reading> withTheirNotes(List<Reading> readings) {
        boolean older = readings.stream().anyMatch(OlderExports::isAnExport)
                && readings.stream().noneMatch(OlderExports::isRecent);
        return older
                ? readings.stream()
                        .map(reading -> reading.withoutFields(LATER::contains))
                        .toList()
                : readings;
    }

    private static boolean isAnExport(Reading reading) {
        return reading.role() == SheetRole.OPERATIONS
                && reading.header() == 0
                && IntStream.range(0, FIRST_COLUMNS.size())
                        .mapToObj(reading::titleOf)
                        .toList()
                        .equals(FIRST_COLUMNS)
                && reading.titleOf(reading.columnOf(Field.START)).equals(Field.START.title())
                && reading.titleOf(reading.columnOf(Field.START) + 1).equals(Headers.DERIVED.get(0));
    }

    private static boolean isRecent(Reading reading) {
        return switch (reading.role()) {
            case OPERATIONS ->
                LATER.stream()
                        .mapToInt(reading::columnOf)
                        .anyMatch(column -> column >= 0 && column < reading.columnOf(Field.START));
            case ROUTINGS, OPERATORS -> true;
            case MACHINES -> reading.role().fields().stream().allMatch(field -> reading.columnOf(field) >= 0);

            default -> false;
        };
    }
}
