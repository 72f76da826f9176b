package shopbench.io.tables;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rush orders and breakdowns that came up while a plan was running. Their rows name the event in a column of their own, so
 * that a scenario from before it can leave them out and stay as it was issued.
 */
public final class EventRows {
    public static final String COLUMN = "Event";

    private EventRows() {}

    /** With one more job or downtime, which belongs to that event. */
    public static Tables add(Tables tables, Row row, String event) {
        Table one = new Table(
                row.kind(),
                List.of(COLUMN),
                List.of(row.with(row.kind().fields().size(), event)));
        return tables.with(tables.get(row.kind()).joinedWith(one));
    }

    public static Set<String> namesIn(Tables tables) {
        return Stream.of(TableKind.JOBS, TableKind.DOWNTIME)
                .map(tables::get)
                .flatMap(table -> table.rows().stream().map(row -> eventOf(table, row)))
                .filter(event -> !event.isEmpty())
                .collect(Collectors.toSet());
    }

    /** The tables as they would be had those events not happened. */
    public static Tables without(Tables tables, Set<String> events) {
        if (events.isEmpty()) {
            return tables;
        }
        Table jobs = tables.get(TableKind.JOBS);
        Table downtime = tables.get(TableKind.DOWNTIME);
        Set<String> unknown = jobs.rows().stream()
                .filter(row -> events.contains(eventOf(jobs, row)))
                .map(row -> row.get(Field.JOB))
                .collect(Collectors.toSet());
        return leavingOut(tables.with(downtime.without(row -> events.contains(eventOf(downtime, row)))), unknown);
    }

    /** Without any trace of those jobs. */
    static Tables leavingOut(Tables tables, Set<String> jobs) {
        Tables fewer = TableEdit.withoutJobs(tables, jobs);
        for (TableKind kind : List.of(TableKind.SCHEDULE, TableKind.PROGRESS)) {
            fewer = fewer.with(tables.get(kind).without(row -> jobs.contains(row.get(Field.JOB))));
        }
        return fewer;
    }

    private static String eventOf(Table table, Row row) {
        return table.noteOf(row, COLUMN);
    }
}
