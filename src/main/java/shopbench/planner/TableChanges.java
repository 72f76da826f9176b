package shopbench.planner;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.findings.Place;
import shopbench.io.tables.PutAway;
import shopbench.io.tables.Routings;
import shopbench.io.tables.Row;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Counts;

/** What differs between two states of the tables, in words. */
final class TableChanges {
    private final Tables before;
    private final Tables after;
    private final Map<String, Row> oldJobs;
    private final Map<String, Row> newJobs;
    private final Routings oldSteps;
    private final Routings newSteps;

    TableChanges(Tables before, Tables after) {
        this.before = before;
        this.after = after;
        oldJobs = before.jobsByName();
        newJobs = after.jobsByName();
        oldSteps = new Routings(before);
        newSteps = new Routings(after);
    }

    /** Such as "Due 2027-03-04 → 2027-03-05", for a job that both have. */
    List<String> ofJob(String job) {
        List<String> changes = new ArrayList<>(
                between(Objects.requireNonNull(oldJobs.get(job)), Objects.requireNonNull(newJobs.get(job))));
        Map<BigDecimal, List<Row>> was = oldSteps.stepsOf(job);
        Map<BigDecimal, List<Row>> is = newSteps.stepsOf(job);
        for (BigDecimal step : new TreeSet<>(
                Stream.concat(was.keySet().stream(), is.keySet().stream()).toList())) {
            List<Row> earlier = was.getOrDefault(step, List.of());
            List<Row> later = is.getOrDefault(step, List.of());
            List<String> details = earlier.isEmpty()
                    ? List.of("is new")
                    : later.isEmpty() ? List.of("is gone") : between(asOne(earlier), asOne(later));
            details.forEach(detail -> changes.add("step " + step.toPlainString() + " " + detail));
        }
        return changes;
    }

    /** A step's rows, with the cells that differ between its machines side by side. */
    private static Row asOne(List<Row> rows) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        return new Row(
                rows.get(0).kind(),
                IntStream.range(0, width)
                        .mapToObj(column -> rows.stream()
                                .map(row -> row.get(column))
                                .distinct()
                                .collect(Collectors.joining("|")))
                        .toList(),
                Place.NOWHERE);
    }

    private List<String> between(Row earlier, Row later) {
        Stream<List<String>> fields = (later.kind() == TableKind.JOBS
                        ? TableKind.JOBS.fields()
                        : TableKind.stepFields())
                .stream().map(field -> List.of(field.title(), earlier.get(field), later.get(field)));
        Table table = after.get(later.kind());
        Stream<List<String>> notes = table.extras().stream()
                .filter(header -> !header.equals(PutAway.COLUMN))
                .map(header -> List.of(
                        header, before.get(earlier.kind()).noteOf(earlier, header), table.noteOf(later, header)));
        return Stream.concat(fields, notes)
                .filter(cells -> !cells.get(1).equals(cells.get(2)))
                .map(cells -> cells.get(0) + " " + shown(cells.get(1)) + " → " + shown(cells.get(2)))
                .toList();
    }

    private static String shown(String cell) {
        return cell.isEmpty() ? "none" : cell;
    }

    /** Such as "Shifts: 2 rows are new or changed", for the tables that are not about single jobs. */
    List<String> ofOtherTables() {
        return Stream.of(
                        TableKind.ROUTINGS,
                        TableKind.MACHINES,
                        TableKind.OPERATORS,
                        TableKind.SHIFTS,
                        TableKind.DOWNTIME,
                        TableKind.SETUPS,
                        TableKind.PROGRESS)
                .flatMap(kind -> {
                    long fresh = countOnlyIn(after, before, kind);
                    long gone = countOnlyIn(before, after, kind) - fresh;
                    return Stream.of(
                                    fresh > 0 ? Counts.of(fresh, "row") + " new or changed" : "",
                                    gone > 0 ? Counts.of(gone, "row") + " fewer" : "")
                            .filter(text -> !text.isEmpty())
                            .map(text -> kind.title() + ": " + text + ".");
                })
                .toList();
    }

    private static long countOnlyIn(Tables one, Tables other, TableKind kind) {
        Set<List<String>> known = other.rows(kind).stream().map(Row::cells).collect(Collectors.toSet());
        return one.rows(kind).stream()
                .filter(row -> !known.contains(row.cells()))
                .count();
    }
}
