package shopbench.io.tables;

import java.util.function.Supplier;
import java.util.stream.Stream;
import shopbench.model.Refusal;

/** Where in the user's tables each operation was written, for refusals that come from the shop's own rules. */
public record Origins(Tables tables) {
    /** Does the work, and gives any operation that it refuses its sheet and row. */
    public <T> T placing(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            StepIndex steps = new StepIndex(tables);
            throw refusal.placedBy(operation -> placeOf(steps.firstRowOf(operation)));
        }
    }

    /** Of an operation's alternatives, the row with its start is the one to look at. */
    private String placeOf(Row route) {
        Row row = tables.rows(TableKind.SCHEDULE).stream()
                .filter(booked -> !booked.origin().isEmpty()
                        && Stream.of(Field.JOB, Field.STEP)
                                .allMatch(field -> booked.get(field).equals(route.get(field))))
                .findFirst()
                .orElse(route);
        return tables.get(row.kind()).placeOf(row);
    }
}
