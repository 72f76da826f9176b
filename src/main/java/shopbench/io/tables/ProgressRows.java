package shopbench.io.tables;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shopbench.model.Status;

/** The rows of the Progress table: what their words mean, and how a newer report joins an older. */
public final class ProgressRows {
    private static final Pattern DONE = Pattern.compile(
            "complete|completed|done|finished|closed|shipped|delivered|erledigt|fertig|abgeschlossen"
                    + "|terminee?|clos|(terminad|completad|finalizad|cerrad|concluid)[oa]|completat[oa]|\u5DF2?\u5B8C\u6210");
    private static final Pattern STARTED = Pattern.compile(
            "started|running|inprogress|inprocess|inwork|wip|partial|begonnen|inarbeit|encours|commencee?|encurso|enproceso|iniciad[oa]");
    private static final Pattern NOT_STARTED = Pattern.compile(
            "|open|planned|notstarted|released|waiting|queued|ready|pending|offen|geplant|ouverte?|abiert[oa]");
    private static final Pattern CANCELLED = Pattern.compile("cancell?ed|storniert|annulee?|cancelad[oa]");

    private ProgressRows() {}

    /** Nothing, if the word is not known. */
    public static Optional<Status> statusNamed(String word) {
        String key = Words.key(word);
        return DONE.matcher(key).matches()
                ? Optional.of(Status.DONE)
                : STARTED.matcher(key).matches()
                        ? Optional.of(Status.STARTED)
                        : Optional.of(Status.PLANNED)
                                .filter(status -> NOT_STARTED.matcher(key).matches());
    }

    public static boolean isCancelled(String word) {
        return CANCELLED.matcher(Words.key(word)).matches();
    }

    /** By its Status, or else by its other cells. */
    public static Status statusOf(Row report) {
        return statusNamed(report.get(Field.STATUS))
                .filter(status -> status != Status.PLANNED)
                .orElse(
                        report.has(Field.ACTUAL_END)
                                ? Status.DONE
                                : (report.has(Field.ACTUAL_START) || report.has(Field.REMAINING) || hasPieces(report))
                                        ? Status.STARTED
                                        : Status.PLANNED);
    }

    static boolean hasPieces(Row report) {
        return !report.get(Field.PIECES_DONE).matches("0?");
    }

    /** Its job and step. */
    public static List<String> keyOf(Row report) {
        return List.of(report.get(Field.JOB), report.get(Field.STEP));
    }

    /** The steps that have a report, each as by {@link #keyOf}. */
    public static Set<List<String>> stepsIn(Tables tables) {
        return tables.rows(TableKind.PROGRESS).stream().map(ProgressRows::keyOf).collect(Collectors.toSet());
    }

    /** The jobs that have a report. */
    public static Set<String> jobsIn(Tables tables) {
        return tables.rows(TableKind.PROGRESS).stream()
                .map(row -> row.get(Field.JOB))
                .collect(Collectors.toSet());
    }

    /** What the newer report leaves empty stays, except that new pieces outdate the old Remaining, and the end the old pieces. Done work stays done. */
    public static Row joined(Row older, Row newer) {
        if (statusOf(newer).compareTo(statusOf(older)) < 0) {
            return older;
        }
        boolean morePieces =
                newer.has(Field.PIECES_DONE) && !newer.get(Field.PIECES_DONE).equals(older.get(Field.PIECES_DONE));
        Row kept = statusOf(newer).compareTo(statusOf(older)) > 0
                ? older.with(Field.PIECES_DONE, "")
                : morePieces ? older.with(Field.REMAINING, "") : older;
        return new Row(
                        older.kind(),
                        IntStream.range(
                                        0,
                                        Math.max(
                                                older.cells().size(),
                                                newer.cells().size()))
                                .mapToObj(column -> (newer.get(column).isEmpty() ? kept : newer).get(column))
                                .toList(),
                        newer.origin())
                .with(
                        Field.STATUS,
                        newer.has(Field.STATUS)
                                ? newer.get(Field.STATUS)
                                : statusOf(newer) == Status.DONE ? Status.DONE.id() : "");
    }

    /** The tables with those rows in place of any for the same steps. A row of work that has not started only takes the old one away. */
    public static Tables replacing(Tables tables, List<Row> reports) {
        Map<List<String>, Row> rows = new LinkedHashMap<>();
        tables.rows(TableKind.PROGRESS).forEach(row -> rows.put(keyOf(row), row));
        for (Row report : reports) {
            if (statusOf(report) == Status.PLANNED) {
                rows.remove(keyOf(report));
            } else {
                rows.put(keyOf(report), report);
            }
        }
        return tables.with(tables.get(TableKind.PROGRESS).with(List.copyOf(rows.values())));
    }

    /** The step's row, with the pieces that are not done as its Quantity. */
    static Row forThePiecesLeft(Row step, Row job, Row report) {
        return step.with(
                Field.QUANTITY,
                Numbers.write(Cells.quantityOf(step, job)
                        .subtract(new BigDecimal(report.get(Field.PIECES_DONE)))
                        .max(BigDecimal.ZERO)));
    }
}
