package shopbench.io.export;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.project.Project;
import shopbench.io.tables.Field;
import shopbench.io.tables.Row;
import shopbench.io.tables.StepIndex;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.model.Downtime;
import shopbench.model.Job;
import shopbench.model.Precedences;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.model.WorkRules;

/**
 * The work that is left, as tables of text: for each machine, for each operator, and what goes out and comes back. Columns
 * that are empty throughout a list are left out.
 */
public final class WorkLists {
    /** An operation with its rows of the tables. */
    private record Entry(int operation, Row job, Row step) {}

    private record Column(String header, Function<Entry, Value> cell) {}

    private final Schedule schedule;
    private final Shop shop;
    private final TimeScale scale;
    private final Tables tables;
    private final StepIndex steps;
    private final Excerpt excerpt;

    public WorkLists(Project project) {
        this(project, Excerpt.ofAll(project.shop()));
    }

    public WorkLists(Project project, Excerpt excerpt) {
        this.excerpt = excerpt;
        schedule = project.schedule();
        shop = schedule.shop();
        scale = shop.scale();
        tables = project.scenarioTables();
        steps = new StepIndex(tables);
    }

    /** A list for each machine and each operator, to hand out, and then the outside work. */
    public List<ReportTable> apart() {
        return filled(Stream.of(
                        machines()
                                .mapToObj(machine -> listing(
                                        titleFor(machine),
                                        IntStream.of(machine),
                                        forMachines().skip(1))),
                        operators()
                                .mapToObj(operator -> listing(
                                        titleFor(operator),
                                        IntStream.of(operator),
                                        forOperators().skip(1))),
                        Stream.of(outsideWork()))
                .flatMap(lists -> lists));
    }

    /** One list for all the machines, one for all the operators, and the outside work. */
    public List<ReportTable> together() {
        return filled(Stream.of(
                listing("Work lists", machines(), forMachines()),
                listing("Operator work lists", operators(), forOperators()),
                outsideWork()));
    }

    private static List<ReportTable> filled(Stream<ReportTable> listings) {
        return listings.filter(listing -> !listing.rows().isEmpty()).toList();
    }

    private String titleFor(int resource) {
        return "Work list: " + shop.resource(resource).name();
    }

    private IntStream machines() {
        return IntStream.range(0, shop.machineCount()).filter(machine -> !shop.isUnlimited(machine));
    }

    private IntStream operators() {
        return IntStream.range(shop.machineCount(), shop.resourceCount());
    }

    private Stream<Column> forMachines() {
        return Stream.of(
                        Stream.of(
                                column("Machine", schedule::machineName),
                                figure(
                                        "Setup from",
                                        operation -> schedule.setup(operation) == 0
                                                ? Value.EMPTY
                                                : Value.time(schedule.setupStart(operation), scale)),
                                time("Start", schedule::start),
                                time("End", schedule::end)),
                        aboutTheWork(),
                        Stream.of(
                                column("Family", operation -> jobOf(operation).family()),
                                figure("Work", operation -> Value.length(schedule.remaining(operation), scale)),
                                column(
                                        "Operator",
                                        operation -> schedule.operatorName(operation) + forTheSetup(operation))),
                        aboutWhatFollows())
                .flatMap(columns -> columns);
    }

    private Stream<Column> forOperators() {
        return Stream.of(
                        Stream.of(
                                column("Operator", schedule::operatorName),
                                time("Start", schedule::start),
                                time("End", schedule::attendedEnd),
                                column("Machine", schedule::machineName)),
                        aboutTheWork(),
                        Stream.of(figure("Work", operation -> {
                            Value work = Value.length(
                                    Math.min(schedule.mode(operation).attended(), schedule.remaining(operation)),
                                    scale);
                            return work.readAs(work.text() + forTheSetup(operation));
                        })),
                        aboutWhatFollows())
                .flatMap(columns -> columns);
    }

    private ReportTable outsideWork() {
        return listing(
                "Outside work",
                IntStream.range(0, shop.machineCount()).filter(shop::isUnlimited),
                Stream.of(
                                Stream.of(
                                        column("Process", schedule::machineName),
                                        time("Goes out", schedule::start),
                                        time("Comes back", schedule::end)),
                                aboutTheWork(),
                                Stream.of(
                                        figure(
                                                "Away",
                                                operation -> Value.length(
                                                        schedule.end(operation) - schedule.start(operation), scale)),
                                        column(
                                                "From",
                                                operation -> placesOf(
                                                        shop.precedencesAsRouted()
                                                                .predecessors(),
                                                        operation))),
                                aboutWhatFollows())
                        .flatMap(columns -> columns));
    }

