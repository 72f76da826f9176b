package shopbench.io.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import shopbench.model.Alternative;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Shift;
import shopbench.model.Shop;
import shopbench.model.TimeScale;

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
                    job.family()));
            for (int step = 0; step < job.route().size(); step++) {
                for (Alternative option : job.route().get(step).alternatives()) {
                    rows.add(Row.of(
                            TableKind.ROUTES,
                            job.name(),
                            job.stepNumber(step),
                            shop.machines().get(option.machine()).name(),
                            Notation.writeLength(option.duration(), scale),
                            job.route().get(step).whole() ? "yes" : ""));
                }
            }
        }
        shop.machines().forEach(machine -> addMachine(rows, machine, scale));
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

    private static void addMachine(List<Row> rows, Machine machine, TimeScale scale) {
        String name = machine.name();
        rows.add(Row.of(TableKind.MACHINES, name));
        machine.shifts().stream()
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
        machine.downtime()
                .forEach(down -> rows.add(Row.of(
                        TableKind.DOWNTIME,
                        name,
                        Notation.writeTime(down.from(), scale),
                        Notation.writeTime(down.to(), scale),
                        down.reason())));
        machine.setups()
                .forEach(setup -> rows.add(Row.of(
                        TableKind.SETUPS,
                        name,
                        setup.from(),
                        setup.to(),
                        Notation.writeLength(setup.duration(), scale))));
    }

    /** Whether a reader would find these machines, in this order, from the routes alone. */
    public static boolean routesImplyMachines(Tables tables) {
        return tables.get(TableKind.MACHINES).extras().isEmpty()
                && tables.rows(TableKind.MACHINES).stream()
                        .map(row -> row.get(Field.MACHINE))
                        .toList()
                        .equals(Names.inNaturalOrder(JobBuilder.stepsByJob(tables).values().stream()
                                .flatMap(route -> route.values().stream())
                                .flatMap(List::stream)
                                .flatMap(row -> Names.split(row.get(Field.MACHINE)).stream())
                                .distinct()
                                .toList()));
    }
}
