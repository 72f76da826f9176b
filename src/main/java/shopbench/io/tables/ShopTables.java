package shopbench.io.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shopbench.model.Actual;
import shopbench.model.Alternative;
import shopbench.model.Assembly;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Operation;
import shopbench.model.Operator;
import shopbench.model.Overtime;
import shopbench.model.Resource;
import shopbench.model.Shift;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.model.WorkRules;

/** Writes down a shop that did not come from tables. */
public final class ShopTables {
    private ShopTables() {}

    public static Tables of(Shop shop) {
        TimeScale scale = shop.scale();
        List<Row> rows = new ArrayList<>();
        for (Job job : shop.jobs()) {
            rows.add(Row.of(
                    TableKind.JOBS,
                    job.name(),
                    "",
                    job.release() == 0 ? "" : Notation.writeTime(job.release(), scale),
                    job.due().isEmpty() ? "" : Notation.writeTime(job.due().getAsLong(), scale),
                    job.weight() == 1 ? "" : String.valueOf(job.weight()),
                    job.family(),
                    "",
                    GoesInto.write(job.goesInto().stream().map(assembly -> inWords(assembly, shop)))));
            IntStream.range(0, job.route().size()).forEach(step -> addStep(rows, shop, job, step));
        }
        shop.progress().actuals().forEach(actual -> rows.add(rowOf(actual, shop)));
        shop.machines().forEach(machine -> addMachine(rows, machine, scale));
        for (Operator operator : shop.operators()) {
            rows.add(Row.of(TableKind.OPERATORS, operator.name()));
            addHours(rows, operator, scale);
        }
        Map<TableKind, Table> tables = rows.stream()
                .collect(Collectors.groupingBy(
                        Row::kind,
                        Collectors.collectingAndThen(
                                Collectors.toList(), own -> Table.of(own.get(0).kind(), own))));
        return new Tables(tables)
                .with(ShopSetting.NAME, shop.name())
                .with(ShopSetting.START, scale.start().map(Dates::write).orElse(""))
                .with(ShopSetting.UNIT, scale.unit().symbol())
                .with(ShopSetting.SHOP, shop.kind().id());
    }

    /** As a row of Progress. */
    public static Row rowOf(Actual actual, Shop shop) {
        Job job = shop.jobs().get(shop.jobOf(actual.operation()));
        return Row.of(TableKind.PROGRESS, field -> switch (field) {
            case JOB -> job.name();
            case STEP -> job.stepNumber(shop.stepOf(actual.operation()));
            case STATUS -> actual.status().id();
            case ACTUAL_START -> Notation.writeTime(actual.start(), shop.scale());
            case ACTUAL_END ->
                actual.end().isEmpty() ? "" : Notation.writeTime(actual.end().getAsLong(), shop.scale());
            case REMAINING ->
                actual.remaining().isEmpty()
                        ? ""
                        : Notation.writeLength(actual.remaining().getAsLong(), shop.scale());
            case MACHINE -> shop.machines().get(actual.machine()).name();
            case OPERATOR ->
                actual.operator() == WorkRules.NONE
                        ? ""
                        : shop.operators().get(actual.operator()).name();
            default -> "";
        });
    }

    private static GoesInto inWords(Assembly assembly, Shop shop) {
        Job job = shop.jobs().get(assembly.job());
        return new GoesInto(
                job.name(),
                assembly.step().isEmpty() ? "" : job.stepNumber(assembly.step().getAsInt()));
    }

    private static void addStep(List<Row> rows, Shop shop, Job job, int step) {
        Operation operation = job.route().get(step);
        LongFunction<String> unlessZero = ticks -> ticks == 0 ? "" : Notation.writeLength(ticks, shop.scale());
        for (Alternative option : operation.alternatives()) {
            rows.add(Row.of(TableKind.ROUTES, field -> switch (field) {
                case JOB -> job.name();
                case STEP -> job.stepNumber(step);
                case MACHINE -> shop.machines().get(option.machine()).name();
                case DURATION -> Notation.writeLength(option.duration() - option.setupTime(), shop.scale());
                case WHOLE -> operation.whole() ? "yes" : "";
                case SETUP_TIME -> unlessZero.apply(option.setupTime());
                case WAIT -> unlessZero.apply(operation.waitAfter());
                case AFTER ->
                    operation
                            .after()
                            .map(steps -> steps.isEmpty()
                                    ? Notation.NONE
                                    : steps.stream().map(job::stepNumber).collect(Collectors.joining("|")))
                            .orElse("");
                case OPERATOR ->
                    String.join(
                            "|",
                            option.operators().stream()
                                    .map(operator ->
                                            shop.operators().get(operator).name())
                                    .toList());
                case ATTENDED -> option.setupOnly() ? Notation.FOR_THE_SETUP : "";
                default -> "";
            }));
        }
    }

    private static void addMachine(List<Row> rows, Machine machine, TimeScale scale) {
        rows.add(Row.of(
                TableKind.MACHINES,
                machine.name(),
                machine.unlimited() ? Notation.UNLIMITED : "",
                machine.workCentre()));
        addHours(rows, machine, scale);
        machine.setups()
                .forEach(setup -> rows.add(Row.of(
                        TableKind.SETUPS,
                        machine.name(),
                        setup.from(),
                        setup.to(),
                        Notation.writeLength(setup.duration(), scale))));
    }

    private static void addHours(List<Row> rows, Resource resource, TimeScale scale) {
        String name = resource.name();
        resource.shifts().stream()
                .collect(Collectors.groupingBy(
                        shift -> List.of(shift.from(), shift.to()),
                        LinkedHashMap::new,
                        Collectors.mapping(Shift::day, Collectors.toSet())))
                .forEach((hours, days) -> rows.add(Row.of(
                        TableKind.SHIFTS,
                        name,
                        Weekdays.write(days),
                        hours.get(0).toString(),
                        hours.get(1).toString())));
        for (Overtime extra : resource.overtime()) {
            // A row holds a day at most.
            long day = 24 * 60 * scale.ticksPerMinute();
            for (long from = extra.from(); from < extra.to(); from += day) {
                rows.add(Row.of(
                        TableKind.SHIFTS,
                        name,
                        scale.dateOf(from).toLocalDate().toString(),
                        scale.dateOf(from).toLocalTime().toString(),
                        scale.dateOf(Math.min(extra.to(), from + day))
                                .toLocalTime()
                                .toString()));
            }
        }
        resource.downtime()
                .forEach(down -> rows.add(Row.of(
                        TableKind.DOWNTIME,
                        name,
                        Notation.writeTime(down.from(), scale),
                        Notation.writeTime(down.to(), scale),
                        down.reason())));
    }

    /** Whether a reader would find all that the Machines or the Operators table says, in its order, from the steps alone. */
    public static boolean areImplied(Tables tables, TableKind kind) {
        Table table = tables.get(kind);
        Table steps = Table.of(
                TableKind.ROUTES,
                new Routings(tables)
                        .rows()
                        .filter(row -> row.kind() == TableKind.ROUTES)
                        .toList());
        Tables bare = tables.with(steps).with(Table.of(kind, List.of()));
        return table.extras().isEmpty()
                && kind.fields().stream().skip(1).noneMatch(table::uses)
                && namesIn(new Roster(bare).listedIn(bare).get(kind)).equals(namesIn(table));
    }

    private static List<String> namesIn(Table table) {
        return table.rows().stream().map(row -> row.get(0)).toList();
    }
}
