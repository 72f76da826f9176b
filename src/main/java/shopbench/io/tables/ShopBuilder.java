package shopbench.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import shopbench.io.findings.Faults;
import shopbench.io.findings.Finding;
import shopbench.model.Booking;
import shopbench.model.Calendars;
import shopbench.model.Job;
import shopbench.model.Keyword;
import shopbench.model.Machine;
import shopbench.model.Objective;
import shopbench.model.Operator;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;

/**
 * Makes the shop that some tables describe.
 *
 * @param tables the data as accepted, with the settings, machines and operators that were implied written out
 * @param shop with no pins, and with a present only if it has progress
 * @param bookings the tables' schedule, whole or in part
 * @param findings what was assumed
 */
public record ShopBuilder(
        Tables tables,
        Shop shop,
        long now,
        List<Booking> bookings,
        Objective objective,
        List<Finding> findings,
        Origins origins) {

    /** All that is wrong comes in one refusal, a line for each fault. */
    public static ShopBuilder build(Tables given) {
        return build(given, List.of());
    }

    /** With ticks no longer than those of the earlier scales in the same unit, so that their times stay exact. */
    public static ShopBuilder build(Tables given, List<TimeScale> earlier) {
        List<Finding> findings = new ArrayList<>();
        Tables tables = OperatorCells.tidied(TimeSettings.completed(given, findings), findings);
        Faults faults = new Faults();
        ShopClock clock = TimeSettings.clockOf(tables);
        earlier.stream()
                .filter(scale -> scale.unit() == clock.scale().unit())
                .forEach(scale -> clock.admit(Span.of(1, scale)));
        Routings routings = new Routings(tables);
        Cells cells = new Cells(tables, routings, clock, faults);
        Roster roster = new Roster(tables);
        Names families = new Names("family");
        tables.rows(TableKind.JOBS).forEach(row -> families.add(row.get(Field.FAMILY)));
        ResourceBuilder resources = new ResourceBuilder(tables, cells, roster, families);
        List<Machine> machines = resources.machines();
        List<Operator> operators = resources.operators();

        StepBuilder steps = new StepBuilder(cells, roster, new Calendars(machines, operators, clock.scale()));
        List<Job> jobs = new JobBuilder(tables, routings, cells, steps).build(families);
        ShopKind kind = tables.kind();
        if (kind.isFlowShop()) {
            refuseWorkCentres(tables, roster, cells);
        }
        faults.throwIfAny();

        Origins origins = new Origins(tables);
        Shop data = origins.placing(
                () -> new Shop(tables.setting(ShopSetting.NAME), kind, jobs, machines, operators, clock.scale()));
        OptionalLong givenNow =
                tables.settingRow(ShopSetting.NOW).flatMap(row -> cells.ticks(row, Field.VALUE)).stream()
                        .mapToLong(time -> Math.max(0, time))
                        .findFirst();
        boolean isAtWork = !tables.rows(TableKind.SCHEDULE).isEmpty()
                || !tables.rows(TableKind.PROGRESS).isEmpty();
        StepIndex index = isAtWork ? new StepIndex(tables, routings) : new StepIndex(Tables.EMPTY);
        ProgressBuilder progress = new ProgressBuilder(tables, cells, roster, index, data, givenNow);
        long now = progress.now();
        Shop shop = progress.actuals().isEmpty() ? data : data.withProgress(now, progress.actuals());
        List<Booking> bookings =
                new BookingBuilder(cells, roster, index, shop, findings).build(tables.rows(TableKind.SCHEDULE), now);
        faults.throwIfAny();
        findings.addAll(progress.findings());
        ProgressWarnings.on(shop).stream().map(Finding::warning).forEach(findings::add);
        findings.addAll(steps.notes());
        Stream.concat(roster.notes(), families.notes().stream())
                .map(Finding::note)
                .forEach(findings::add);
        findings.addAll(Plausibility.warningsOn(tables, routings, shop));
        if (clock.hasRounded()) {
            findings.add(Finding.note("Some times had more decimals than can be planned with, and were rounded."));
        }
        String objective = tables.setting(ShopSetting.OBJECTIVE);
        return new ShopBuilder(
                roster.listedIn(tables)
                        .with(progress.completed())
                        .with(ShopSetting.SHOP, shop.kind().id())
                        .accepted(),
                shop,
                now,
                bookings,
                objective.isEmpty()
                        ? Objective.usualFor(shop)
                        : Keyword.parse(Objective.class, "the objective", objective),
                List.copyOf(findings),
                origins);
    }

    /** The shop itself would only see that its jobs have alternatives. */
    private static void refuseWorkCentres(Tables tables, Roster roster, Cells cells) {
        String remedy = ", which only a job shop can have. Remove it, or open the shop as a job shop.";
        tables.rows(TableKind.MACHINES).stream()
                .filter(row -> Roster.countOf(row) > 1)
                .forEach(row -> cells.fault(row, row.get(Field.MACHINE) + " has a Count" + remedy));
        if (tables.get(TableKind.MACHINES).uses(Field.GROUP)) {
            Stream.of(TableKind.ROUTES, TableKind.ROUTINGS)
                    .flatMap(kind -> tables.rows(kind).stream())
                    .filter(row -> roster.machinesNamed(row.get(Field.MACHINE)).size() > 1)
                    .limit(1)
                    .forEach(row -> cells.fault(row, row.get(Field.MACHINE) + " is a Group" + remedy));
        }
    }
}
