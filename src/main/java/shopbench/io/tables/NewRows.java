package shopbench.io.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shopbench.model.Setup;

/** The rows that a user adds to a table, filled in so that the tables are still a shop, unless a guess would upset the plan. */
public final class NewRows {
    private NewRows() {}

    /** The cells that a new row must be given before it counts. None, in a table whose new rows are filled in. */
    public static List<Field> neededIn(TableKind kind) {
        return switch (kind) {
            case SHIFTS -> List.of(Field.MACHINE, Field.DAYS, Field.FROM, Field.TO);
            case DOWNTIME -> List.of(Field.MACHINE, Field.FROM, Field.TO);
            case PROGRESS -> List.of(Field.JOB, Field.STEP, Field.STATUS);
            default -> List.of();
        };
    }

    /** A row that fits in after the given one, or at the end if the index is -1. A new job copies that row's route. */
    public static TableEdit add(Tables tables, TableKind kind, int after) {
        Table table = tables.get(kind);
        int model = after < 0 ? table.rows().size() - 1 : after;
        Row added = switch (kind) {
            case JOBS -> table.rows().get(model).with(Field.JOB, unusedName(table, "Job "));
            case ROUTES, ROUTINGS ->
                model < 0
                        ? firstStep(tables, kind)
                        : nextStep(table, table.rows().get(model));
            case OPERATORS -> Row.of(kind, unusedName(table, "Operator "));
            case MACHINES -> Row.of(kind, unusedName(table, "Machine "));

            case SETUPS -> Row.of(kind, "*", unusedFamily(table), Setup.ANY_OTHER, "0");
            case SHIFTS, DOWNTIME, PROGRESS -> Row.of(kind);
            case SETTINGS, SCHEDULE, EXTRAS -> throw new IllegalArgumentException(kind + " has no rows to add");
        };
        List<Row> rows = new ArrayList<>(table.rows());
        rows.add(model + 1, added);
        Tables changed = tables.with(table.with(rows));
        return new TableEdit(
                kind == TableKind.JOBS
                        ? RepeatOrders.withRouteOf(changed, table.rows().get(model), added)
                        : changed);
    }

    /** Where all jobs follow routings, a step of one's own begins as an override, which changes nothing yet. */
    private static Row firstStep(Tables tables, TableKind kind) {
        if (kind == TableKind.ROUTINGS) {
            return Row.of(
                    kind, "Part 1", "10", tables.rows(TableKind.MACHINES).get(0).get(Field.MACHINE), "1");
        }
        Row step = new Routings(tables).rows().findFirst().orElseThrow();
        return StartedSteps.override(
                Row.of(TableKind.ROUTINGS, step::get),
                tables.rows(TableKind.JOBS).get(0).get(Field.JOB));
    }

    /** Ten after the row's step, or halfway to the next if that is sooner. */
    private static Row nextStep(Table routes, Row row) {
        BigDecimal step = new BigDecimal(row.get(Field.STEP));
        BigDecimal next = routes.rows().stream()
                .filter(other -> other.get(0).equals(row.get(0)))
                .map(other -> new BigDecimal(other.get(Field.STEP)))
                .filter(other -> other.compareTo(step) > 0)
                .reduce(step.add(BigDecimal.valueOf(20)), BigDecimal::min);
        return row.with(Field.AFTER, "")
                .with(Field.STEP, Numbers.write(step.add(next).multiply(new BigDecimal("0.5"))));
    }

    private static String unusedName(Table table, String stem) {
        Set<String> taken = table.rows().stream()
                .map(row -> row.get(0).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return IntStream.iterate(taken.size() + 1, number -> number + 1)
                .mapToObj(number -> stem + number)
                .filter(name -> !taken.contains(name.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow();
    }

    private static String unusedFamily(Table setups) {
        return setups.rows().isEmpty()
                ? Setup.ANY_OTHER
                : "Family " + (setups.rows().size() + 1);
    }
}
