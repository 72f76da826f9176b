package shopbench.io.sheets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.cells.Grid;
import shopbench.io.findings.Answer;
import shopbench.io.findings.Finding;
import shopbench.io.findings.Place;
import shopbench.io.tables.Field;
import shopbench.io.tables.Row;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.io.tables.Words;
import shopbench.model.Counts;

/** The steps and orders that a Status column calls finished or cancelled. They are not planned again. */
public final class FinishedWork {
    private static final Pattern FINISHED = Pattern.compile(
            "complete|completed|done|finished|closed|shipped|delivered|cancell?ed|erledigt|fertig|abgeschlossen|storniert"
                    + "|terminee?|clos|annulee?|(terminad|completad|finalizad|cerrad|cancelad|concluid)[oa]|completat[oa]|\u5DF2?\u5B8C\u6210");

    private final Set<Place> rows = new LinkedHashSet<>();
    private final Set<String> jobs = new HashSet<>();
    private final List<Finding> findings = new ArrayList<>();

    public static boolean isFinished(String status) {
        return FINISHED.matcher(Words.key(status)).matches();
    }

    void add(SheetCells cells) {
        Reading reading = cells.reading();
        int column = reading.columnOf(ColumnUse.STATUS);
        List<Grid.Line> finished = column < 0
                ? List.of()
                : reading.body().stream()
                        .filter(line -> isFinished(line.get(column)))
                        .toList();
        for (Grid.Line line : finished) {
            if (reading.role() == SheetRole.JOBS) {
                jobs.add(cells.job(line));
            } else {
                rows.add(cells.placeOf(line));
            }
        }
        finished.stream()
                .limit(1)
                .forEach(first -> findings.add(Finding.note(Counts.of(finished.size(), "row")
                                + " with a status such as " + Words.quote(first.get(column))
                                + (finished.size() == 1 ? " is" : " are") + " not planned again.")
                        .at(cells.placeOf(first))
                        .offering(List.of(Answer.mapping(
                                "planning finished work too", reading.nameOf(column), ColumnUse.KEPT.label())))));
    }

    List<Finding> findings() {
        return findings;
    }

    /** Nothing waits for what has gone, and a job goes with its last step. */
    Tables removedFrom(Tables tables) {
        if (rows.isEmpty() && jobs.isEmpty()) {
            return tables;
        }
        Set<List<String>> steps = tables.rows(TableKind.ROUTES).stream()
                .filter(row -> rows.contains(row.origin()))
                .map(FinishedWork::stepOf)
                .collect(Collectors.toSet());
        Table open = tables.get(TableKind.ROUTES)
                .without(row -> steps.contains(stepOf(row)))
                .mapped(row -> withoutWaitingFor(steps, row));
        Set<String> gone = steps.stream().map(step -> step.get(0)).collect(Collectors.toCollection(HashSet::new));
        open.rows().forEach(row -> gone.remove(row.get(Field.JOB)));
        gone.addAll(jobs);
        Tables fewer = tables.with(open)
                .with(tables.get(TableKind.SCHEDULE)
                        .without(row -> steps.contains(stepOf(row)) || gone.contains(row.get(Field.JOB))));
        return TableEdit.withoutJobs(fewer, gone);
    }

    private static List<String> stepOf(Row row) {
        return List.of(row.get(Field.JOB), row.get(Field.STEP));
    }

    private static Row withoutWaitingFor(Set<List<String>> finished, Row step) {
        String rest = Stream.of(step.get(Field.AFTER).split("\\|"))
                .filter(earlier -> !finished.contains(List.of(step.get(Field.JOB), earlier)))
                .collect(Collectors.joining("|"));
        return step.has(Field.AFTER) ? step.with(Field.AFTER, rest.isEmpty() ? "none" : rest) : step;
    }
}
