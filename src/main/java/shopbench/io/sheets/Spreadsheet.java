package shopbench.io.sheets;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.findings.Faults;
import shopbench.io.findings.FileRefusal;
import shopbench.io.findings.Finding;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Row;
import shopbench.io.tables.ShopBuilder;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Refusal;

/**
 * A workbook, a folder of CSV files or a pasted table, with how each sheet is understood.
 *
 * @param findings what was guessed on the way, and what could not be
 */
public record Spreadsheet(String name, List<Reading> readings, List<Finding> findings) {
    /** The tables in the fixed notation, and what was assumed or left out. */
    public record Understood(Tables tables, List<Finding> findings) {}

    public Spreadsheet {
        readings = List.copyOf(readings);
        findings = List.copyOf(findings);
    }

    private boolean has(SheetRole role) {
        return readings.stream().anyMatch(reading -> reading.role() == role);
    }

    /** Whether it has jobs and their steps, and so can be a shop by itself. */
    public boolean isWhole() {
        return main().isPresent() || (has(SheetRole.JOBS) && has(SheetRole.ROUTINGS));
    }

    public boolean hasProgress() {
        return readings.stream()
                .anyMatch(
                        reading -> TableKind.progressFields().stream().anyMatch(field -> reading.columnOf(field) >= 0));
    }

    /** The first sheet that holds routes. */
    public Optional<Reading> main() {
        return readings.stream().filter(reading -> reading.role().holdsRoutes()).findFirst();
    }

    /** Each kind of table that is here replaces that of {@code base}; the others stay. */
    public Understood understand(Tables base, TableOptions options) {
        // One question at a time, since its answer may settle the next.
        findings.stream().filter(Finding::stopsTheReading).findFirst().ifPresent(first -> {
            throw new FileRefusal(first);
        });
        SheetChecks.check(readings, name);
        Notation notation = options.notation()
                .settledBy(
                        readings.stream()
                                .flatMap(Spreadsheet::cellsThatShowTheNotation)
                                .distinct()
                                .toList(),
                        main().orElse(readings.get(0)).grid().likelyDecimal());
        Faults faults = new Faults();
        Tables settings = SheetSettings.withDefaults(
                name, readings, options.with(notation).over(SheetSettings.given(readings, base, notation, faults)));
        List<SheetCells> sheets = readings.stream()
                .map(reading -> new SheetCells(reading, notation, settings.setting(ShopSetting.UNIT), faults))
                .toList();
        ReportedWork reported = new ReportedWork(base.namesOfJobs());
        OperationRows operations = new OperationRows(anyMachine(), reported);
        Tables all = Families.implied(reported.into(tablesOf(operations, sheets, settings)));
        faults.throwIfAnyBefore(() -> ShopBuilder.build(all));
        if (base.rows(TableKind.JOBS).isEmpty()) {
            checkHasWork(all);
        }
        return new Understood(
                all,
                Stream.of(findings, ReadingNotes.on(readings), reported.findings(), operations.findings())
                        .flatMap(List::stream)
                        .toList());
    }

    /** Any of those that a sheet of machines lists, or else the only one. */
    private String anyMachine() {
        String listed = readings.stream()
                .filter(reading -> reading.role() == SheetRole.MACHINES)
                .flatMap(reading -> reading.cellsIn(reading.columnOf(Field.MACHINE)))
                .collect(Collectors.joining("|"));
        return listed.isEmpty() ? "M1" : listed;
    }

    private void checkHasWork(Tables all) {
        boolean hasJobs = !all.rows(TableKind.JOBS).isEmpty();
        if (!all.rows(TableKind.ROUTINGS).isEmpty()) {
            if (!hasJobs) {
                throw new Refusal(
                        name
                                + " has routings, but no jobs. Add a table with the columns Job and Part, or a Job column beside the steps.");
            }
        } else if (all.rows(TableKind.ROUTES).isEmpty()) {
            throw new Refusal(
                    name
                            + (hasJobs
                                    ? " lists orders, but no times, so it has no operations. Add the columns Machine and Duration, or open it together with its routings."
                                    : " has no operations. It needs a table with the columns Job, Machine and Duration, and a row for each step."));
        }
    }

    private static Tables tablesOf(OperationRows operations, List<SheetCells> sheets, Tables base) {
        Map<TableKind, Table> others = new EnumMap<>(TableKind.class);
        List<Row> flowLine = new ArrayList<>();
        for (SheetCells cells : sheets) {
            switch (cells.reading().role()) {
                case OPERATIONS -> operations.addOperations(cells);
                case WIDE, MACHINE_ROWS, ROUTES, STEP_MACHINES, STEP_TIMES ->
                    MatrixRows.addTo(operations, cells, sheets);
                case ROUTINGS -> operations.addRoutings(cells);
                case JOBS -> operations.addJobs(cells);
                case SHIFTS, DOWNTIME, SETUPS, MACHINES, OPERATORS, PROGRESS -> {
                    TableKind kind = TableKind.valueOf(cells.reading().role().name());
                    others.merge(kind, cells.table(kind), Table::joinedWith);
                }
                case SETTINGS, IGNORED -> {}
            }
            if (flowLine.isEmpty()) {
                MatrixRows.machinesOf(cells.reading())
                        .forEach(machine -> flowLine.add(new Row(
                                TableKind.MACHINES,
                                List.of(machine),
                                cells.reading().place())));
            }
        }
        if (!flowLine.isEmpty()) {
            others.putIfAbsent(TableKind.MACHINES, Table.of(TableKind.MACHINES, flowLine));
        }
        return others.values().stream().reduce(operations.into(base), Tables::with, (first, second) -> first);
    }

    private static Stream<String> cellsThatShowTheNotation(Reading reading) {
        Stream<Integer> typed = reading.role().fields().stream()
                .filter(field -> (field.typeIn(TableKind.ROUTES) != Field.Type.NAME
                                && field != Field.AFTER
                                && field != Field.BREAK)
                        || field == Field.VALUE)
                .map(reading::columnOf)
                .filter(column -> column >= 0);
        // The commas of a list show nothing.
        boolean lists = reading.mannerOf(reading.columnOf(Field.MACHINE)) != Manner.AS_WRITTEN;
        return Stream.concat(typed, reading.stepColumns().stream())
                .flatMap(reading::cellsIn)
                .filter(cell -> !lists || !cell.contains(","));
    }
}
