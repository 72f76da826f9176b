package shopbench.io.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.cells.Sheet;
import shopbench.io.sheets.Headers;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Row;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.ShopTables;
import shopbench.io.tables.StepIndex;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.io.tables.Words;
import shopbench.model.Objective;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;
import shopbench.model.Unit;

/** A shop's tables and a schedule as sheets that open again as the same shop and schedule. */
public final class PlanSheets {
    private static final List<TableKind> FURTHER = List.of(
            TableKind.JOBS,
            TableKind.ROUTINGS,
            TableKind.MACHINES,
            TableKind.OPERATORS,
            TableKind.SHIFTS,
            TableKind.DOWNTIME,
            TableKind.SETUPS,
            TableKind.PROGRESS);

    private static final List<Field> DATA = List.of(
            Field.JOB,
            Field.STEP,
            Field.MACHINE,
            Field.DURATION,
            Field.QUANTITY,
            Field.RELEASE,
            Field.DUE,
            Field.WEIGHT,
            Field.FAMILY,
            Field.WHOLE,
            Field.PART,
            Field.GOES_INTO,
            Field.SETUP_TIME,
            Field.TOTAL_TIME,
            Field.BATCH_SIZE,
            Field.WAIT,
            Field.AFTER,
            Field.OPERATOR,
            Field.ATTENDED,
            Field.OVERRIDE,
            Field.FROM_ROUTING);

    /** One row of the Operations sheet: one of the machines, work centres or groups that an operation names. */
    private record Entry(Row job, Row route, int operation, boolean chosen) {}

    private record Column(String header, Field.Type type, Function<Entry, String> cell) {}

    private final Tables tables;
    private final Schedule schedule;
    private final Shop shop;
    private final Objective objective;
    private final StepIndex steps;

    /** Whether the jobs need a table of their own: where the rows of steps could not tell their Quantity, or would not be read. */
    private final boolean jobsApart;

    public PlanSheets(Tables tables, Schedule schedule, Objective objective) {
        shop = schedule.shop();
        this.tables = tables.with(ShopSetting.NOW, shop.now() == 0 ? "" : Notation.writeTime(shop.now(), shop.scale()))
                .with(ShopSetting.OBJECTIVE, objective.id());
        this.schedule = schedule;
        this.objective = objective;
        steps = new StepIndex(tables);
        jobsApart = !tables.rows(TableKind.ROUTINGS).isEmpty()
                || tables.get(TableKind.ROUTES).uses(Field.QUANTITY);
    }

    /** As it is written, which for Jobs may be with no rows. */
    private Table further(TableKind kind) {
        if (kind != TableKind.JOBS) {
            return tables.get(kind);
        }
        // A job with no Quantity would take that of a step.
        boolean stepsCount = tables.get(TableKind.ROUTES).uses(Field.QUANTITY)
                || tables.get(TableKind.ROUTINGS).uses(Field.QUANTITY);
        return tables.get(kind)
                .without(row -> !jobsApart)
                .mapped(row -> stepsCount && !row.has(Field.QUANTITY) ? row.with(Field.QUANTITY, "1") : row);
    }

    /** For a workbook. With {@code planned} false it has the data alone, and all optional columns, to be filled in. */
    public List<Sheet> workbook(boolean planned) {
        List<Sheet> sheets = new ArrayList<>(List.of(operations(planned, List.of())));
        Stream.concat(FURTHER.stream(), Stream.of(TableKind.SETTINGS))
                .map(this::further)
                .filter(table -> !table.rows().isEmpty())
                .map(PlanSheets::sheetOf)
                .forEach(sheets::add);
        return sheets;
    }

    /**
     * For CSV, by file name, with the operations last. Settings that a reader would not guess go into columns, and tables
     * that cannot, into further files that a column names.
     */
    public Map<String, Sheet> files(String name) {
        Map<String, Sheet> files = new LinkedHashMap<>();
        for (TableKind kind : FURTHER) {
            // Without Machines, breaks would be taken for the notes of an older export.
            boolean ofNames =
                    (kind == TableKind.MACHINES && !tables.get(TableKind.SHIFTS).uses(Field.BREAK))
                            || kind == TableKind.OPERATORS;
            Table table = further(kind);
            if (!table.rows().isEmpty() && !(ofNames && ShopTables.areImplied(tables, kind))) {
                files.put(furtherFile(name, kind), sheetOf(table));
            }
        }
        Tables unusual = tables.with(
                        ShopSetting.SHOP,
                        shop.kind() == ShopKind.JOB ? "" : shop.kind().id())
                .with(ShopSetting.OBJECTIVE, objective == Objective.usualFor(shop) ? "" : objective.id());
        List<Column> settings = new ArrayList<>();
        for (ShopSetting setting :
                List.of(ShopSetting.START, ShopSetting.NOW, ShopSetting.SHOP, ShopSetting.OBJECTIVE)) {
            String value = unusual.setting(setting);
            settings.add(new Column(Headers.SETTING_PREFIX + setting.title(), Field.Type.NAME, entry -> value));
        }
        String further = String.join("|", files.keySet());
        settings.add(new Column(Headers.FURTHER_FILES, Field.Type.NAME, entry -> further));
        files.put(name, operations(true, settings));
        return files;
    }

    private static Sheet sheetOf(Table table) {
        return new Sheet(
                table.kind().title(),
                Stream.concat(
                                table.kind().fields().stream().map(Field::title),
                                table.extras().stream().map(note -> Headers.ofNote(note, table.kind())))
                        .toList(),
                IntStream.range(0, table.headers().size())
                        .mapToObj(table::typeOf)
                        .toList(),
                table.rows().stream().map(table::cellsOf).toList());
    }

