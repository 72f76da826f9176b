package shopbench.io.tables;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Refusal;
import shopbench.model.Setup;
import shopbench.model.Unit;
import shopbench.model.WorkRules;

/**
 * Tables after a change, with all that hangs on it: a new name is carried through every table, and what is removed takes
 * its dependants along. Whether the result is a shop is for {@link ShopBuilder} to say.
 *
 * @param renamedJobs new names by old ones, so that schedules can follow
 */
public record TableEdit(Tables tables, Map<String, String> renamedJobs) {
    private static final List<TableKind> NAMING_MACHINES =
            List.of(TableKind.ROUTES, TableKind.SHIFTS, TableKind.DOWNTIME, TableKind.SETUPS);

    public TableEdit(Tables tables) {
        this(tables, Map.of());
    }

    /** A shop of one job on one machine, to build on. */
    public static Tables blank(LocalDate today) {
        return Tables.EMPTY
                .plus(Row.of(TableKind.JOBS, "Job 1"))
                .plus(Row.of(TableKind.ROUTES, "Job 1", "10", "Machine 1", "60"))
                .with(ShopSetting.NAME, "New shop")
                .with(ShopSetting.START, today.toString())
                .with(ShopSetting.UNIT, Unit.MINUTE.symbol());
    }

    /** One cell, as it was typed. */
    public static TableEdit set(Tables tables, TableKind kind, int index, int column, String typed) {
        Table table = tables.get(kind);
        String text = Notation.TYPED.rewrite(typed, table.typeOf(column));
        String old = table.rows().get(index).get(column);
        List<Row> rows = new ArrayList<>(table.rows());
        rows.set(index, rows.get(index).with(column, text));
        Tables changed = tables.with(table.with(rows));
        if ((kind == TableKind.JOBS || kind == TableKind.MACHINES)
                && column == 0
                && !text.equals(old)
                && table.rows().stream().anyMatch(row -> row.get(0).equals(text))) {
            throw new Refusal(kind.title() + " has a row for " + Words.quote(text) + " already. Give another name.");
        }
        if (kind == TableKind.JOBS && column == 0) {
            return new TableEdit(
                    changed.with(changed.get(TableKind.ROUTES)
                            .mapped(row -> row.get(Field.JOB).equals(old) ? row.with(Field.JOB, text) : row)),
                    Map.of(old, text));
        }
        return new TableEdit(
                kind == TableKind.MACHINES && column == 0
                        ? withMachines(changed, name -> Stream.of(Words.isSameName(name, old) ? text : name))
                        : changed);
    }

    /** A block of cells from that one on. Rows are added as needed, and a new job copies the last one's route. */
    public static TableEdit paste(
            Tables tables, TableKind kind, int firstRow, int firstColumn, List<List<String>> block) {
        Tables changed = tables;
        Map<String, String> renamed = new HashMap<>();
        for (int line = 0; line < block.size(); line++) {
            if (firstColumn + block.get(line).size()
                    > tables.get(kind).headers().size()) {
                throw new Refusal(
                        "The copied cells are wider than the table from here on. Paste them further left, or import them with File > Paste a table.");
            }
            changed = firstRow + line < changed.rows(kind).size()
                    ? changed
                    : add(changed, kind, -1, "").tables();
            for (int column = 0; column < block.get(line).size(); column++) {
                TableEdit edit = set(
                        changed,
                        kind,
                        firstRow + line,
                        firstColumn + column,
                        block.get(line).get(column));
                changed = edit.tables();
                renamed.putAll(edit.renamedJobs());
            }
        }
        return new TableEdit(kind == TableKind.ROUTES ? withJobsOfRoutes(changed) : changed, renamed);
    }

    /** A job that a route names is added, and one whose last step went to another job is removed. */
    private static Tables withJobsOfRoutes(Tables tables) {
        Set<String> listed = jobsIn(tables, TableKind.JOBS);
        Set<String> routed = jobsIn(tables, TableKind.ROUTES);
        return tables.with(tables.get(TableKind.JOBS)
                .without(row -> !routed.contains(row.get(Field.JOB)))
                .plus(tables.rows(TableKind.ROUTES).stream()
                        .map(row -> row.get(Field.JOB))
                        .distinct()
                        .filter(job -> !job.isEmpty() && !listed.contains(job))
                        .map(job -> Row.of(TableKind.JOBS, job))
                        .toList()));
    }

    /** A row that fits in after the given one, or at the end if the index is -1. A new job copies that row's route. */
    public static TableEdit add(Tables tables, TableKind kind, int after, String today) {
        Table table = tables.get(kind);
        int model = after < 0 ? table.rows().size() - 1 : after;
        Row added = switch (kind) {
            case JOBS -> table.rows().get(model).with(Field.JOB, unusedName(table, "Job "));
            case ROUTES -> nextStep(table, table.rows().get(model));
            case MACHINES -> Row.of(kind, unusedName(table, "Machine "));
            case SHIFTS -> Row.of(kind, "*", "Mon-Fri", "08:00", "16:00");
            case DOWNTIME -> today.isEmpty() ? Row.of(kind, "*", "0", "1") : Row.of(kind, "*", today, today, "Holiday");
            case SETUPS -> Row.of(kind, "*", unusedFamily(table), Setup.ANY_OTHER, "0");
            case SETTINGS, SCHEDULE -> throw new IllegalArgumentException(kind + " has no rows to add");
        };
        List<Row> rows = new ArrayList<>(table.rows());
        rows.add(model + 1, added);
        Tables changed = tables.with(table.with(rows));
        return new TableEdit(
                kind == TableKind.JOBS
                        ? withRouteCopied(changed, table.rows().get(model).get(Field.JOB), added.get(Field.JOB))
                        : changed);
    }

