package shopbench.io.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.cells.Grid;
import shopbench.io.findings.Answer;
import shopbench.io.findings.Finding;
import shopbench.io.tables.Field;
import shopbench.io.tables.Limits;
import shopbench.io.tables.Routings;
import shopbench.io.tables.Row;
import shopbench.io.tables.Table;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.io.tables.Words;

/** Takes sheets of operations apart into jobs, routes and a schedule, and reads the parts' routings alike. */
final class OperationRows {

    /** Under Override, while the sheets are read: a row of an export that only repeats a routing. */
    private static final String REPEATED = "from routing";

    private final Map<String, Row> jobs = new LinkedHashMap<>();
    private final Map<TableKind, Map<String, Integer>> stepsSoFar = new EnumMap<>(TableKind.class);
    private final List<Row> schedule = new ArrayList<>();
    private final ReportedWork reported;
    private final List<Finding> findings = new ArrayList<>();

    /** The jobs whose Quantity is from a row of their own. */
    private final Set<String> counted = new HashSet<>();

    /** By job, those that wait for it. */
    private final Map<String, Set<String>> followers = new LinkedHashMap<>();

    private final Map<String, Integer> unnamed = new HashMap<>();
    private final String anyMachine;

    /** The part of a routing that has no Part column, and so is every job's. */
    private String commonPart = "";

    private Table routes = Table.of(TableKind.ROUTES, List.of());
    private Table routings = Table.of(TableKind.ROUTINGS, List.of());
    private List<String> jobExtras = List.of();

    /** @param anyMachine what does the work where no column names a machine */
    OperationRows(String anyMachine, ReportedWork reported) {
        this.reported = reported;
        this.anyMachine = anyMachine;
    }

    void addOperations(SheetCells cells) {
        List<Row> rows = new ArrayList<>();
        forEachStep(cells, TableKind.ROUTES, (line, cell) -> {
            addJob(cells, line, cell.apply(Field.JOB), List.of());
            Row step = cells.row(line, TableKind.ROUTES, cell);

            rows.add(cell.apply(Field.FROM_ROUTING).isEmpty() ? step : step.with(Field.OVERRIDE, REPEATED));
            reported.addStep(cells, line, cell);
            if (!cell.apply(Field.START).isEmpty() || !cell.apply(Field.PINNED).isEmpty()) {
                schedule.add(cells.row(line, TableKind.SCHEDULE, field -> switch (field) {
                    case MACHINE ->
                        cell.apply(cell.apply(Field.PLANNED_MACHINE).isEmpty() ? field : Field.PLANNED_MACHINE);
                    case OPERATOR -> cell.apply(Field.PLANNED_OPERATOR);
                    default -> cell.apply(field);
                }));
            }
        });
        addSteps(new Table(TableKind.ROUTES, cells.extras(), rows));
    }

    void addRoutings(SheetCells cells) {
        List<Row> rows = new ArrayList<>();
        forEachStep(cells, TableKind.ROUTINGS, (line, cell) -> rows.add(cells.row(line, TableKind.ROUTINGS, cell)));
        routings = routings.joinedWith(new Table(TableKind.ROUTINGS, cells.extras(), rows));
        if (!cells.has(Field.PART) && !rows.isEmpty()) {
            commonPart = rows.get(0).get(Field.PART);
        }
    }

    /** Hands on each line with its cells, in which the job or part and the step's number are filled in. */
    private void forEachStep(SheetCells cells, TableKind kind, BiConsumer<Grid.Line, Function<Field, String>> reader) {
        Field owner = kind.fields().get(0);
        Visits visits = new Visits(cells, anyMachine);
        boolean inTurn = visits.areInTurn();
        StepNumbers numbers =
                new StepNumbers(cells, owner, inTurn, stepsSoFar.computeIfAbsent(kind, first -> new HashMap<>()));
        long operations = 0;
        for (int row = 0; row < cells.reading().body().size(); row++) {
            Grid.Line line = cells.reading().body().get(row);
            String name = numbers.ownerOf(row);
            if (kind == TableKind.ROUTES && onlyNamesAPart(cells, line)) {
                addJob(cells, line, name, List.of());
                reported.addJob(cells, line, name);
                continue;
            }
            String shared = inTurn ? "" : numbers.next(row);
            for (Visits.Visit visit : visits.in(line)) {
                Limits.check(cells.reading().grid().source(), ++operations, Limits.OPERATIONS, "operations");
                String step = inTurn ? numbers.next(row) : shared;
                reader.accept(
                        line,
                        field -> field == owner
                                ? name
                                : switch (field) {
                                    case STEP -> step;
                                    case MACHINE -> visit.machine();
                                    default ->
                                        Objects.requireNonNullElseGet(
                                                visit.times().get(field), () -> cells.get(line, field, kind));
                                });
            }
        }
    }

