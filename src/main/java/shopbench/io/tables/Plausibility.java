package shopbench.io.tables;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.findings.Finding;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Setup;
import shopbench.model.Shop;

/** What is allowed in the tables, but is more often a slip than meant. Each gets a warning. */
final class Plausibility {
    /** Excel's number for a day of this century, as it shows when the cell has lost its format. */
    private static final Pattern DAY_NUMBER = Pattern.compile("[3-6]\\d{4}(\\.\\d+)?|20\\d\\d[01]\\d[0-3]\\d");

    private Plausibility() {}

    static List<Finding> warningsOn(Tables tables, Routings routings, Shop shop) {
        return Stream.of(
                        Magnitudes.overdue(shop),
                        Magnitudes.dueBeforeRelease(shop),
                        Magnitudes.outlier(shop),
                        Magnitudes.hopeless(shop),
                        Magnitudes.machinesUsedOnce(shop),
                        Magnitudes.noWork(shop),
                        lostDays(tables),
                        midnights(tables),
                        dayNumbers(tables, shop),
                        twins("jobs", shop.jobs().stream().map(Job::name).toList()),
                        twins(
                                "machines",
                                shop.machines().stream().map(Machine::name).toList()),
                        unusedRouting(tables, routings),
                        idleOvertime(shop),
                        strayFamilies(shop),
                        joinedMachines(shop),
                        scatteredAlternatives(tables.get(TableKind.ROUTES)),
                        scatteredAlternatives(tables.get(TableKind.ROUTINGS)),
                        unsetAttendance(tables),
                        longShifts(tables))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Finding> midnights(Tables tables) {
        return Stream.of(column(tables, TableKind.JOBS, Field.DUE), column(tables, TableKind.DOWNTIME, Field.TO))
                .filter(cells -> !cells.isEmpty() && cells.stream().allMatch(cell -> cell.endsWith(" 00:00")))
                .findFirst()
                .map(cells -> "Times such as " + cells.get(0)
                        + " are the start of that day. For its end, give the date with no time.")
                .map(Finding::warning);
    }

    private static Optional<Finding> dayNumbers(Tables tables, Shop shop) {
        return Stream.of(
                        column(tables, TableKind.JOBS, Field.RELEASE),
                        column(tables, TableKind.JOBS, Field.DUE),
                        column(tables, TableKind.DOWNTIME, Field.FROM),
                        column(tables, TableKind.SCHEDULE, Field.START))
                .flatMap(List::stream)
                .filter(cell -> shop.scale().isDated()
                        ? Numbers.isNumber(cell) && !cell.equals("0")
                        : (DAY_NUMBER.matcher(cell).matches()
                                && Double.parseDouble(cell)
                                        > 10
                                                * shop.scale()
                                                        .toUnits(shop.totalTime())
                                                        .doubleValue()))
                .findFirst()
                .map(cell -> cell + " was read as "
                        + (cell + " " + shop.scale().unit().symbol()).strip()
                        + " after the start. If it is a date, write it like 2027-03-01.")
                .map(Finding::warning);
    }

    /** Names that differ only in case, in the width of their letters, or by a full stop at the end. */
    private static Optional<Finding> twins(String things, List<String> names) {
        Map<String, String> seen = new HashMap<>();
        for (String name : names) {
            String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String twin = seen.putIfAbsent(plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain, name);
            if (twin != null) {
                return Optional.of(Finding.warning(Words.quote(twin) + " and " + Words.quote(name) + " are two "
                        + things + ". If they are one, spell them alike."));
            }
        }
        return Optional.empty();
    }

    private static Optional<Finding> unusedRouting(Tables tables, Routings routings) {
        return tables.rows(TableKind.JOBS).stream()
                .filter(job -> routings.hasPartOf(job) && !routings.isFollowedBy(job.get(Field.JOB)))
                .findFirst()
                .map(Plausibility::onUnusedRouting)
                .map(Finding::warning);
    }

    static String onUnusedRouting(Row job) {
        return "Job " + job.get(Field.JOB) + " has steps of its own, so it takes none from the routing of "
                + job.get(Field.PART) + ". To take that, remove them, or give them Override = yes.";
    }

    private static Optional<Finding> idleOvertime(Shop shop) {
        return IntStream.range(0, shop.resourceCount())
                .mapToObj(shop::resource)
                .filter(resource ->
                        resource.shifts().isEmpty() && !resource.overtime().isEmpty())
                .findFirst()
                .map(
                        resource -> resource.name()
                                + " has no weekly shifts and so is always open; a dated shift only adds hours. Give it a row such as Mon-Fri too.")
                .map(Finding::warning);
    }

    private static Optional<Finding> unsetAttendance(Tables tables) {
        boolean timed = Stream.of(TableKind.ROUTES, TableKind.ROUTINGS)
                .anyMatch(kind -> tables.get(kind).uses(Field.SETUP_TIME));
        return Stream.of(TableKind.MACHINES, TableKind.ROUTES, TableKind.ROUTINGS)
                .flatMap(kind -> tables.rows(kind).stream())
                .filter(row -> !timed && row.get(Field.ATTENDED).equals(Notation.FOR_THE_SETUP))
                .findFirst()
                .map(row -> Finding.warning(
                                "an operator attends for the setup, but no step has a Setup time, so nobody is needed.")
                        .at(tables.get(row.kind()).placeOf(row)));
    }

    private static Optional<Finding> strayFamilies(Shop shop) {
        Set<String> used = shop.jobs().stream().map(Job::family).collect(Collectors.toSet());
        String stray = shop.machines().stream()
                .flatMap(machine -> machine.setups().stream())
                .flatMap(setup -> Stream.of(setup.from(), setup.to()))
                .filter(family -> !family.equals(Setup.ANY_OTHER) && !used.contains(family))
                .distinct()
                .limit(5)
                .collect(Collectors.joining(", "));
        return stray.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.warning("Setups names families that no job has: " + stray + "."));
    }

