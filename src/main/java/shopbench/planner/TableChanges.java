package shopbench.planner;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.findings.Place;
import shopbench.io.sheets.ReadingNotes;
import shopbench.io.tables.Field;
import shopbench.io.tables.PutAway;
import shopbench.io.tables.Routings;
import shopbench.io.tables.Row;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;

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

    /** Nothing, unless an order that stays has lost a step. */
    Optional<String> onLostSteps() {
        List<String> lost = newJobs.keySet().stream()
                .flatMap(job -> oldSteps.stepsOf(job).keySet().stream()
                        .filter(step -> !newSteps.stepsOf(job).containsKey(step))
                        .map(step -> job + " step " + step.toPlainString()))
                .toList();
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of("The list gives whole routes, so the steps that it lacks are no longer planned: "
                        + ReadingNotes.some(lost) + ".");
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
        Stream<List<String>> fields = (earlier.kind() == later.kind()
                        ? later.kind().fields()
                        : TableKind.stepFields())
                .stream()
                        // A started step that is kept from an edit of its routing has its After written out.
                        .filter(field -> field != Field.AFTER || earlier.kind() == later.kind())
                        .filter(field -> field != Field.QUANTITY
                                || later.kind() != TableKind.JOBS
                                || !(earlier.get(field).matches("1?")
                                        && later.get(field).matches("1?")))
                        .map(field -> List.of(field.title(), earlier.get(field), later.get(field)));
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

    /** A line for each row that is new, changed or gone in the tables that are not about single jobs. */
    List<String> ofOtherTables() {
        List<String> lines = new ArrayList<>();
        for (TableKind kind : List.of(
                TableKind.PROGRESS,
                TableKind.ROUTINGS,
                TableKind.MACHINES,
                TableKind.OPERATORS,
                TableKind.SHIFTS,
                TableKind.DOWNTIME,
                TableKind.SETUPS)) {
            List<Row> fresh = onlyIn(after, before, kind);
            List<Row> gone = onlyIn(before, after, kind);
            for (Row row : fresh) {
                Optional<Row> was = gone.stream()
                        .filter(old -> nameOf(old).equals(nameOf(row)))
                        .findFirst();
                was.ifPresent(gone::remove);
                lines.add(kind.title() + ", " + nameOf(row) + ": "
                        + was.filter(old -> kind != TableKind.PROGRESS)
                                .map(old -> String.join("; ", between(old, row)))
                                .orElseGet(() -> describe(row)));
            }
            gone.forEach(row -> lines.add(kind.title() + ", " + nameOf(row) + ": no longer " + describe(row)));
        }
        return lines;
    }

    private static String nameOf(Row row) {
        return row.get(0) + (row.has(Field.STEP) ? " step " + row.get(Field.STEP) : "");
    }

    private static String describe(Row row) {
        String cells = row.kind().fields().stream()
                .skip(1)
                .filter(field -> field != Field.STEP && row.has(field))
                .map(field -> (field == Field.STATUS ? "" : field.title() + " ") + row.get(field))
                .collect(Collectors.joining(", "));
        return cells.isEmpty() ? "listed" : cells;
    }

    private static List<Row> onlyIn(Tables one, Tables other, TableKind kind) {
        Set<List<String>> known = other.rows(kind).stream().map(Row::cells).collect(Collectors.toSet());
        return one.rows(kind).stream()
                .filter(row -> !known.contains(row.cells()))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