    /** All the names that {@link #files} may give besides that one. */
    public static List<String> furtherFiles(String name) {
        return FURTHER.stream().map(kind -> furtherFile(name, kind)).toList();
    }

    private static String furtherFile(String name, TableKind kind) {
        return name.replaceFirst("(?i)\\.csv$", "").replace('|', '-') + "." + kind.id() + ".csv";
    }

    private Sheet operations(boolean planned, List<Column> settings) {
        List<Entry> entries = entries().stream()
                .filter(entry -> planned || entry.route().kind() == TableKind.ROUTES)
                .toList();
        List<Column> columns = Stream.of(
                        dataColumns(planned), planned ? scheduleColumns() : List.<Column>of(), noteColumns(), settings)
                .flatMap(List::stream)
                .filter(column ->
                        !planned || entries.stream().map(column.cell()).anyMatch(cell -> !cell.isEmpty()))
                .toList();
        return new Sheet(
                "Operations",
                columns.stream().map(Column::header).toList(),
                columns.stream().map(Column::type).toList(),
                entries.stream()
                        .map(entry -> columns.stream()
                                .map(column -> column.cell().apply(entry))
                                .toList())
                        .toList());
    }

    private List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (int operation = 0; operation < shop.operationCount(); operation++) {
            List<Row> rows = steps.rowsOf(operation);
            int chosen = steps.placeOfRowFor(operation, schedule.machineName(operation));
            for (int place = 0; place < rows.size(); place++) {
                entries.add(new Entry(
                        tables.rows(TableKind.JOBS).get(shop.jobOf(operation)),
                        rows.get(place),
                        operation,
                        place == chosen));
            }
        }
        return entries;
    }

    /** In a template whose jobs have a table of their own, their columns are only there. */
    private List<Column> dataColumns(boolean planned) {
        String unit = shop.scale().unit() == Unit.NONE
                ? ""
                : " (" + shop.scale().unit().symbol() + ")";
        return DATA.stream()
                .filter(field -> planned
                        || (field != Field.FROM_ROUTING
                                && (!jobsApart || TableKind.ROUTES.fields().contains(field))))
                .map(field -> new Column(
                        field.title() + (field.typeIn(TableKind.ROUTES) == Field.Type.DURATION ? unit : ""),
                        field.typeIn(TableKind.ROUTES),
                        entry -> field == Field.QUANTITY && !planned
                                ? entry.route().get(field)
                                : cellOf(entry, field)))
                .toList();
    }

    private static String cellOf(Entry entry, Field field) {
        return switch (field) {
            case FROM_ROUTING -> entry.route().kind() == TableKind.ROUTINGS ? "yes" : "";
            case JOB, PART -> entry.job().get(field);
            default -> entry.route().getOr(field, entry.job());
        };
    }

    private List<Column> scheduleColumns() {
        TimeScale scale = shop.scale();
        return List.of(
                new Column(
                        Field.PLANNED_MACHINE.title(),
                        Field.Type.NAME,
                        entry -> entry.chosen()
                                        && !Words.isSameName(
                                                entry.route().get(Field.MACHINE),
                                                schedule.machineName(entry.operation()))
                                ? schedule.machineName(entry.operation())
                                : ""),
                planned(Field.PLANNED_OPERATOR.title(), Field.Type.NAME, schedule::operatorName),
                planned(
                        Field.START.title(),
                        Field.Type.MOMENT,
                        operation -> Notation.writeTime(schedule.start(operation), scale)),
                planned(
                        Headers.DERIVED.get(0),
                        Field.Type.MOMENT,
                        operation -> Notation.writeTime(schedule.end(operation), scale)),
                planned(
                        Headers.DERIVED.get(1),
                        Field.Type.MOMENT,
                        operation -> schedule.setup(operation) == 0
                                ? ""
                                : Notation.writeTime(schedule.setupStart(operation), scale)),
                planned(
                        Headers.DERIVED.get(2),
                        Field.Type.DURATION,
                        operation -> schedule.setup(operation) == 0
                                ? ""
                                : Notation.writeLength(schedule.setup(operation), scale)),
                planned(
                        Field.PINNED.title(),
                        Field.Type.FLAG,
                        operation -> shop.rules().isPinned(operation)
                                        && !shop.progress().has(operation)
                                ? "yes"
                                : ""));
    }

    private static Column planned(String header, Field.Type type, IntFunction<String> cell) {
        return new Column(header, type, entry -> entry.chosen() ? cell.apply(entry.operation()) : "");
    }

    private List<Column> noteColumns() {
        List<String> ofJobs = jobsApart ? List.of() : tables.get(TableKind.JOBS).extras();
        List<String> ofSteps = steps.noteHeaders();
        return Stream.concat(
                        IntStream.range(0, ofJobs.size())
                                .mapToObj(index -> note(
                                        ofJobs.get(index),
                                        entry -> entry.job()
                                                .get(TableKind.JOBS.fields().size() + index))),
                        IntStream.range(0, ofSteps.size())
                                .mapToObj(index ->
                                        note(ofSteps.get(index), entry -> steps.noteOf(entry.route(), ofSteps, index))))
                .toList();
    }

    private static Column note(String header, Function<Entry, String> cell) {
        return new Column(Headers.ofNote(header, TableKind.ROUTES), Field.Type.NAME, cell);
    }
}