    private static Optional<Finding> joinedMachines(Shop shop) {
        Set<String> names = shop.machines().stream().map(Machine::name).collect(Collectors.toSet());
        return shop.machines().stream()
                .map(Machine::name)
                .filter(name -> Stream.of(name.split(" *[,;/+] *| or "))
                                .filter(names::contains)
                                .count()
                        > 1)
                .findFirst()
                .map(name ->
                        Words.quote(name) + " is a machine of its own. For a choice of machines, put | between them.")
                .map(Finding::warning);
    }

    /** Alternatives are listed together. Apart, they are more likely two jobs or two steps with one name. */
    private static Optional<Finding> scatteredAlternatives(Table steps) {
        String owner = steps.kind() == TableKind.ROUTES ? "job" : "part";
        Set<List<String>> seen = new HashSet<>();
        List<String> previous = List.of();
        for (Row row : steps.rows()) {
            List<String> step = List.of(row.get(0), row.get(Field.STEP));
            if (!seen.add(step) && !step.equals(previous)) {
                return Optional.of(Finding.warning(owner + " " + step.get(0) + " has a step "
                                + step.get(1)
                                + " further up too. Only one of the two is planned, as a choice of machines. If both must be done, change the "
                                + owner + " or the step.")
                        .at(steps.placeOf(row)));
            }
            previous = step;
        }
        return Optional.empty();
    }

    private static Optional<Finding> longShifts(Tables tables) {
        return tables.rows(TableKind.SHIFTS).stream()
                .filter(row -> ShiftHours.afternoonEndOf(row).isPresent())
                .findFirst()
                .map(row -> Finding.warning("the shift from " + row.get(Field.FROM)
                                + " runs until " + row.get(Field.TO)
                                + " on the next day. For the afternoon, write "
                                + ShiftHours.afternoonEndOf(row).orElseThrow() + ".")
                        .at(tables.get(TableKind.SHIFTS).placeOf(row)));
    }

    /** Weekly rows of one's own replace the * rows, where they are often meant to add to them. */
    private static Optional<Finding> lostDays(Tables tables) {
        Map<String, Set<DayOfWeek>> days = new LinkedHashMap<>();
        for (Row row : tables.rows(TableKind.SHIFTS)) {
            if (!ShiftDates.areIn(row.get(Field.DAYS))) {
                Names.split(row.has(Field.MACHINE) ? row.get(Field.MACHINE) : "*")
                        .forEach(name -> days.computeIfAbsent(
                                        Words.nameKey(name), first -> EnumSet.noneOf(DayOfWeek.class))
                                .addAll(Weekdays.parse(row.get(Field.DAYS))));
            }
        }
        Set<DayOfWeek> usual = days.getOrDefault("*", Set.of());
        for (Row row : usual.isEmpty() ? List.<Row>of() : tables.rows(TableKind.SHIFTS)) {
            for (String name : Names.split(row.get(Field.MACHINE))) {
                Set<DayOfWeek> own = days.getOrDefault(Words.nameKey(name), usual);
                if (Collections.disjoint(own, usual)) {
                    return Optional.of(Finding.warning(name + " now works on "
                                    + own.stream()
                                            .map(day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "s")
                                            .collect(Collectors.joining(" and "))
                                    + " only, since its own rows replace the * rows. To add hours, give it a row for "
                                    + Weekdays.write(usual) + " too, or a date under Days.")
                            .at(tables.get(TableKind.SHIFTS).placeOf(row)));
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> column(Tables tables, TableKind kind, Field field) {
        return tables.rows(kind).stream()
                .map(row -> row.get(field))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
