package shopbench.io.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Row;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.ShopTables;
import shopbench.io.tables.StepIndex;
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
    private static final List<TableKind> FURTHER =
            List.of(TableKind.MACHINES, TableKind.SHIFTS, TableKind.DOWNTIME, TableKind.SETUPS);

    /** One row of the Operations sheet: one of an operation's machines. */
    private record Entry(Row job, Row route, int operation, boolean chosen) {}

    private record Column(String header, Field.Type type, Function<Entry, String> cell) {}

    private final Tables tables;
    private final Schedule schedule;
    private final Shop shop;
    private final Objective objective;

    public PlanSheets(Tables tables, Schedule schedule, Objective objective) {
        shop = schedule.shop();
        this.tables = tables.with(ShopSetting.NOW, shop.now() == 0 ? "" : Notation.writeTime(shop.now(), shop.scale()))
                .with(ShopSetting.OBJECTIVE, objective.id());
        this.schedule = schedule;
        this.objective = objective;
    }

    /** For a workbook. With {@code planned} false it has the data alone, and all optional columns, to be filled in. */
    public List<Sheet> workbook(boolean planned) {
        List<Sheet> sheets = new ArrayList<>(List.of(operations(planned, List.of())));
        Stream.concat(FURTHER.stream(), Stream.of(TableKind.SETTINGS))
                .map(tables::get)
                .filter(table -> !table.rows().isEmpty())
                .map(Sheet::of)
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
            if (!tables.rows(kind).isEmpty()
                    && (kind != TableKind.MACHINES || !ShopTables.routesImplyMachines(tables))) {
                files.put(furtherFile(name, kind), Sheet.of(tables.get(kind)));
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

    /** All the names that {@link #files} may give besides that one. */
    public static List<String> furtherFiles(String name) {
        return FURTHER.stream().map(kind -> furtherFile(name, kind)).toList();
    }

    private static String furtherFile(String name, TableKind kind) {
        return name.replaceFirst("(?i)\\.csv$", "").replace('|', '-') + "." + kind.id() + ".csv";
    }

    private Sheet operations(boolean planned, List<Column> settings) {
        List<Entry> entries = entries();
        List<Column> columns = Stream.of(
                        dataColumns(), planned ? scheduleColumns() : List.<Column>of(), noteColumns(), settings)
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
        StepIndex steps = new StepIndex(tables);
        return IntStream.range(0, shop.operationCount())
                .boxed()
                .flatMap(operation -> steps.rowsOf(operation).stream()
                        .map(route -> new Entry(
                                tables.rows(TableKind.JOBS).get(shop.jobOf(operation)),
                                route,
                                operation,
                                Words.isSameName(route.get(Field.MACHINE), schedule.machineName(operation)))))
                .toList();
    }

    private List<Column> dataColumns() {
        String unit = shop.scale().unit() == Unit.NONE
                ? ""
                : " (" + shop.scale().unit().symbol() + ")";
        return Stream.of(
                        Field.JOB,
                        Field.STEP,
                        Field.MACHINE,
                        Field.DURATION,
                        Field.QUANTITY,
                        Field.RELEASE,
                        Field.DUE,
                        Field.WEIGHT,
                        Field.FAMILY,
                        Field.WHOLE)
                .map(field -> new Column(
                        field.title() + (field == Field.DURATION ? unit : ""),
                        field.typeIn(TableKind.ROUTES),
                        entry -> (TableKind.ROUTES.fields().contains(field) ? entry.route() : entry.job()).get(field)))
                .toList();
    }

    private List<Column> scheduleColumns() {
        TimeScale scale = shop.scale();
        return List.of(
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
                        operation -> shop.rules().isPinned(operation) ? "yes" : ""));
    }

    private static Column planned(String header, Field.Type type, IntFunction<String> cell) {
        return new Column(header, type, entry -> entry.chosen() ? cell.apply(entry.operation()) : "");
    }

    private List<Column> noteColumns() {
        return Stream.of(TableKind.JOBS, TableKind.ROUTES)
                .flatMap(kind -> IntStream.range(0, tables.get(kind).extras().size())
                        .mapToObj(index -> new Column(
                                Headers.ofNote(tables.get(kind).extras().get(index)),
                                Field.Type.NAME,
                                entry -> (kind == TableKind.JOBS ? entry.job() : entry.route())
                                        .get(kind.fields().size() + index))))
                .toList();
    }
}