    private Stream<Column> aboutTheWork() {
        return Stream.of(
                column("Job", operation -> jobOf(operation).name()),
                new Column("Step", entry -> Value.number(entry.step().get(Field.STEP))),
                new Column("Part", entry -> Value.text(entry.job().get(Field.PART))),
                new Column("Quantity", entry -> Value.number(entry.step().getOr(Field.QUANTITY, entry.job()))));
    }

    private Stream<Column> aboutWhatFollows() {
        List<String> ofJobs = tables.get(TableKind.JOBS).extras();
        List<String> ofSteps = steps.noteHeaders();
        return Stream.of(
                        Stream.of(
                                figure(
                                        "Due",
                                        operation -> jobOf(operation).due().isEmpty()
                                                ? Value.EMPTY
                                                : Value.due(
                                                        jobOf(operation).due().getAsLong(), scale)),
                                column(
                                        "Next",
                                        operation -> placesOf(
                                                shop.precedencesAsRouted().successors(), operation)),
                                column("Remark", this::remarkOn)),
                        IntStream.range(0, ofJobs.size())
                                .mapToObj(index -> new Column(
                                        ofJobs.get(index),
                                        entry -> Value.text(entry.job()
                                                .get(TableKind.JOBS.fields().size() + index)))),
                        IntStream.range(0, ofSteps.size())
                                .mapToObj(index -> new Column(
                                        ofSteps.get(index),
                                        entry -> Value.text(steps.noteOf(entry.step(), ofSteps, index)))))
                .flatMap(columns -> columns);
    }

    private static Column column(String header, IntFunction<String> cell) {
        return figure(header, operation -> Value.text(cell.apply(operation)));
    }

    private static Column figure(String header, IntFunction<Value> cell) {
        return new Column(header, entry -> cell.apply(entry.operation()));
    }

    private Column time(String header, IntToLongFunction moment) {
        return figure(header, operation -> Value.time(moment.applyAsLong(operation), scale));
    }

    private Job jobOf(int operation) {
        return shop.jobs().get(shop.jobOf(operation));
    }

    private String forTheSetup(int operation) {
        return schedule.alternative(operation).setupOnly() ? " (setup)" : "";
    }

    /** The machines of its neighbours, or the names of other jobs that they belong to. */
    private String placesOf(Precedences.Arcs arcs, int operation) {
        return arcs.of(operation)
                .mapToObj(other -> shop.jobOf(other) == shop.jobOf(operation)
                        ? schedule.machineName(other)
                        : jobOf(other).name())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private String remarkOn(int operation) {
        WorkRules rules = shop.rules();
        long wait = shop.operation(operation).waitAfter();
        return Stream.of(
                        rules.hasStarted(operation)
                                ? (shop.isUnlimited(schedule.machine(operation)) ? "out" : "running")
                                : rules.isPinned(operation) ? "pinned" : "",
                        shop.operation(operation).whole() ? "whole" : "",
                        pauseIn(operation),
                        wait > 0 ? "then wait " + scale.format(wait) : "",
                        schedule.lateness(shop.jobOf(operation)) > 0 ? "late" : "")
                .filter(remark -> !remark.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** The downtime that its machine has while the work is on it. */
    private String pauseIn(int operation) {
        long from = Math.max(shop.now(), schedule.start(operation));
        return shop.resource(schedule.machine(operation)).downtime().stream()
                .filter(down -> down.from() < schedule.end(operation) && down.to() > from)
                .min(Comparator.comparingLong(Downtime::from))
                .map(down -> "pauses " + scale.formatTime(down.from()) + " for "
                        + (down.reason().isEmpty() ? "downtime" : down.reason()))
                .orElse("");
    }

    private ReportTable listing(String title, IntStream resources, Stream<Column> wanted) {
        List<Column> columns = wanted.toList();
        List<List<Value>> rows = resources
                .boxed()
                .flatMap(resource -> schedule.plan()
                        .operationsOn(resource)
                        .filter(operation -> excerpt.holds(schedule, resource, operation))
                        .boxed()
                        .sorted(Comparator.comparingLong(schedule::start)))
                .map(this::entryOf)
                .map(entry -> columns.stream()
                        .map(column -> column.cell().apply(entry))
                        .toList())
                .toList();
        return new ReportTable(title, columns.stream().map(Column::header).toList(), rows).withoutEmptyColumns();
    }

    private Entry entryOf(int operation) {
        return new Entry(
                operation,
                tables.rows(TableKind.JOBS).get(shop.jobOf(operation)),
                steps.rowsOf(operation).get(steps.placeOfRowFor(operation, schedule.machineName(operation))));
    }
}
