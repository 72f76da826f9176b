package shopbench.io.tables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Refusal;
import shopbench.model.Unit;

/**
 * Tables after a change, with all that hangs on it: a new name is carried through every table, and what is removed takes
 * its dependants along. Whether the result is a shop is for {@link ShopBuilder} to say.
 *
 * @param notes what else it did that the user may not expect
 */
public record TableEdit(Tables tables, Renames renames, List<String> notes) {
    private static final List<String> PLACEHOLDER = List.of("10", "Machine 1", "60");
    private static final Set<TableKind> OF_NAMES = Set.of(TableKind.JOBS, TableKind.MACHINES, TableKind.OPERATORS);

    public TableEdit(Tables tables) {
        this(tables, Renames.NONE, List.of());
    }

    static TableEdit renaming(Tables tables) {
        return new TableEdit(tables, Renames.OF_OTHERS, List.of());
    }

    public TableEdit with(Tables other) {
        return new TableEdit(other, renames, notes);
    }

    /** A shop of one job on one machine, to build on. */
    public static Tables blank(LocalDate today) {
        return Tables.EMPTY
                .plus(Row.of(TableKind.JOBS, "Job 1"))
                .plus(Row.of(TableKind.ROUTES, "Job 1", PLACEHOLDER.get(0), PLACEHOLDER.get(1), PLACEHOLDER.get(2)))
                .with(ShopSetting.NAME, "New shop")
                .with(ShopSetting.START, today.toString())
                .with(ShopSetting.UNIT, Unit.MINUTE.symbol());
    }

    /** One cell, as it was typed. A step's new number, and a new name for a group or on a part's first step, count everywhere. */
    public static TableEdit set(Tables tables, TableKind kind, int index, int column, String typed) {
        TableEdit edit = setAmongOthers(tables, kind, index, column, typed);
        if (column >= kind.fields().size()) {
            return edit;
        }
        Row was = tables.rows(kind).get(index);
        Row now = edit.tables().rows(kind).get(index);
        return switch (kind.fields().get(column)) {
            case STEP ->
                kind == TableKind.PROGRESS ? edit : Mentions.followingStep(edit.tables(), was, now.get(Field.STEP));
            case GROUP ->
                Mentions.renamingGroup(tables, was.get(Field.GROUP), now.get(Field.GROUP))
                        .map(TableEdit::renaming)
                        .orElse(edit);
            case PART ->
                kind == TableKind.JOBS
                        ? takingItsRouting(edit.tables(), now)
                        : Mentions.renamingPart(tables, index, now.get(Field.PART))
                                .map(TableEdit::renaming)
                                .orElse(edit);
            case OPERATOR ->
                kind == TableKind.OPERATORS || kind == TableKind.PROGRESS
                        ? edit
                        : new TableEdit(edit.tables(), edit.renames(), onNewOperators(tables, now));
            default -> edit;
        };
    }

    /** A new shop's one step gives way to a routing. Other steps of the job's own count instead of it, which the user is told. */
    private static TableEdit takingItsRouting(Tables tables, Row job) {
        Table routes = tables.get(TableKind.ROUTES);
        List<Row> own = routes.rows().stream()
                .filter(row -> row.get(Field.JOB).equals(job.get(Field.JOB)))
                .toList();
        Routings routings = new Routings(tables);
        if (!routings.hasPartOf(job) || routings.isFollowedBy(job.get(Field.JOB))) {
            return new TableEdit(tables);
        }
        return own.size() == 1
                        && own.get(0).cells().stream()
                                .skip(1)
                                .filter(cell -> !cell.isEmpty())
                                .toList()
                                .equals(PLACEHOLDER)
                ? new TableEdit(tables.with(routes.without(own::contains)))
                : new TableEdit(tables, Renames.NONE, List.of(Plausibility.onUnusedRouting(job)));
    }

    /** A slip in a name would else add a person unnoticed. */
    private static List<String> onNewOperators(Tables before, Row row) {
        List<Row> known = before.rows(TableKind.OPERATORS);
        return Roster.namesIn(row.get(Field.OPERATOR)).stream()
                .filter(name -> !known.isEmpty()
                        && known.stream().noneMatch(each -> Words.isSameName(each.get(Field.OPERATOR), name)))
                .map(name ->
                        Words.quote(name) + " was not among the operators, and has been added. If it is a slip, undo.")
                .toList();
    }

