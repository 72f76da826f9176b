package shopbench.io.tables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shopbench.io.findings.Faults;
import shopbench.io.findings.Place;
import shopbench.model.TimeScale;

/** Reads the cells of some tables as times and numbers, and notes what is wrong under the row's place. */
final class Cells {
    private final Tables tables;
    private final Faults faults;
    private final ShopClock clock;

    /** Goes through all times once, so that the tick is settled before the first is asked for. */
    Cells(Tables tables, Routings routings, ShopClock clock, Faults faults) {
        this.tables = tables;
        this.clock = clock;
        this.faults = faults;
        for (Row job : tables.rows(TableKind.JOBS)) {
            routings.stepsOf(job.get(Field.JOB)).values().stream()
                    .flatMap(List::stream)
                    .filter(step -> step.has(Field.DURATION))
                    .forEach(step -> admitRun(step, job));
        }
        for (Table table : tables.byKind().values()) {
            for (Field field : table.kind().fields()) {
                boolean perPiece = field == Field.DURATION && table.kind() != TableKind.SETUPS;
                if (!perPiece
                        && (field.typeIn(table.kind()) == Field.Type.DURATION
                                || field.typeIn(table.kind()) == Field.Type.MOMENT)) {
                    table.rows().stream()
                            .filter(row -> !row.get(field).isEmpty())
                            .forEach(row -> admit(row, field));
                }
            }
        }
        Map<String, Row> jobs = tables.get(TableKind.PROGRESS).uses(Field.PIECES_DONE) ? tables.jobsByName() : Map.of();
        for (Row report : tables.rows(TableKind.PROGRESS)) {
            Row job = jobs.get(report.get(Field.JOB));
            if (job != null && report.has(Field.PIECES_DONE) && report.has(Field.STEP)) {
                routings
                        .stepsOf(job.get(Field.JOB))
                        .getOrDefault(new BigDecimal(report.get(Field.STEP)), List.of())
                        .stream()
                        .filter(step -> step.has(Field.DURATION))
                        .forEach(step -> admitRun(ProgressRows.forThePiecesLeft(step, job, report), job));
            }
        }
        tables.settingRow(ShopSetting.NOW).ifPresent(row -> admit(row, Field.VALUE));
    }

    private BigDecimal admit(Row row, Field field) {
        return field.typeIn(row.kind()) == Field.Type.DURATION
                ? clock.admit(Span.read(row.get(field)))
                : clock.admit(row.get(field), field == Field.DUE || field == Field.TO || field == Field.ACTUAL_END);
    }

    /** The step's own, or else the job's, or else 1. */
    static BigDecimal quantityOf(Row step, Row job) {
        String quantity = step.getOr(Field.QUANTITY, job);
        return quantity.isEmpty() ? BigDecimal.ONE : new BigDecimal(quantity);
    }

    /** A step's Duration is for each piece, or for each batch begun. */
    private BigDecimal admitRun(Row step, Row job) {
        BigDecimal pieces = quantityOf(step, job);
        boolean batches =
                step.has(Field.BATCH_SIZE) && !step.get(Field.BATCH_SIZE).equals("0");
        return clock.admit(Span.read(step.get(Field.DURATION))
                .times(
                        batches
                                ? pieces.divide(new BigDecimal(step.get(Field.BATCH_SIZE)), 0, RoundingMode.CEILING)
                                : pieces));
    }

    /** The step's Duration for all the pieces of that job; 0 if it is empty or at fault. */
    long runOf(Row step, Row job) {
        return step.has(Field.DURATION)
                ? attempt(step, () -> clock.ticks(admitRun(step, job))).orElse(0L)
                : 0;
    }

    /** Nothing, if the cell is empty or at fault. */
    Optional<Long> ticks(Row row, Field field) {
        return row.get(field).isEmpty() ? Optional.empty() : attempt(row, () -> clock.ticks(admit(row, field)));
    }

    /** Whether all those cells are filled. Those that are not are faults. */
    boolean require(Row row, Field... fields) {
        List<Field> empty =
                Stream.of(fields).filter(field -> row.get(field).isEmpty()).toList();
        empty.forEach(field -> fault(row, field.title() + " is empty. Fill it in, or remove the row."));
        return empty.isEmpty();
    }

    <T> Optional<T> attempt(Row row, Supplier<T> reading) {
        return faults.attempt(() -> placeOf(row), reading);
    }

    void fault(Row row, String message) {
        faults.add(placeOf(row), message);
    }

    Place placeOf(Row row) {
        return tables.get(row.kind()).placeOf(row);
    }

    TimeScale scale() {
        return clock.scale();
    }
}
