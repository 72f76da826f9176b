package shopbench.io.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import shopbench.io.findings.Finding;
import shopbench.model.Booking;
import shopbench.model.Shop;
import shopbench.model.WorkRules;

/** Reads the rows of the tables' own schedule. */
record BookingBuilder(Cells cells, Roster roster, StepIndex steps, Shop shop, List<Finding> notes) {
    List<Booking> build(List<Row> rows, long now) {
        Map<Integer, Booking> bookings = new LinkedHashMap<>();
        for (Row row : rows) {
            int operation = steps.operationOf(row.get(Field.JOB), row.get(Field.STEP));
            if (operation != WorkRules.NONE && shop.progress().has(operation)) {
                continue;
            }
            long start = cells.ticks(row, Field.START).orElse(0L);
            boolean pinned =
                    row.has(Field.PINNED) || (start < now && shop.progress().isEmpty());
            List<Integer> machines = roster.machinesNamed(row.get(Field.MACHINE));
            int machine = machines.size() == 1 ? machines.get(0) : WorkRules.NONE;
            Booking.Firmness firmness = pinned ? Booking.Firmness.PINNED : Booking.Firmness.HELD;
            if (operation == WorkRules.NONE) {
                cells.fault(
                        row,
                        "job " + row.get(Field.JOB) + " has no step " + row.get(Field.STEP)
                                + ". Remove it from the schedule.");
            } else if (!row.has(Field.START)) {
                cells.fault(row, "it is pinned, but has no Start. Give one, or clear Pinned.");
            } else if (start < 0) {
                cells.fault(
                        row,
                        "it starts at " + row.get(Field.START)
                                + ", before the plan does. Set the plan's Start earlier.");
            } else if (pinned && machine < 0) {
                cells.fault(
                        row,
                        "it is pinned or has started, but on which of " + Words.quote(row.get(Field.MACHINE))
                                + "? Name the machine under Planned machine, or give each machine a row, and Start on one of them.");
            } else if (bookings.put(
                            operation,
                            new Booking(
                                    operation, machine, start, firmness, roster.operatorNamed(row.get(Field.OPERATOR))))
                    != null) {
                cells.fault(
                        row,
                        shop.describe(operation)
                                + " has a Start on two of its machines. Keep it on the one that does the work.");
            }
        }
        rows.stream()
                .filter(row -> row.has(Field.OPERATOR) && !mayAttend(row))
                .findFirst()
                .ifPresent(row -> notes.add(Finding.warning(row.get(Field.OPERATOR)
                                + " is planned, but is not among those who may attend that step, and was replaced.")
                        .at(cells.placeOf(row))));
        return List.copyOf(bookings.values());
    }

    private boolean mayAttend(Row row) {
        int operation = steps.operationOf(row.get(Field.JOB), row.get(Field.STEP));
        return operation == WorkRules.NONE
                || shop.progress().has(operation)
                || shop.operation(operation).alternatives().stream()
                        .anyMatch(option -> option.operators().contains(roster.operatorNamed(row.get(Field.OPERATOR))));
    }
}
