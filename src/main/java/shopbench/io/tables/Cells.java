package shopbench.io.tables;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shopbench.model.TimeScale;

/** Reads the cells of some tables as times and numbers, and notes what is wrong under the row's place. */
final class Cells {
    private final Tables tables;
    private final Faults faults;
    private final ShopClock clock;
    private final Map<String, BigDecimal> quantities = new HashMap<>();

    /** Goes through all times once, so that the tick is settled before the first is asked for. */
    Cells(Tables tables, ShopClock clock, Faults faults) {
        this.tables = tables;
        this.clock = clock;
        this.faults = faults;
        tables.rows(TableKind.JOBS).stream()
                .filter(row -> !row.get(Field.QUANTITY).isEmpty())
                .forEach(row -> quantities.put(row.get(Field.JOB), new BigDecimal(row.get(Field.QUANTITY))));
        for (Table table : tables.byKind().values()) {
            for (Field field : table.kind().fields()) {
                if (field.typeIn(table.kind()) == Field.Type.DURATION
                        || field.typeIn(table.kind()) == Field.Type.MOMENT) {
                    table.rows().stream()
                            .filter(row -> !row.get(field).isEmpty())
                            .forEach(row -> admit(row, field));
                }
            }
        }
        tables.settingRow(ShopSetting.NOW).ifPresent(row -> admit(row, Field.VALUE));
    }

    private BigDecimal admit(Row row, Field field) {
        return field == Field.DURATION
                ? clock.admit(Span.read(row.get(field))
                        .times(
                                row.kind() == TableKind.ROUTES
                                        ? quantities.getOrDefault(row.get(Field.JOB), BigDecimal.ONE)
                                        : BigDecimal.ONE))
                : clock.admit(row.get(field), field == Field.DUE || field == Field.TO);
    }

    /** Nothing, if the cell is empty or at fault. A duration in a route is for the job's whole quantity. */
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
        faults.add(() -> placeOf(row), message);
    }

    String placeOf(Row row) {
        return tables.get(row.kind()).placeOf(row);
    }

    TimeScale scale() {
        return clock.scale();
    }
}
