package shopbench.io.sheets;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.tables.Faults;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Row;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Refusal;
import shopbench.model.ShopKind;
import shopbench.model.Unit;

/** A workbook, a folder of CSV files or a pasted table, with how each sheet is understood. */
public record Spreadsheet(String name, List<Reading> readings) {
    /** The tables in the fixed notation, and what was assumed or left out. */
    public record Understood(Tables tables, List<String> notes) {}

    public Spreadsheet {
        readings = List.copyOf(readings);
    }

    public static Spreadsheet of(String name, List<Grid> grids) {
        List<Reading> readings = Reading.guess(grids);
        if (readings.isEmpty()) {
            throw new Refusal(name + " is empty. It needs a table with the columns Job, Machine and Duration.");
        }
        return new Spreadsheet(name, readings);
    }

    public Spreadsheet with(int index, Reading reading) {
        List<Reading> changed = new ArrayList<>(readings);
        changed.set(index, reading);
        return new Spreadsheet(name, changed);
    }

    /** Columns that are notes in the open shop are notes again, so that yesterday's choices hold for today's list. */
    public Spreadsheet keepingNotesOf(Tables open) {
        List<String> notes = Stream.of(TableKind.JOBS, TableKind.ROUTES)
                .flatMap(kind -> open.get(kind).extras().stream())
                .toList();
        return new Spreadsheet(
                name, readings.stream().map(reading -> reading.keeping(notes)).toList());
    }

    /** The files beside it that an exported CSV file names as its other tables. */
    public List<String> furtherFiles() {
        return readings.stream()
                .flatMap(reading -> reading.columnsFor(ColumnUse.SETTING).stream()
                        .filter(column -> reading.titleOf(column).equals(Headers.FURTHER_FILES))
                        .flatMap(reading::cellsIn))
                .distinct()
                .flatMap(cell -> Stream.of(cell.split("\\|")))
                .filter(file -> !file.isEmpty())
                .distinct()
                .toList();
    }

    /** Each kind of table that is here replaces that of {@code base}; the others stay. */
    public Understood understand(Tables base, TableOptions options) {
        Faults faults = new Faults();
        readings.forEach(reading -> checkColumns(reading, faults));
        faults.throwIfAny();
        Notation notation = options.notation()
                .settledBy(
                        readings.stream()
                                .flatMap(Spreadsheet::cellsThatShowTheNotation)
                                .toList(),
                        readings.get(0).grid().likelyDecimal());
        Tables tables = withDefaults(options.with(notation).over(withSettings(base, notation, faults)));
        OperationRows operations = new OperationRows();
        Map<TableKind, Table> others = new EnumMap<>(TableKind.class);
        for (Reading reading : readings) {
            SheetCells cells = new SheetCells(reading, notation, tables.setting(ShopSetting.UNIT), faults);
            switch (reading.role()) {
                case OPERATIONS -> operations.addOperations(cells);
                case WIDE -> {
                    operations.addWide(cells);
                    List<Integer> columns = reading.columnsFor(ColumnUse.MACHINE_TIMES);
                    others.putIfAbsent(
                            TableKind.MACHINES,
                            Table.of(
                                    TableKind.MACHINES,
                                    IntStream.range(0, columns.size())
                                            .mapToObj(step -> Row.of(
                                                    TableKind.MACHINES,
                                                    OperationRows.machineOf(reading, columns, step)))
                                            .toList()));
                }
                case JOBS -> operations.addJobs(cells);
                case SHIFTS, DOWNTIME, SETUPS, MACHINES -> {
                    TableKind kind = TableKind.valueOf(reading.role().name());
                    others.merge(kind, cells.table(kind), Table::joinedWith);
                }
                case SETTINGS, IGNORED -> {}
            }
        }
        faults.throwIfAny();
        Tables all = others.values().stream()
                .reduce(
                        operations.isEmpty() ? tables : operations.into(tables),
                        Tables::with,
                        (first, second) -> first);
        if (all.rows(TableKind.ROUTES).isEmpty()) {
            throw new Refusal(
                    name
                            + " has no operations. It needs a table with the columns Job, Machine and Duration, and a row for each step.");
        }
        return new Understood(all, ReadingNotes.on(readings));
    }

