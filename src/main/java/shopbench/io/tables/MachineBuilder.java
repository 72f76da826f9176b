package shopbench.io.tables;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Downtime;
import shopbench.model.Machine;
import shopbench.model.Setup;
import shopbench.model.Shift;

/** Makes the machines from their tables. */
final class MachineBuilder {
    private static final int NAMES_LISTED = 8;

    private final Tables tables;
    private final Cells cells;
    private final Names names;
    private final Names families;

    MachineBuilder(Tables tables, Cells cells, Names names, Names families) {
        this.tables = tables;
        this.cells = cells;
        this.names = names;
        this.families = families;
    }

    List<Machine> build() {
        IntFunction<List<Shift>> shifts = byMachine(TableKind.SHIFTS, this::shifts);
        IntFunction<List<Downtime>> downtime = byMachine(TableKind.DOWNTIME, this::downtime);
        Map<List<String>, Row> seen = new HashMap<>();
        IntFunction<List<Setup>> setups = byMachine(TableKind.SETUPS, row -> setup(row, seen));
        return IntStream.range(0, names.all().size())
                .mapToObj(machine -> new Machine(
                        names.all().get(machine),
                        shifts.apply(machine).stream()
                                .distinct()
                                .sorted(Comparator.comparing(Shift::from)
                                        .thenComparing(Shift::to)
                                        .thenComparing(Shift::day))
                                .toList(),
                        downtime.apply(machine),
                        setups.apply(machine)))
                .toList();
    }

    /** A row for no machine in particular is for all in Downtime, and elsewhere for those that have no rows of their own. */
    private <T> IntFunction<List<T>> byMachine(TableKind kind, Function<Row, List<T>> read) {
        List<T> shared = new ArrayList<>();
        Map<Integer, List<T>> own = new HashMap<>();
        for (Row row : tables.rows(kind)) {
            List<T> items = read.apply(row);
            if (row.get(Field.MACHINE).isEmpty() || row.get(Field.MACHINE).equals("*")) {
                shared.addAll(items);
                continue;
            }
            for (String name : Names.split(row.get(Field.MACHINE))) {
                if (names.indexOf(name) < 0) {
                    cells.fault(
                            row,
                            "no operation or row of Machines has a machine " + Words.quote(name)
                                    + ". Correct it to one of: "
                                    + String.join(
                                            ", ",
                                            names.all().stream()
                                                    .limit(NAMES_LISTED)
                                                    .toList())
                                    + (names.all().size() > NAMES_LISTED ? " and so on." : "."));
                }
                own.computeIfAbsent(names.indexOf(name), machine -> new ArrayList<>())
                        .addAll(items);
            }
        }
        return machine -> kind == TableKind.DOWNTIME
                ? Stream.concat(shared.stream(), own.getOrDefault(machine, List.of()).stream())
                        .toList()
                : own.getOrDefault(machine, shared);
    }

    private List<Shift> shifts(Row row) {
        return !cells.require(row, Field.DAYS, Field.FROM, Field.TO)
                ? List.of()
                : cells.attempt(
                                row,
                                () -> Weekdays.parse(row.get(Field.DAYS)).stream()
                                        .map(day -> new Shift(
                                                day,
                                                LocalTime.parse(row.get(Field.FROM)),
                                                LocalTime.parse(row.get(Field.TO))))
                                        .toList())
                        .orElse(List.of());
    }

    /** A lone date in From is that whole day. Downtime that is over before the plan starts is no fault. */
    private List<Downtime> downtime(Row given) {
        boolean oneDay = given.get(Field.TO).isEmpty() && given.get(Field.FROM).matches("\\d{4}-\\d\\d-\\d\\d");
        Row row = oneDay ? given.with(Field.TO, given.get(Field.FROM)) : given;
        if (!cells.require(row, Field.FROM, Field.TO)) {
            return List.of();
        }
        long from = cells.ticks(row, Field.FROM).orElse(Long.MIN_VALUE);
        long to = cells.ticks(row, Field.TO).orElse(0L);
        if (to <= from) {
            cells.fault(
                    row,
                    "it ends at " + Words.quote(row.get(Field.TO)) + ", which is not after "
                            + Words.quote(row.get(Field.FROM)) + ". Correct From or To.");
        }
        return to <= Math.max(0, from)
                ? List.of()
                : List.of(new Downtime(Math.max(0, from), to, row.get(Field.REASON)));
    }

    private List<Setup> setup(Row row, Map<List<String>, Row> seen) {
        if (!cells.require(row, Field.FROM, Field.TO, Field.DURATION)) {
            return List.of();
        }
        Setup setup = new Setup(
                families.add(row.get(Field.FROM)),
                families.add(row.get(Field.TO)),
                cells.ticks(row, Field.DURATION).orElse(0L));
        for (String machine : Names.split(row.get(Field.MACHINE).isEmpty() ? "*" : row.get(Field.MACHINE))) {
            Row first = seen.putIfAbsent(List.of(Words.nameKey(machine), setup.from(), setup.to()), row);
            if (first != null && !cells.ticks(first, Field.DURATION).equals(Optional.of(setup.duration()))) {
                cells.fault(
                        row,
                        "the setup from " + setup.from() + " to " + setup.to() + " has another duration in "
                                + cells.placeOf(first) + ". Keep one of the two.");
            }
        }
        return List.of(setup);
    }
}
