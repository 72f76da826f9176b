package shopbench.io.tables;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import shopbench.model.Refusal;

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
        if (names.isEmpty()) {
            return tables;
        }
        Table jobs = tables.get(TableKind.JOBS).joinedWith(new Table(TableKind.JOBS, List.of(COLUMN), List.of()));
        int column = TableKind.JOBS.fields().size() + jobs.extras().indexOf(COLUMN);
        return tables.with(jobs.mapped(row -> names.contains(row.get(Field.JOB)) ? row.with(column, "yes") : row));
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
