package shopbench.planner;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.findings.Finding;
import shopbench.io.findings.Place;
import shopbench.io.sheets.Spreadsheet;
import shopbench.io.sheets.TableOptions;
import shopbench.io.tables.Extra;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.ProgressRows;
import shopbench.io.tables.Row;
import shopbench.io.tables.ShopSetting;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.io.tables.Words;

/**
 * Joins a newer list to a project's tables. What the list names, it replaces; all else stays, and so do the columns that it does not
 * fill. The list's rows are those that still know their place in a file.
 */
final class ListMerge {
    /** A step's time is the list's alone, or the old Duration would be added to a new Total time. */
    private static final Set<Field> NEVER_INHERITED = Set.of(Field.DURATION, Field.TOTAL_TIME, Field.OVERRIDE);

    private static final List<TableKind> MERGED = List.of(
            TableKind.JOBS,
            TableKind.ROUTES,
            TableKind.ROUTINGS,
            TableKind.MACHINES,
            TableKind.OPERATORS,
            TableKind.SHIFTS,
            TableKind.DOWNTIME,
            TableKind.SETUPS);

    private final Tables old;
    private final Tables read;

    private final List<Finding> findings;
    private final boolean numbered;

    ListMerge(Tables old, Spreadsheet list, TableOptions options) {
        this.old = old;
        Spreadsheet.Understood understood = list.understand(old, options);
        read = understood.tables();
        findings = Stream.concat(
                        understood.findings().stream(),
                        read.rows(TableKind.SCHEDULE).stream()
                                .limit(1)
                                .map(row -> Finding.note(
                                        "The file's own starts and pins are not used: the open schedules stay.")))
                .toList();
        numbered = list.main()
                .filter(sheet ->
                        sheet.columns().stream().anyMatch(column -> column.use().is(Field.STEP)))
                .isPresent();
    }

    List<Finding> findings() {
        return findings;
    }

    /** As the list or its options give it, or empty. */
    String now() {
        return read.setting(ShopSetting.NOW);
    }

    /** The list's own rows, with its bare numbers in its own unit. */
    Table listed(TableKind kind) {
        Table own = read.get(kind).without(row -> row.origin().equals(Place.NOWHERE));
        String unit = read.setting(ShopSetting.UNIT);
        if (old.setting(ShopSetting.UNIT).isEmpty() || unit.equals(old.setting(ShopSetting.UNIT))) {
            return own;
        }
        for (Field field : kind.fields()) {
            boolean timed = field.typeIn(kind) == Field.Type.DURATION || field.typeIn(kind) == Field.Type.MOMENT;
            own = own.mapped(row ->
                    timed && Notation.isNumber(row.get(field)) ? row.with(field, row.get(field) + " " + unit) : row);
        }
        return own;
    }

    Tables merged() {
        Tables tables = old;
        for (TableKind kind : MERGED) {
            tables = tables.with(merged(kind));
        }
        for (ShopSetting setting : List.of(ShopSetting.START, ShopSetting.UNIT)) {
            tables = old.setting(setting).isEmpty() ? tables.with(setting, read.setting(setting)) : tables;
        }
        // The shop's builder joins the reports on one step.
        Table reports = listed(TableKind.PROGRESS);
        return reports.rows().isEmpty()
                ? tables
                : tables.with(old.get(TableKind.PROGRESS).joinedWith(reports));
    }

    private Table merged(TableKind kind) {
        Table before = old.get(kind);
        Table listed = listed(kind);
        if (listed.rows().isEmpty() || before.rows().isEmpty()) {
            return listed.rows().isEmpty() ? before : listed;
        }
        Table both = before.joinedWith(listed);
        List<Row> oldRows = both.rows().subList(0, before.rows().size());
        List<Row> newRows =
                both.rows().subList(before.rows().size(), both.rows().size());
        int[] inherited = IntStream.range(0, both.headers().size())
                .filter(column ->
                        newRows.stream().allMatch(row -> row.get(column).isEmpty()))
                .filter(column -> column >= kind.fields().size()
                        || !NEVER_INHERITED.contains(kind.fields().get(column)))
                .toArray();
        Map<List<String>, List<Row>> replacements = groups(newRows);
        Set<List<String>> reported = ProgressRows.stepsIn(old);
        List<Row> rows = new ArrayList<>();
        groups(oldRows).forEach((key, earlier) -> {
            List<Row> given = Objects.requireNonNullElse(replacements.remove(key), List.of());
            List<Row> later = (kind == TableKind.ROUTES && !numbered && !given.isEmpty())
                    ? new StepAlignment(earlier, given).renumbered()
                    : given;
            // Lists often drop the steps that are done.
            earlier.stream()
                    .filter(row -> later.isEmpty()
                            || (kind == TableKind.ROUTES
                                    && reported.contains(ProgressRows.keyOf(row))
                                    && sameStepIn(later, row).isEmpty()))
                    .forEach(rows::add);
            later.forEach(row -> rows.add(sameStepIn(earlier, row)
                    .map(was -> inheriting(row, was, inherited))
                    .orElse(row)));
        });
        replacements.values().forEach(rows::addAll);
        return both.with(rows);
    }

    private static Optional<Row> sameStepIn(List<Row> rows, Row row) {
        return rows.stream()
                .filter(other -> other.get(Field.STEP).equals(row.get(Field.STEP)))
                .findFirst();
    }

    private static Row inheriting(Row row, Row earlier, int[] columns) {
        Row whole = row;
        for (Field field : List.of(Field.MACHINE, Field.OPERATOR)) {
            whole = row.kind().fields().indexOf(field) > 0
                    ? whole.with(field, Extra.keptIn(row.get(field), earlier.get(field)))
                    : whole;
        }
        for (int column : columns) {
            whole = earlier.get(column).isEmpty() ? whole : whole.with(column, earlier.get(column));
        }
        return whole;
    }

    private static Map<List<String>, List<Row>> groups(List<Row> rows) {
        return rows.stream().collect(Collectors.groupingBy(ListMerge::keyOf, LinkedHashMap::new, Collectors.toList()));
    }

    /** What is replaced as one: a job, its route, a part's routing, someone's weekly shifts, or a single row. */
    private static List<String> keyOf(Row row) {
        String owner = row.get(0).equals("*") ? "" : Words.nameKey(row.get(0));
        return switch (row.kind()) {
            case JOBS, ROUTES -> List.of(row.get(Field.JOB));
            case SHIFTS ->
                List.of(owner, row.get(Field.DAYS).matches("\\d.*") ? row.get(Field.DAYS) + row.get(Field.FROM) : "");
            case DOWNTIME -> List.of(owner, row.get(Field.FROM));
            case SETUPS -> List.of(owner, row.get(Field.FROM), row.get(Field.TO));
            default -> List.of(owner);
        };
    }
}