    /** Among the steps of other jobs, one that takes its part's routing needs only a row of its own. */
    private static boolean onlyNamesAPart(SheetCells cells, Grid.Line line) {
        return !cells.isEmpty(line, Field.PART)
                && cells.has(Field.MACHINE)
                && cells.isEmpty(line, Field.MACHINE)
                && !cells.isEmpty(line, Field.JOB)
                && cells.reading().role().fields().stream()
                        .allMatch(field -> SheetRole.JOBS.fields().contains(field) || cells.isEmpty(line, field));
    }

    void addSteps(Table steps) {
        routes = steps.rows().isEmpty() ? routes : routes.joinedWith(steps);
    }

    void addJobs(SheetCells cells) {
        jobExtras = cells.extras();
        for (Grid.Line line : cells.reading().body()) {
            String name = cells.has(Field.JOB) ? cells.job(line) : unusedName(cells.name(line, Field.PART));
            addJob(cells, line, name, cells.notesIn(line));
            reported.addJob(cells, line, name);
        }
    }

    /** An order with no name of its own is called after its part. */
    private String unusedName(String part) {
        int earlier = unnamed.merge(part, 1, Integer::sum);
        return earlier == 1 ? part : part + " (" + earlier + ")";
    }

    /** Steps may differ in their Quantity. The job's is that of its own row, or else the first that is given. */
    void addJob(SheetCells cells, Grid.Line line, String name, List<String> extras) {
        Row job = jobs.getOrDefault(name, new Row(TableKind.JOBS, List.of(name), cells.placeOf(line)));
        List<Field> fields = TableKind.JOBS.fields();
        boolean ofAStep = cells.reading().role() == SheetRole.OPERATIONS;
        for (Field field : fields.subList(1, fields.size())) {
            String given = cells.get(line, field, TableKind.JOBS);
            if (given.isEmpty()) {
                continue;
            }
            if ((field == Field.QUANTITY && !ofAStep && counted.add(name)) || !job.has(field)) {
                job = job.with(field, given);
            } else if (cells.reading().mannerOf(cells.reading().columnOf(field)) == Manner.PER_STEP) {
                job = isLater(given, job.get(field)) == (field == Field.DUE) ? job.with(field, given) : job;
            } else if ((field != Field.QUANTITY || !ofAStep) && !Words.isSameName(given, job.get(field))) {
                cells.fault(
                        line,
                        "job " + name + " has " + field.title() + " '" + given + "' here, but '" + job.get(field)
                                + "' on another row. Give it one value.",
                        otherReadingOf(cells.reading(), field));
            }
        }
        for (int index = 0; index < extras.size(); index++) {
            job = job.with(fields.size() + index, extras.get(index));
        }
        jobs.put(name, job);
        cells.earlierJobsIn(line)
                .forEach(earlier -> followers
                        .computeIfAbsent(earlier, first -> new LinkedHashSet<>())
                        .add(name));
    }

    private static List<Answer> otherReadingOf(Reading sheet, Field field) {
        return (field == Field.DUE || field == Field.RELEASE) && sheet.role() == SheetRole.OPERATIONS
                ? List.of(Answer.mapping(
                        "the " + (field == Field.DUE ? "last" : "first") + " of its steps' dates",
                        sheet.nameOf(sheet.columnOf(field)),
                        Manner.PER_STEP.label()))
                : List.of();
    }

