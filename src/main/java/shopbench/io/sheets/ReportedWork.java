package shopbench.io.sheets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.cells.Grid;
import shopbench.io.findings.Answer;
import shopbench.io.findings.Finding;
import shopbench.io.tables.Field;
import shopbench.io.tables.ProgressRows;
import shopbench.io.tables.Row;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.io.tables.Words;
import shopbench.model.Counts;
import shopbench.model.Status;

/**
 * What the sheets of operations and of jobs say of progress. Steps that have started or are done become rows of Progress. What is
 * cancelled is left out, and so are finished orders that the shop does not know yet, which may have no routing any more.
 */
final class ReportedWork {
    private final Set<String> known;
    private final List<Row> reports = new ArrayList<>();
    private final Set<List<String>> steps = new HashSet<>();
    private final Set<String> jobs = new HashSet<>();
    private final List<Finding> leftOut = new ArrayList<>();
    private final List<Finding> kept = new ArrayList<>();

    /** @param known the jobs of the shop that the sheets update */
    ReportedWork(Set<String> known) {
        this.known = known;
    }

    void addStep(SheetCells cells, Grid.Line line, Function<Field, String> cell) {
        if (TableKind.progressFields().stream().noneMatch(cells::has)) {
            return;
        }
        String word = cell.apply(Field.STATUS);
        Row report = cells.row(line, TableKind.PROGRESS, field -> switch (field) {
            case STATUS ->
                ProgressRows.statusNamed(word)
                        .filter(status -> status != Status.PLANNED)
                        .map(Status::id)
                        .orElse("");
            case MACHINE ->
                Stream.of(Field.ACTUAL_MACHINE, Field.PLANNED_MACHINE, Field.MACHINE)
                        .map(cell)
                        .filter(name -> !name.isEmpty())
                        .findFirst()
                        .orElse("");
            case OPERATOR -> cell.apply(Field.PLANNED_OPERATOR);
            default -> cell.apply(field);
        });
        if (ProgressRows.isCancelled(word)) {
            steps.add(ProgressRows.keyOf(report));
            leftOut.add(noteOn(cells, line));
        } else if (ProgressRows.statusOf(report.with(Field.REMAINING, "")) != Status.PLANNED) {
            // Remaining alone says nothing here, since lists give it for open work too.

            reports.add(report);
            if (report.has(Field.STATUS)) {
                kept.add(noteOn(cells, line));
            }
        }
    }

    void addJob(SheetCells cells, Grid.Line line, String name) {
        String word = cells.name(line, Field.STATUS);
        boolean done = ProgressRows.statusNamed(word).equals(Optional.of(Status.DONE));
        if (done && known.contains(name)) {
            reports.add(new Row(TableKind.PROGRESS, List.of(name, "", Status.DONE.id()), cells.placeOf(line)));
        } else if (done || ProgressRows.isCancelled(word)) {
            jobs.add(name);
            leftOut.add(noteOn(cells, line));
        }
    }

    private static Finding noteOn(SheetCells cells, Grid.Line line) {
        Reading reading = cells.reading();
        return Finding.note(Words.quote(cells.name(line, Field.STATUS)))
                .at(cells.placeOf(line))
                .offering(List.of(Answer.mapping(
                        "planning that work too",
                        reading.nameOf(reading.columnOf(Field.STATUS)),
                        ColumnUse.KEPT.label())));
    }

    List<Finding> findings() {
        return Stream.concat(summary(leftOut, "left out"), summary(kept, "read as progress, and not planned again"))
                .toList();
    }

    private static Stream<Finding> summary(List<Finding> rows, String fate) {
        return rows.stream()
                .limit(1)
                .map(first -> Finding.note(Counts.of(rows.size(), "row") + " with a status such as " + first.text()
                                + (rows.size() == 1 ? " is " : " are ") + fate + ".")
                        .at(first.place())
                        .offering(first.answers()));
    }

    /** The tables with these reports behind their own, and without what is left out. */
    Tables into(Tables tables) {
        return removedFrom(tables.with(tables.get(TableKind.PROGRESS).plus(reports)));
    }

    /** Nothing waits for what has gone, and a job goes with its last step. */
    private Tables removedFrom(Tables tables) {
        if (steps.isEmpty() && jobs.isEmpty()) {
            return tables;
        }
        Table open = tables.get(TableKind.ROUTES)
                .without(row -> steps.contains(ProgressRows.keyOf(row)))
                .mapped(row -> withoutWaitingFor(steps, row));
        Set<String> gone = steps.stream().map(step -> step.get(0)).collect(Collectors.toCollection(HashSet::new));
        open.rows().forEach(row -> gone.remove(row.get(Field.JOB)));
        gone.addAll(jobs);
        Tables fewer = tables.with(open)
                .with(tables.get(TableKind.SCHEDULE)
                        .without(row -> steps.contains(ProgressRows.keyOf(row)) || gone.contains(row.get(Field.JOB))));
        return TableEdit.withoutJobs(fewer, gone);
    }

    private static Row withoutWaitingFor(Set<List<String>> finished, Row step) {
        String rest = Stream.of(step.get(Field.AFTER).split("\\|"))
                .filter(earlier -> !finished.contains(List.of(step.get(Field.JOB), earlier)))
                .collect(Collectors.joining("|"));
        return step.has(Field.AFTER) ? step.with(Field.AFTER, rest.isEmpty() ? "none" : rest) : step;
    }
}