    public static Tables withRouteCopied(Tables tables, String from, String to) {
        Table routes = tables.get(TableKind.ROUTES);
        List<Row> route = routes.rows().stream()
                .filter(row -> row.get(Field.JOB).equals(from))
                .toList();
        // A note that is the same on every step, such as the customer, is about the order and not about its route.
        IntPredicate aboutTheOrder =
                column -> column >= TableKind.ROUTES.fields().size()
                        && route.stream().map(row -> row.get(column)).distinct().count() == 1;
        return tables.with(routes.plus(route.stream()
                .map(row -> new Row(
                                row.kind(),
                                IntStream.range(0, row.cells().size())
                                        .mapToObj(column -> aboutTheOrder.test(column) ? "" : row.get(column))
                                        .toList(),
                                row.origin())
                        .with(Field.JOB, to))
                .toList()));
    }

    /** Ten after the row's step, or halfway to the next if that is sooner. */
    private static Row nextStep(Table routes, Row row) {
        BigDecimal step = new BigDecimal(row.get(Field.STEP));
        BigDecimal next = routes.rows().stream()
                .filter(other -> other.get(Field.JOB).equals(row.get(Field.JOB)))
                .map(other -> new BigDecimal(other.get(Field.STEP)))
                .filter(other -> other.compareTo(step) > 0)
                .reduce(step.add(BigDecimal.valueOf(20)), BigDecimal::min);
        return row.with(Field.STEP, Numbers.write(step.add(next).multiply(new BigDecimal("0.5"))));
    }

    private static String unusedName(Table table, String stem) {
        Set<String> taken = table.rows().stream()
                .map(row -> row.get(0).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return IntStream.iterate(taken.size() + 1, number -> number + 1)
                .mapToObj(number -> stem + number)
                .filter(name -> !taken.contains(name.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow();
    }

    private static String unusedFamily(Table setups) {
        return setups.rows().isEmpty()
                ? Setup.ANY_OTHER
                : "Family " + (setups.rows().size() + 1);
    }

    /** A job goes with its last step, and a machine only if no step needs it. */
    public static TableEdit remove(Tables tables, TableKind kind, Set<Integer> indices) {
        Table table = tables.get(kind);
        Tables changed = tables.with(table.with(IntStream.range(0, table.rows().size())
                .filter(index -> !indices.contains(index))
                .mapToObj(table.rows()::get)
                .toList()));
        if (kind == TableKind.MACHINES) {
            Set<String> gone = indices.stream()
                    .map(index -> Words.nameKey(table.rows().get(index).get(Field.MACHINE)))
                    .collect(Collectors.toSet());
            changed =
                    withMachines(changed, name -> Stream.of(name).filter(kept -> !gone.contains(Words.nameKey(kept))));
            checkStepsRemain(tables, changed);
        }
        Set<String> listed = jobsIn(changed, TableKind.JOBS);
        Set<String> routed = jobsIn(changed, TableKind.ROUTES);
        return new TableEdit(changed.with(
                        changed.get(TableKind.ROUTES).without(row -> !listed.contains(row.get(Field.JOB))))
                .with(changed.get(TableKind.JOBS).without(row -> !routed.contains(row.get(Field.JOB)))));
    }

    private static void checkStepsRemain(Tables before, Tables after) {
        StepIndex steps = new StepIndex(after);
        before.rows(TableKind.ROUTES).stream()
                .filter(row -> steps.operationOf(row.get(Field.JOB), row.get(Field.STEP)) == WorkRules.NONE)
                .findFirst()
                .ifPresent(row -> {
                    throw new Refusal(
                            "Step " + row.get(Field.STEP) + " of " + row.get(Field.JOB) + " can only be done on "
                                    + row.get(Field.MACHINE) + ". Give it another machine in Routes first.");
                });
    }

    private static Set<String> jobsIn(Tables tables, TableKind kind) {
        return tables.rows(kind).stream().map(row -> row.get(Field.JOB)).collect(Collectors.toSet());
    }

    /** Replaces each mention of a machine. A row that is left with none goes. */
    private static Tables withMachines(Tables tables, Function<String, Stream<String>> replacement) {
        Tables changed = tables;
        for (TableKind kind : NAMING_MACHINES) {
            changed = changed.with(changed.get(kind)
                    .with(changed.rows(kind).stream()
                            .flatMap(row -> {
                                List<String> names = Names.split(row.get(Field.MACHINE)).stream()
                                        .flatMap(replacement)
                                        .toList();
                                return names.isEmpty()
                                        ? Stream.empty()
                                        : Stream.of(row.with(Field.MACHINE, String.join("|", names)));
                            })
                            .toList()));
        }
        return changed;
    }
}