    /** In the fixed notation, dates sort as text. One column's lengths have one unit. */
    private static boolean isLater(String one, String other) {
        List<String> numbers = Stream.of(one, other)
                .map(cell -> cell.replaceFirst(" \\p{L}+$", ""))
                .toList();
        return numbers.stream().allMatch(cell -> cell.matches("-?\\d+(\\.\\d+)?"))
                ? new BigDecimal(numbers.get(0)).compareTo(new BigDecimal(numbers.get(1))) > 0
                : one.compareTo(other) > 0;
    }

    boolean hasJob(String name) {
        return jobs.containsKey(name);
    }

    int jobCount() {
        return jobs.size();
    }

    List<Finding> findings() {
        List<String> strangers = followers.keySet().stream()
                .filter(name -> !jobs.containsKey(name) && !name.equals("0"))
                .toList();
        return Stream.concat(
                        findings.stream(),
                        strangers.stream()
                                .limit(1)
                                .map(
                                        name -> Finding.warning(
                                                Words.quote(name)
                                                        + " is named as an earlier job, but there is no such job, so nothing waits for it.")))
                .toList();
    }

    /** Jobs without routes take those of the tables that they join. */
    Tables into(Tables base) {
        Tables tables = routings.rows().isEmpty() ? base : base.with(routings);
        if (jobs.isEmpty()) {
            return tables;
        }
        Tables listed = tables.with(new Table(
                        TableKind.JOBS,
                        jobExtras,
                        jobs.values().stream().map(this::completed).toList()))
                .with(Table.of(TableKind.SCHEDULE, schedule));
        return listed.with(
                routes.rows().isEmpty()
                        ? tables.get(TableKind.ROUTES).without(row -> !jobs.containsKey(row.get(Field.JOB)))
                        : withoutRepeats(routes.mapped(this::withoutItsJobsQuantity), listed));
    }

    private Row completed(Row job) {
        Set<String> waiting = followers.getOrDefault(job.get(Field.JOB), Set.of());
        Row routed = commonPart.isEmpty() ? job : job.with(Field.PART, commonPart);
        return waiting.isEmpty()
                ? routed
                : routed.with(
                        Field.GOES_INTO,
                        Stream.concat(
                                        Stream.of(job.get(Field.GOES_INTO)).filter(own -> !own.isEmpty()),
                                        waiting.stream())
                                .collect(Collectors.joining("|")));
    }

    private Row withoutItsJobsQuantity(Row step) {
        return step.has(Field.QUANTITY)
                        && step.get(Field.QUANTITY).equals(jobOf(step).get(Field.QUANTITY))
                ? step.with(Field.QUANTITY, "")
                : step;
    }

    private Row jobOf(Row step) {
        return Objects.requireNonNull(jobs.get(step.get(Field.JOB)));
    }

    /** A job with rows marked From routing follows its part again, and its other rows override that. */
    private Table withoutRepeats(Table steps, Tables tables) {
        Predicate<Row> marked = step -> step.get(Field.OVERRIDE).equals(REPEATED);
        if (steps.rows().stream().noneMatch(marked)) {
            return steps;
        }
        Routings known = new Routings(tables.with(Table.of(TableKind.ROUTES, List.of())));
        Predicate<Row> repeat = marked.and(step -> known.hasPartOf(jobOf(step)));
        Set<String> repeating = steps.rows().stream()
                .filter(repeat)
                .map(step -> step.get(Field.JOB))
                .collect(Collectors.toSet());
        steps.rows().stream()
                .filter(repeat.and(step -> !known.isRepeatedBy(jobOf(step), step)))
                .findFirst()
                .ifPresent(step -> findings.add(Finding.warning(
                                "this row is marked From routing and differs from Routings, which counts. To change the step for this job alone, clear that mark.")
                        .at(step.origin())));
        return steps.without(repeat)
                .mapped(step -> repeating.contains(step.get(Field.JOB))
                        ? step.with(Field.OVERRIDE, "yes")
                        : marked.test(step) ? step.with(Field.OVERRIDE, "") : step);
    }
}
