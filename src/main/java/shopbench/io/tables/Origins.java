package shopbench.io.tables;

import java.util.function.Supplier;
import shopbench.model.Refusal;

/** Where in the user's tables each operation was written, for refusals that come from the shop's own rules. */
public record Origins(Tables tables) {
    /** Does the work, and gives any operation that it refuses its sheet and row. */
    public <T> T placing(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            StepIndex steps = new StepIndex(tables);
            throw refusal.placedBy(operation -> placeOf(steps.jobOf(operation), steps.firstRowOf(operation)));
        }
    }

    /** Of an operation's alternatives, the row with its start is the one to look at. */
    private String placeOf(String job, Row route) {
        Row row = tables.rows(TableKind.SCHEDULE).stream()
                .filter(booked -> !booked.origin().isEmpty()
                        && booked.get(Field.JOB).equals(job)
                        && booked.get(Field.STEP).equals(route.get(Field.STEP)))
                .findFirst()
                .orElse(route);
        return tables.get(row.kind()).placeOf(row);
    }
}
