package shopbench.io.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Downtime;
import shopbench.model.Machine;
import shopbench.model.OpenHours;
import shopbench.model.Operator;
import shopbench.model.Overtime;
import shopbench.model.Setup;
import shopbench.model.Shift;
import shopbench.model.Stretches;
import shopbench.model.WorkRules;

/** Makes the machines and the operators from their tables. */
final class ResourceBuilder {
    /** What the rows of one table give: those for no resource in particular, and the others by resource. */
    private record Given<T>(List<T> shared, Map<Integer, List<T>> own) {
        List<T> ownOf(int resource) {
            return own.getOrDefault(resource, List.of());
        }
    }

    private final Cells cells;
    private final Roster roster;
    private final Names families;
    private final Given<Shift> shifts;
    private final Given<Overtime> overtime;
    private final Given<Downtime> downtime;
    private final Given<Setup> setups;

    ResourceBuilder(Tables tables, Cells cells, Roster roster, Names families) {

        this.cells = cells;
        this.roster = roster;
        this.families = families;
        Map<Boolean, List<Row>> byDated = tables.rows(TableKind.SHIFTS).stream()
                .collect(Collectors.partitioningBy(row -> ShiftDates.areIn(row.get(Field.DAYS))));
        shifts = read(
                byDated.getOrDefault(false, List.of()),
                row -> hoursOf(
                        row,
                        hours -> Weekdays.parse(row.get(Field.DAYS)).stream().flatMap(hours::weeklyOn)));
        overtime = read(
                byDated.getOrDefault(true, List.of()),
                row -> hoursOf(
                        row,
                        hours -> ShiftDates.read(row.get(Field.DAYS))
                                .flatMap(date -> hours.onceOn(date, cells.scale()))));
        downtime = read(tables.rows(TableKind.DOWNTIME), this::downtime);
        Map<List<Object>, Row> seen = new HashMap<>();
        setups = read(tables.rows(TableKind.SETUPS), row -> setup(row, seen));
    }

    List<Machine> machines() {
        return IntStream.range(0, roster.machines().size())
                .mapToObj(index -> new Machine(
                        roster.machines().get(index).name(),
                        shiftsOf(index),
                        downtimeOf(index),
                        isOutside(index) ? List.of() : setups.own().getOrDefault(index, setups.shared()),
                        overtimeOf(index),
                        roster.workCentreOf(roster.machines().get(index)),
                        isOutside(index)))
                .toList();
    }

    List<Operator> operators() {
        int first = roster.machines().size();
        return IntStream.range(first, first + roster.operators().size())
                .mapToObj(index -> new Operator(
                        roster.operators().get(index - first), shiftsOf(index), overtimeOf(index), downtimeOf(index)))
                .toList();
    }

    private boolean isOutside(int resource) {
        return resource < roster.machines().size()
                && roster.machines().get(resource).isUnlimited();
    }

    /** Rows for no resource in particular pass outside processes by. */
    private <T> List<T> sharedWith(int resource, Given<T> given) {
        return isOutside(resource) ? List.of() : given.shared();
    }

    /** Its own weekly shifts replace the shared ones. */
    private List<Shift> shiftsOf(int resource) {
        return shifts.own().getOrDefault(resource, sharedWith(resource, shifts)).stream()
                .distinct()
                .sorted(Comparator.comparing(Shift::from)
                        .thenComparing(Shift::to)
                        .thenComparing(Shift::day))
                .toList();
    }

    private List<Overtime> overtimeOf(int resource) {
        return Stream.concat(sharedWith(resource, overtime).stream(), overtime.ownOf(resource).stream())
                .distinct()
                .toList();
    }

    /** Overtime counts on everyone's holiday, but not in the resource's own downtime. */
    private List<Downtime> downtimeOf(int resource) {
        List<OpenHours.Stretch> extra = Stretches.merged(
                overtimeOf(resource).stream().map(hours -> new OpenHours.Stretch(hours.from(), hours.to())));
        Stream<Downtime> holidays = sharedWith(resource, downtime).stream()
                .flatMap(holiday -> extra.isEmpty()
                        ? Stream.of(holiday)
                        : Stretches.less(List.of(new OpenHours.Stretch(holiday.from(), holiday.to())), extra).stream()
                                .map(left -> new Downtime(left.from(), left.to(), holiday.reason())));
        return Stream.concat(holidays, downtime.ownOf(resource).stream()).toList();
    }

    private <T> Given<T> read(List<Row> rows, Function<Row, List<T>> reading) {
        Given<T> given = new Given<>(new ArrayList<>(), new HashMap<>());
        for (Row row : rows) {
            List<T> items = reading.apply(row);
            if (isForAll(row)) {
                given.shared().addAll(items);
            } else {
                resourcesOf(row)
                        .forEach(resource -> given.own()
                                .computeIfAbsent(resource, key -> new ArrayList<>())
                                .addAll(items));
            }
        }
        return given;
    }

    private static boolean isForAll(Row row) {
        return !row.has(Field.MACHINE) || row.get(Field.MACHINE).equals("*");
    }

    private Set<Integer> resourcesOf(Row row) {
        Set<Integer> resources = new LinkedHashSet<>();
        for (String name : Names.split(row.get(Field.MACHINE))) {
            List<Integer> named = roster.resourcesNamed(name);
            if (named.isEmpty()) {
                cells.fault(
                        row,
                        "no operation or row of Machines has a machine "
                                + (roster.operators().isEmpty() ? "" : "or an operator ") + Words.quote(name)
                                + ". Correct it to one of: " + roster.someNames() + "."
                                + (roster.operators().isEmpty()
                                        ? ""
                                        : " Someone who has no work yet needs a row in Operators."));
            } else if (row.kind() == TableKind.SETUPS
                    && (roster.operatorNamed(name) >= 0 || named.stream().allMatch(this::isOutside))) {
                cells.fault(
                        row,
                        name + " is " + (roster.operatorNamed(name) >= 0 ? "an operator" : "unlimited")
                                + ", and has no changeovers. Remove the row, or give its steps a Setup time.");
            }
            resources.addAll(named);
        }
        return resources;
    }

    private <T> List<T> hoursOf(Row row, Function<ShiftHours, Stream<T>> onItsDays) {
        return cells.require(row, Field.DAYS, Field.FROM, Field.TO)
                ? cells.attempt(row, () -> onItsDays.apply(ShiftHours.of(row)).toList())
                        .orElse(List.of())
                : List.of();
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

    private List<Setup> setup(Row row, Map<List<Object>, Row> seen) {
        if (!cells.require(row, Field.FROM, Field.TO, Field.DURATION)) {
            return List.of();
        }
        Setup setup = new Setup(
                families.add(row.get(Field.FROM)),
                families.add(row.get(Field.TO)),
                cells.ticks(row, Field.DURATION).orElse(0L));
        for (int machine : isForAll(row) ? Set.of(WorkRules.NONE) : resourcesOf(row)) {
            Row first = seen.putIfAbsent(List.of(machine, setup.from(), setup.to()), row);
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