    private static void checkColumns(Reading reading, Faults faults) {
        String source = reading.grid().source();
        List<String> titles = IntStream.range(0, reading.uses().size())
                .mapToObj(reading::titleOf)
                .filter(title -> !title.isEmpty())
                .toList();
        reading.lacking()
                .forEach(field -> faults.add(
                        () -> source,
                        "there is no " + field.title() + " column among " + String.join(", ", titles) + ". Name one "
                                + field.title() + "."));
    }

    private static Stream<String> cellsThatShowTheNotation(Reading reading) {
        return IntStream.range(0, reading.uses().size())
                .filter(column -> reading.uses()
                        .get(column)
                        .field()
                        .map(field -> field.typeIn(TableKind.ROUTES) != Field.Type.NAME || field == Field.VALUE)
                        .orElse(reading.uses().get(column).equals(ColumnUse.MACHINE_TIMES)))
                .boxed()
                .flatMap(reading::cellsIn);
    }

    private Tables withSettings(Tables base, Notation notation, Faults faults) {
        Map<ShopSetting, String> found = new EnumMap<>(ShopSetting.class);
        for (Reading reading : readings) {
            List<Integer> columns = reading.columnsFor(ColumnUse.SETTING).stream()
                    .filter(column -> !reading.titleOf(column).equals(Headers.FURTHER_FILES))
                    .toList();
            for (Grid.Line line : reading.body()) {
                Map<String, String> given = new LinkedHashMap<>();
                columns.forEach(column -> given.put(reading.titleOf(column), line.get(column)));
                if (reading.role() == SheetRole.SETTINGS) {
                    given.put(line.get(reading.columnOf(Field.SETTING)), line.get(reading.columnOf(Field.VALUE)));
                }
                given.forEach((key, value) ->
                        faults.attempt(() -> reading.grid().placeOf(line), () -> add(found, key, value, notation)));
            }
        }
        Tables tables = base;
        for (Map.Entry<ShopSetting, String> setting : found.entrySet()) {
            tables = tables.with(setting.getKey(), setting.getValue());
        }
        return tables;
    }

    private static ShopSetting add(Map<ShopSetting, String> found, String key, String typed, Notation notation) {
        ShopSetting setting = ShopSetting.named(key)
                .orElseThrow(() -> new Refusal(
                        "there is no setting '" + key + "'. Use Start, Now, Unit, Shop, Objective or Name."));
        String value = notation.rewrite(typed, setting);
        if (!value.isEmpty() && !found.computeIfAbsent(setting, first -> value).equals(value)) {
            throw new Refusal(setting.title() + " is '" + value + "' here, but '" + found.get(setting)
                    + "' above. Give it one value.");
        }
        return setting;
    }

    /** What no setting gives: the file's name, the unit of the durations' header, and a flow shop for a wide table. */
    private Tables withDefaults(Tables given) {
        Stream<String> headers = readings.stream()
                .filter(reading -> reading.role() == SheetRole.OPERATIONS || reading.role() == SheetRole.WIDE)
                .flatMap(reading -> Stream.of(ColumnUse.of(Field.DURATION), ColumnUse.MACHINE_TIMES)
                        .flatMap(use -> reading.columnsFor(use).stream())
                        .map(reading::titleOf))
                .filter(title -> title.length() > 1
                        && (title.matches(".*[)\\]]") || Headers.names(title, Field.DURATION, SheetRole.OPERATIONS)));
        Map<ShopSetting, String> usual = Map.of(
                ShopSetting.NAME, name.replaceFirst("(?<=.)\\.[A-Za-z]\\w{0,3}$", ""),
                ShopSetting.UNIT,
                        headers.flatMap(title -> Headers.unitIn(title).stream())
                                .findFirst()
                                .orElse(Unit.NONE)
                                .symbol(),
                ShopSetting.SHOP,
                        readings.stream().anyMatch(reading -> reading.role() == SheetRole.WIDE)
                                ? ShopKind.PERMUTATION.id()
                                : "");
        Tables tables = given;
        for (Map.Entry<ShopSetting, String> setting : usual.entrySet()) {
            tables = tables.setting(setting.getKey()).isEmpty()
                    ? tables.with(setting.getKey(), setting.getValue())
                    : tables;
        }
        return tables;
    }
}
