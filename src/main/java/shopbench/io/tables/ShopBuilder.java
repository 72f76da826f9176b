package shopbench.io.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import shopbench.model.Booking;
import shopbench.model.Job;
import shopbench.model.Keyword;
import shopbench.model.Machine;
import shopbench.model.Objective;
import shopbench.model.Refusal;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;
import shopbench.model.WorkRules;

/**
 * Makes the shop that some tables describe.
 *
 * @param tables the data as accepted, with the settings and machines that were implied written out
 * @param shop with no pins and no present
 * @param bookings the tables' schedule, whole or in part
 * @param notes what was assumed
 */
public record ShopBuilder(
        Tables tables,
        Shop shop,
        long now,
        List<Booking> bookings,
        Objective objective,
        List<String> notes,
        Origins origins) {
    public static final String NEEDS_A_START =
            "The tables have dates or shifts, but do not say when the plan starts. Give Start in the Settings table, or --start 2027-03-01.";

    /** All that is wrong comes in one refusal, a line for each fault. */
    public static ShopBuilder build(Tables given) {
        return build(given, List.of());
    }

    /** With ticks no longer than those of the earlier scales in the same unit, so that their times stay exact. */
    public static ShopBuilder build(Tables given, List<TimeScale> earlier) {
        List<String> notes = new ArrayList<>();
        Tables tables = TimeSettings.completed(given, notes);
        Faults faults = new Faults();
        ShopClock clock = TimeSettings.clockOf(tables);
        earlier.stream()
                .filter(scale -> scale.unit() == clock.scale().unit())
                .forEach(scale -> clock.admit(Span.of(1, scale)));
        Cells cells = new Cells(tables, clock, faults);
        Names machineNames = machineNames(tables);
        Names families = new Names("family");
        tables.rows(TableKind.JOBS).forEach(row -> families.add(row.get(Field.FAMILY)));
        List<Machine> machines = new MachineBuilder(tables, cells, machineNames, families).build();
        List<Job> jobs = new JobBuilder(tables, cells, machineNames, machines, notes).build(families);
        faults.throwIfAny();
        String kind = tables.setting(ShopSetting.SHOP);
        Origins origins = new Origins(tables);
        Shop shop = origins.placing(() -> new Shop(
                tables.setting(ShopSetting.NAME),
                kind.isEmpty() ? ShopKind.JOB : Keyword.parse(ShopKind.class, "the shop", kind),
                jobs,
                machines,
                clock.scale()));
        long now = Math.max(
                0,
                tables.settingRow(ShopSetting.NOW)
                        .flatMap(row -> cells.ticks(row, Field.VALUE))
                        .orElse(0L));
        List<Booking> bookings = bookings(tables, cells, machineNames, shop, now);
        faults.throwIfAny();
        notes.addAll(machineNames.notes());
        notes.addAll(families.notes());
        notes.addAll(Doubts.about(tables, shop));
        if (clock.hasRounded()) {
            notes.add("Some times had more decimals than can be planned with, and were rounded.");
        }
        String objective = tables.setting(ShopSetting.OBJECTIVE);
        Tables listed = tables.get(TableKind.MACHINES).rows().size() == machines.size()
                ? tables
                : tables.with(tables.get(TableKind.MACHINES)
                        .plus(machineNames.all().stream()
                                .skip(tables.rows(TableKind.MACHINES).size())
                                .map(name -> Row.of(TableKind.MACHINES, name))
                                .toList()));
        return new ShopBuilder(
                listed.with(ShopSetting.SHOP, shop.kind().id()).accepted(),
                shop,
                now,
                bookings,
                objective.isEmpty()
                        ? Objective.usualFor(shop)
                        : Keyword.parse(Objective.class, "the objective", objective),
                List.copyOf(notes),
                origins);
    }

    private static Names machineNames(Tables tables) {
        Names names = new Names("machine");
        for (Row row : tables.rows(TableKind.MACHINES)) {
            String name = row.get(Field.MACHINE);
            if (name.isEmpty() || name.equals("*") || name.contains("|") || names.indexOf(name) >= 0) {
                throw new Refusal(tables.get(TableKind.MACHINES).placeOf(row) + ": a machine cannot be named "
                        + Words.quote(name) + ". Give it a name of its own, without | in it.");
            }
            names.add(name);
        }
        Names.inNaturalOrder(tables.rows(TableKind.ROUTES).stream()
                        .flatMap(row -> Names.split(row.get(Field.MACHINE)).stream())
                        .filter(name -> !name.isEmpty())
                        .toList())
                .forEach(names::add);
        return names;
    }

    private static List<Booking> bookings(Tables tables, Cells cells, Names machines, Shop shop, long now) {
        if (tables.rows(TableKind.SCHEDULE).isEmpty()) {
            return List.of();
        }
        StepIndex steps = new StepIndex(tables);
        Map<Integer, Booking> bookings = new LinkedHashMap<>();
        for (Row row : tables.rows(TableKind.SCHEDULE)) {
            int operation = steps.operationOf(row.get(Field.JOB), row.get(Field.STEP));
            long start = cells.ticks(row, Field.START).orElse(0L);
            boolean pinned = !row.get(Field.PINNED).isEmpty() || start < now;
            int machine = machines.indexOf(row.get(Field.MACHINE));
            if (operation == WorkRules.NONE) {
                cells.fault(
                        row,
                        "job " + row.get(Field.JOB) + " has no step " + row.get(Field.STEP)
                                + ". Remove it from the schedule.");
            } else if (row.get(Field.START).isEmpty()) {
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
                                + "? Give each machine a row, and Start on one of them.");
            } else if (bookings.put(
                            operation,
                            new Booking(
                                    operation,
                                    machine,
                                    start,
                                    pinned ? Booking.Firmness.PINNED : Booking.Firmness.HELD))
                    != null) {
                cells.fault(
                        row,
                        shop.describe(operation)
                                + " has a Start on two of its machines. Keep it on the one that does the work.");
            }
        }
        return List.copyOf(bookings.values());
    }
}
