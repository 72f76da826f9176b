package shopbench.io.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shopbench.io.tables.Field;
import shopbench.io.tables.Row;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.io.tables.Words;

/** Takes sheets of operations apart into jobs, routes and a schedule. */
final class OperationRows {
    /** Such as 10 or Op 10. */
    static final Pattern STEP = Pattern.compile("(?i)(?:o|op|operation|step|s)?[-_. ]?(\\d[\\d.,]*)");

    private static final Set<String> AS_ABOVE = Set.of("", "\"", "''", "-\"-", "\u3003", "\u201D");

    private final Map<String, Row> jobs = new LinkedHashMap<>();
    private final Map<String, Integer> stepsSoFar = new HashMap<>();
    private final List<Row> schedule = new ArrayList<>();
    private Table routes = Table.of(TableKind.ROUTES, List.of());
    private List<String> jobExtras = List.of();

    void addOperations(SheetCells cells) {
        int stepColumn = cells.reading().columnOf(Field.STEP);
        boolean numbered = cells.reading().cellsIn(stepColumn).anyMatch(cell -> !cell.isEmpty());
        List<Row> rows = new ArrayList<>();
        String above = "";
        for (Grid.Line line : cells.reading().body()) {
            // A job is often named on its first row only, or in a merged cell.
            String named = cells.name(line, Field.JOB);
            String job = AS_ABOVE.contains(named) ? above : named;
            above = job;
            String step = numbered
                    ? cells.rewrite(line, stepColumn, numberIn(line.get(stepColumn)), Field.Type.NUMBER)
                    : String.valueOf(stepsSoFar.merge(job, 1, Integer::sum));
            Function<Field, String> cell = field ->
                    field == Field.JOB ? job : field == Field.STEP ? step : cells.get(line, field, TableKind.ROUTES);
            Stream.of(Field.MACHINE, Field.DURATION)
                    .filter(field -> line.get(cells.reading().columnOf(field)).isEmpty())
                    .forEach(field -> cells.fault(line, field.title() + " is empty. Fill it in, or remove the row."));
            addJob(cells, line, job, List.of());
            rows.add(cells.row(line, TableKind.ROUTES, cell));
            Row booked = cells.row(line, TableKind.SCHEDULE, cell);
            if (!booked.get(Field.START).isEmpty() || !booked.get(Field.PINNED).isEmpty()) {
                schedule.add(booked);
            }
        }
        addSteps(new Table(TableKind.ROUTES, cells.extras(), rows));
    }

    private static String numberIn(String step) {
        Matcher number = STEP.matcher(step);
        return number.matches() ? number.group(1) : step;
    }

    void addSteps(Table steps) {
        routes = steps.rows().isEmpty() ? routes : routes.joinedWith(steps);
    }

    void addJobs(SheetCells cells) {
        jobExtras = cells.extras();
        List<Integer> kept = cells.reading().columnsFor(ColumnUse.KEPT);
        cells.reading()
                .body()
                .forEach(line -> addJob(
                        cells,
                        line,
                        cells.name(line, Field.JOB),
                        kept.stream().map(line::get).toList()));
    }

    void addJob(SheetCells cells, Grid.Line line, String name, List<String> notes) {
        Row job = jobs.getOrDefault(name, new Row(TableKind.JOBS, List.of(name), cells.placeOf(line)));
        List<Field> fields = TableKind.JOBS.fields();
        for (Field field : fields.subList(1, fields.size())) {
            String given = cells.get(line, field, TableKind.JOBS);
            if (job.get(field).isEmpty() && !given.isEmpty()) {
                job = job.with(field, given);
            } else if (!given.isEmpty() && !Words.isSameName(given, job.get(field))) {
                cells.fault(
                        line,
                        "job " + name + " has " + field.title() + " '" + given + "' here, but '" + job.get(field)
                                + "' on another row. Give it one value.");
            }
        }
        for (int index = 0; index < notes.size(); index++) {
            job = job.with(fields.size() + index, notes.get(index));
        }
        jobs.put(name, job);
    }

    boolean hasJob(String name) {
        return jobs.containsKey(name);
    }

    int jobCount() {
        return jobs.size();
    }

    /** Jobs without routes take those of the tables that they join. */
    Tables into(Tables tables) {
        Table kept = routes.rows().isEmpty()
                ? tables.get(TableKind.ROUTES).without(row -> !jobs.containsKey(row.get(Field.JOB)))
                : routes;
        return tables.with(new Table(TableKind.JOBS, jobExtras, List.copyOf(jobs.values())))
                .with(kept)
                .with(Table.of(TableKind.SCHEDULE, schedule));
    }
}
