package shopbench.io.guess;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import shopbench.io.cells.Grid;
import shopbench.io.sheets.ColumnUse;
import shopbench.io.sheets.Headers;
import shopbench.io.tables.Field;

/** Tells the sheets that Shopbench exported, whose notes must stay notes whatever their headers seem to say. */
final class OwnFiles {
    private static final List<String> FIRST_COLUMNS = List.of("Job", "Step", "Machine");

    /** The fields that a plan from before there were routings and operators cannot have meant. */
    private static final Set<Field> LATER = EnumSet.range(Field.SETUP_TIME, Field.ACTUAL_MACHINE);

    private OwnFiles() {}

    static boolean isAnExport(Grid grid) {
        List<String> headers = grid.lines().get(0).cells();
        return Collections.indexOfSubList(headers, FIRST_COLUMNS) == 0
                && Collections.indexOfSubList(headers, List.of(Field.START.title(), Headers.DERIVED.get(0))) > 0;
    }

    /**
     * An older export has its notes behind End, under their own headers. Today's put what affects the plan before Start, and
     * where only further tables have such columns, they include Machines with all of its own.
     */
    static void keepOlderNotes(List<Draft> drafts) {
        if (drafts.stream().anyMatch(Draft::isExported) && drafts.stream().noneMatch(OwnFiles::isRecent)) {
            drafts.forEach(draft -> draft.usedAs(
                            use -> use.field().filter(LATER::contains).isPresent())
                    .toList()
                    .forEach(column -> draft.use(column, column.isEmpty() ? ColumnUse.IGNORED : ColumnUse.KEPT)));
        }
    }

    private static boolean isRecent(Draft draft) {
        return switch (draft.role()) {
            case OPERATIONS ->
                LATER.stream()
                        .flatMap(field -> draft.columnOf(field).stream())
                        .anyMatch(column -> column.index() < draft.headers().indexOf(Field.START.title()));
            case ROUTINGS, OPERATORS, PROGRESS -> true;
            case MACHINES -> draft.role().fields().stream().allMatch(draft::has);
            default -> false;
        };
    }
}
