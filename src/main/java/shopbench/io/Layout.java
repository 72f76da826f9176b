package shopbench.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shopbench.io.sheets.SheetRole;
import shopbench.model.Keyword;

/** How a file arranges a shop's numbers. */
public enum Layout implements Keyword {
    PAIRS("a row of machine and time pairs for each job"),
    TWO_BLOCK("a row of times for each job, then a row of machines for each job"),
    MACHINE_ROWS("a row of times for each machine"),
    JOB_ROWS("a row of times for each job"),
    FJS("a row for each job, with the alternative machines of each step"),
    OPERATION_ROWS("a table with a row for each operation"),
    ROUTES("a table with each job's route in a cell"),
    TWO_SHEETS("a sheet of each step's machine, and a sheet of its time");

    /** Those that can stand below a size line. */
    static final List<Layout> OF_TEXT = List.of(PAIRS, TWO_BLOCK, MACHINE_ROWS, JOB_ROWS, FJS);

    private final String description;

    Layout(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    public String title() {
        return Character.toUpperCase(description.charAt(0)) + description.substring(1);
    }

    /** What a table in this layout is read as, if it can be one. */
    Optional<SheetRole> role() {
        return switch (this) {
            case MACHINE_ROWS -> Optional.of(SheetRole.MACHINE_ROWS);
            case JOB_ROWS -> Optional.of(SheetRole.WIDE);
            case OPERATION_ROWS -> Optional.of(SheetRole.OPERATIONS);
            case ROUTES -> Optional.of(SheetRole.ROUTES);
            case TWO_SHEETS -> Optional.of(SheetRole.STEP_MACHINES);
            case PAIRS, TWO_BLOCK, FJS -> Optional.empty();
        };
    }

    /** Of a sheet that holds routes. */
    static Layout of(SheetRole role) {
        return Stream.of(values())
                .filter(layout -> layout.role().equals(Optional.of(role)))
                .findFirst()
                .orElse(TWO_SHEETS);
    }
}