    /** One cell of a block, whose others may change the same steps and parts. */
    private static TableEdit setAmongOthers(Tables tables, TableKind kind, int index, int column, String typed) {
        Table table = tables.get(kind);
        String text = Notation.TYPED.rewrite(typed, table.typeOf(column));
        Row was = table.rows().get(index);
        String old = was.get(column);
        List<Row> rows = new ArrayList<>(table.rows());
        rows.set(index, rows.get(index).with(column, text));
        Tables changed = tables.with(table.with(rows));
        if (OF_NAMES.contains(kind)
                && column == 0
                && !text.equals(old)
                && table.rows().stream().anyMatch(row -> row.get(0).equals(text))) {
            throw new Refusal(kind.title() + " has a row for " + Words.quote(text) + " already. Give another name.");
        }
        if (kind == TableKind.JOBS && column == 0) {
            return new TableEdit(
                    Mentions.followingJob(changed, tables.namesOfJobs(), old, text),
                    new Renames(Map.of(old, text), Map.of(), false),
                    List.of());
        }
        return switch (kind) {
            case MACHINES -> renaming(Mentions.followingMachine(changed, was, rows.get(index)));
            case OPERATORS -> renaming(column == 0 ? Mentions.followingOperator(changed, old, text) : changed);
            default -> new TableEdit(changed);
        };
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
                    : NewRows.add(changed, kind, -1).tables();
            for (int column = 0; column < block.get(line).size(); column++) {
                TableEdit edit = setAmongOthers(
                        changed,
                        kind,
                        firstRow + line,
                        firstColumn + column,
                        block.get(line).get(column));
                changed = edit.tables();
                renamed.putAll(edit.renames().jobs());
            }
        }
        return new TableEdit(
                kind == TableKind.ROUTES ? withoutIdleJobs(withJobsOfRoutes(changed), tables) : changed,
                new Renames(renamed, Map.of(), kind == TableKind.MACHINES || kind == TableKind.OPERATORS),
                List.of());
    }

    /** A job that a route names is added. */
    private static Tables withJobsOfRoutes(Tables tables) {
        Set<String> listed = tables.namesOfJobs();
        return tables.with(tables.get(TableKind.JOBS)
                .plus(tables.rows(TableKind.ROUTES).stream()
                        .map(row -> row.get(Field.JOB))
                        .distinct()
                        .filter(job -> !job.isEmpty() && !listed.contains(job))
                        .map(job -> Row.of(TableKind.JOBS, job))
                        .toList()));
    }

    /** A job goes with its last step, and a machine or an operator only if no step needs it. */
    public static TableEdit remove(Tables tables, TableKind kind, Set<Integer> indices) {
        Table table = tables.get(kind);
        List<Row> removed = indices.stream().map(table.rows()::get).toList();
        Tables changed = tables.with(table.with(IntStream.range(0, table.rows().size())
                .filter(index -> !indices.contains(index))
                .mapToObj(table.rows()::get)
                .toList()));
        return switch (kind) {
            case MACHINES -> renaming(Mentions.withoutMachines(changed, removed));
            case OPERATORS -> renaming(Mentions.withoutOperators(changed, removed));
            default -> {
                Tables fewer = withoutIdleJobs(changed, tables);
                yield new TableEdit(fewer, Renames.NONE, onOrphanedParts(tables, fewer));
            }
        };
    }

    private static List<String> onOrphanedParts(Tables before, Tables after) {
        Set<String> parts = before.rows(TableKind.JOBS).stream()
                .filter(row -> row.has(Field.GOES_INTO))
                .map(row -> row.get(Field.JOB))
                .collect(Collectors.toSet());
        String orphans = after.rows(TableKind.JOBS).stream()
                .filter(row -> parts.contains(row.get(Field.JOB)) && !row.has(Field.GOES_INTO))
                .map(row -> row.get(Field.JOB))
                .collect(Collectors.joining(", "));
        return orphans.isEmpty()
                ? List.of()
                : List.of("These parts have lost their assembly, and are still planned: " + orphans + ".");
    }

    /**
     * Without the jobs that have lost their last step, and without the steps and assemblies of jobs that are gone. A job that has
     * lost its routing stays, to be refused.
     */
    private static Tables withoutIdleJobs(Tables tables, Tables before) {
        Set<String> routed = tables.rows(TableKind.ROUTES).stream()
                .map(row -> row.get(Field.JOB))
                .collect(Collectors.toSet());
        Routings routings = new Routings(before);
        return withoutJobs(
                tables, before.namesOfJobs(), row -> !routed.contains(row.get(Field.JOB)) && !routings.hasPartOf(row));
    }

    /** Without those jobs, their steps, and what goes into them. */
    public static Tables withoutJobs(Tables tables, Set<String> jobs) {
        return withoutJobs(tables, tables.namesOfJobs(), row -> jobs.contains(row.get(Field.JOB)));
    }

    private static Tables withoutJobs(Tables tables, Set<String> earlierNames, Predicate<Row> unwanted) {
        Tables fewer = tables.with(tables.get(TableKind.JOBS).without(unwanted));
        Set<String> left = fewer.namesOfJobs();
        return fewer.with(tables.get(TableKind.ROUTES).without(row -> !left.contains(row.get(Field.JOB))))
                .with(GoesInto.mapped(
                        fewer.get(TableKind.JOBS),
                        earlierNames,
                        into -> Stream.of(into).filter(kept -> left.contains(kept.job()))));
    }
}
