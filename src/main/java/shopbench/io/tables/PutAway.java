package shopbench.io.tables;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import shopbench.model.Refusal;
import shopbench.model.Status;

/** Orders that are out of the plan, but stay in the tables with all that was reported of them. A note on their row says so. */
public final class PutAway {
    public static final String COLUMN = "Put away";

    private PutAway() {}

    public static Set<String> namesIn(Tables tables) {
        Table jobs = tables.get(TableKind.JOBS);
        return jobs.rows().stream()
                .filter(row -> jobs.noteOf(row, COLUMN).equals("yes"))
                .map(row -> row.get(Field.JOB))
                .collect(Collectors.toSet());
    }

    /** With those jobs put away too. */
    public static Tables marked(Tables tables, Set<String> names) {
        return noted(tables, names, "yes");
    }

    /** With those of the jobs back in the plan that are not finished. */
    public static Tables restored(Tables tables, Collection<String> jobs) {
        Set<String> away = namesIn(tables);
        Set<List<String>> done = tables.rows(TableKind.PROGRESS).stream()
                .filter(row -> ProgressRows.statusOf(row) == Status.DONE)
                .map(ProgressRows::keyOf)
                .collect(Collectors.toSet());
        Routings routings = new Routings(away.isEmpty() ? Tables.EMPTY : tables);
        return noted(
                tables,
                jobs.stream()
                        .filter(away::contains)
                        .filter(job -> routings.stepsOf(job).keySet().stream()
                                .anyMatch(step -> !done.contains(List.of(job, Numbers.write(step)))))
                        .collect(Collectors.toSet()),
                "");
    }

    private static Tables noted(Tables tables, Set<String> names, String note) {
        if (names.isEmpty()) {
            return tables;
        }
        Table jobs = tables.get(TableKind.JOBS).joinedWith(new Table(TableKind.JOBS, List.of(COLUMN), List.of()));
        int column = TableKind.JOBS.fields().size() + jobs.extras().indexOf(COLUMN);
        return tables.with(jobs.mapped(row -> names.contains(row.get(Field.JOB)) ? row.with(column, note) : row));
    }

    /** The tables that are planned. */
    public static Tables without(Tables tables) {
        Set<String> names = namesIn(tables);
        if (!names.isEmpty() && names.size() == tables.rows(TableKind.JOBS).size()) {
            throw new Refusal("That would put every order away, and a plan needs one. Add the new orders first.");
        }
        return names.isEmpty() ? tables : EventRows.leavingOut(tables, names);
    }
}
