package shopbench.io.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import shopbench.io.findings.Finding;
import shopbench.model.Actual;
import shopbench.model.Alternative;
import shopbench.model.OpenHours;
import shopbench.model.Shop;
import shopbench.model.Status;
import shopbench.model.WorkRules;

/**
 * Reads the Progress table. What a report leaves open is taken from the tables' schedule or from the present, once: it is written
 * into the row, so that no later plan can change a fact.
 */
final class ProgressBuilder {
    private final Tables tables;
    private final Cells cells;
    private final Roster roster;
    private final StepIndex steps;
    private final Shop shop;
    private final OptionalLong givenNow;
    private final Map<Integer, Row> planned = new HashMap<>();
    private final Map<Integer, Row> reports = new LinkedHashMap<>();
    private final List<Row> strays = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    /** The resources that started work has been given, so that other such work gets others. */
    private final Set<Integer> taken = new HashSet<>();

    private final List<Actual> actuals = new ArrayList<>();
    private final List<Row> completed = new ArrayList<>();
    private long now;

    ProgressBuilder(Tables tables, Cells cells, Roster roster, StepIndex steps, Shop shop, OptionalLong givenNow) {
        this.tables = tables;
        this.cells = cells;
        this.roster = roster;
        this.steps = steps;
        this.shop = shop;
        this.givenNow = givenNow;
        tables.rows(TableKind.SCHEDULE)
                .forEach(row -> planned.put(steps.operationOf(row.get(Field.JOB), row.get(Field.STEP)), row));
        Map<String, Integer> jobs = new HashMap<>();
        shop.jobs().forEach(job -> jobs.put(job.name(), jobs.size()));
        tables.rows(TableKind.PROGRESS).forEach(row -> gather(row, jobs));
        now = givenNow.orElseGet(() -> reports.values().stream()
                .flatMap(row -> Stream.of(Field.ACTUAL_START, Field.ACTUAL_END)
                        .flatMap(field -> cells.ticks(row, field).stream()))
                .reduce(0L, Math::max));
        reports.forEach(this::add);
        now = givenNow.orElseGet(() -> actuals.stream()
                .mapToLong(actual -> actual.end().orElse(actual.start()))
                .reduce(0, Math::max));
    }

    /** As given, or else the last time that is reported. */
    long now() {
        return now;
    }

    List<Actual> actuals() {
        return actuals;
    }

    /** One row for each step. Those of steps that the shop lacks are kept as they are. */
    Table completed() {
        return tables.get(TableKind.PROGRESS).with(completed).plus(strays);
    }

    List<Finding> findings() {
        return Stream.concat(
                        ProgressWarnings.onStrays(strays).stream()
                                .map(text -> Finding.warning(text).at(cells.placeOf(strays.get(0)))),
                        findings.stream())
                .toList();
    }

    /** With no Step, a row is about the job's step on its Machine; or it says that all are done, or that the first has started. */
    private void gather(Row row, Map<String, Integer> jobs) {
        if (ProgressRows.statusNamed(row.get(Field.STATUS)).isEmpty()) {
            cells.fault(
                    row,
                    Words.quote(row.get(Field.STATUS)) + " is not a status. Write done or started, or leave it empty.");
            return;
        }
        Status status = ProgressRows.statusOf(row);
        if (!cells.require(row, Field.JOB) || status == Status.PLANNED) {
            return;
        }
        Integer job = jobs.get(row.get(Field.JOB));
        int operation = (job != null && !row.has(Field.STEP) && row.has(Field.MACHINE))
                ? stepOnItsMachine(job, row)
                : steps.operationOf(row.get(Field.JOB), row.get(Field.STEP));
        if (operation != WorkRules.NONE) {
            reports.merge(operation, row.with(Field.STEP, steps.stepOf(operation)), ProgressRows::joined);
        } else if (job == null || row.has(Field.STEP) || row.has(Field.MACHINE)) {
            strays.add(row);
        } else if (status == Status.DONE) {
            shop.operationsOf(job)
                    .filter(step ->
                            !reports.containsKey(step) || ProgressRows.statusOf(reports.get(step)) != Status.DONE)
                    .forEach(step ->
                            reports.merge(step, row.with(Field.STEP, steps.stepOf(step)), ProgressRows::joined));
        } else if (shop.operationsOf(job).noneMatch(reports::containsKey)) {
            reports.put(shop.firstOperation(job), row.with(Field.STEP, steps.stepOf(shop.firstOperation(job))));
        }
    }

    /** Of several visits: the one that was reported with that start before, or else the first that is not done. */
    private int stepOnItsMachine(int job, Row row) {
        List<Integer> named = roster.machinesNamed(row.get(Field.MACHINE));
        IntFunction<Row> known = step -> reports.getOrDefault(step, Row.of(TableKind.PROGRESS));
        return shop.operationsOf(job)
                .filter(step -> shop.operation(step).alternatives().stream()
                        .anyMatch(option -> named.contains(option.machine())))
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(step -> !row.has(Field.ACTUAL_START)
                                || !known.apply(step).get(Field.ACTUAL_START).equals(row.get(Field.ACTUAL_START)))
                        .thenComparing(step -> ProgressRows.statusOf(known.apply(step)) == Status.DONE))
                .orElse(WorkRules.NONE);
    }

    private void add(int operation, Row row) {
        Row plan = planned.getOrDefault(operation, Row.of(TableKind.SCHEDULE));
        Row job = tables.rows(TableKind.JOBS).get(shop.jobOf(operation));
        int machine = machineOf(operation, row, plan);
        Alternative work = shop.operation(operation)
                .alternativeOn(machine)
                .orElse(shop.operation(operation).alternatives().get(0));
        Row step = steps.rowsOf(operation)
                .get(steps.placeOfRowFor(
                        operation, shop.machines().get(work.machine()).name()));
        boolean allPieces = ProgressRows.hasPieces(row)
                && ProgressRows.forThePiecesLeft(step, job, row)
                        .get(Field.QUANTITY)
                        .equals("0");
        boolean done = ProgressRows.statusOf(row) == Status.DONE || (allPieces && !row.has(Field.STATUS));

        OpenHours hours = shop.rules().hours(machine);
        Optional<Long> reportedStart = cells.ticks(row, Field.ACTUAL_START);
        // A date alone is some time on that day, and so not after now.
        Optional<Long> reportedEnd = cells.ticks(row, Field.ACTUAL_END)
                .filter(time -> done)
                .map(time -> isADay(row.get(Field.ACTUAL_END)) && now > time - ticksInADay()
                        ? Math.min(time, Math.max(now, reportedStart.orElse(now)))
                        : time);
        long latest = reportedEnd.orElse(givenNow.isPresent() || !done ? now : Long.MAX_VALUE);
        long start = reportedStart.orElseGet(() -> cells.ticks(plan, Field.START)
                .filter(time -> time < latest)
                .orElseGet(() -> reportedEnd
                        .map(end -> hours.latestStart(end, work.duration()))
                        .orElse(now)));
        boolean hasAStart = reportedStart.isPresent() || plan.has(Field.START);
        long end = reportedEnd.orElseGet(() ->
                !hasAStart ? start : Math.max(start, Math.min(latest, hours.end(Math.max(0, start), work.duration()))));
        if (done && end < start) {
            cells.fault(
                    row,
                    "it ends at " + Words.quote(row.get(Field.ACTUAL_END)) + ", before it starts at "
                            + shop.scale().formatTime(start) + ". Correct Actual start or Actual end.");
            return;
        }
        int operator = operatorOf(work, row, plan, done);
        if (!done) {
            taken.add(machine);
            taken.add(operator == WorkRules.NONE ? machine : shop.resourceOf(operator));
        }
        actuals.add(new Actual(
                operation,
                machine,
                operator,
                start,
                done ? OptionalLong.of(end) : OptionalLong.empty(),
                done ? OptionalLong.empty() : remainingOf(row, step, job)));
        boolean namesOne = roster.machinesNamed(row.get(Field.MACHINE)).size() == 1;
        completed.add(row.with(Field.STATUS, (done ? Status.DONE : Status.STARTED).id())
                .with(Field.ACTUAL_START, Notation.writeTime(start, shop.scale()))
                .with(Field.ACTUAL_END, done ? Notation.writeTime(end, shop.scale()) : row.get(Field.ACTUAL_END))
                .with(Field.REMAINING, done ? "" : row.get(Field.REMAINING))
                .with(
                        Field.MACHINE,
                        namesOne
                                ? row.get(Field.MACHINE)
                                : shop.machines().get(machine).name())
                .with(
                        Field.OPERATOR,
                        row.has(Field.OPERATOR) || operator == WorkRules.NONE
                                ? row.get(Field.OPERATOR)
                                : shop.operators().get(operator).name()));
    }

    private static boolean isADay(String cell) {
        return Dates.isDate(cell) && !cell.contains(":");
    }

    private long ticksInADay() {
        return 24 * 60 * shop.scale().ticksPerMinute();
    }

    /** Of those that the row names, or else of the step's own: the planned one, or else one that runs nothing yet. */
    private int machineOf(int operation, Row row, Row plan) {
        List<Integer> own = shop.operation(operation).alternatives().stream()
                .map(Alternative::machine)
                .toList();
        List<Integer> named = Names.split(row.get(Field.MACHINE)).stream()
                .flatMap(name -> roster.machinesNamed(name).stream())
                .toList();
        if (row.has(Field.MACHINE) && named.isEmpty()) {
            cells.fault(
                    row,
                    shop.describe(operation) + " is reported on " + Words.quote(row.get(Field.MACHINE))
                            + ", which is no machine. Add it to Machines, or correct it to one of: "
                            + roster.someNames() + ".");
        } else if (shop.kind().isFlowShop() && row.has(Field.MACHINE) && Collections.disjoint(own, named)) {
            findings.add(Finding.warning("in a flow shop each step has its own machine, so " + shop.describe(operation)
                            + " is shown there and not on " + row.get(Field.MACHINE) + ".")
                    .at(cells.placeOf(row)));
        }
        List<Integer> wished = roster.machinesNamed(plan.get(Field.MACHINE));
        return Collections.min(
                named.isEmpty() || shop.kind().isFlowShop() ? own : named,
                Comparator.<Integer, Boolean>comparing(machine -> !wished.contains(machine))
                        .thenComparing(machine -> !own.contains(machine))
                        .thenComparing(taken::contains));
    }

    /** Someone whom the shop does not know holds nobody up. Who did finished work is not guessed. */
    private int operatorOf(Alternative work, Row row, Row plan, boolean done) {
        if (row.has(Field.OPERATOR) || work.operators().isEmpty()) {
            return work.operators().isEmpty() ? WorkRules.NONE : roster.operatorNamed(row.get(Field.OPERATOR));
        }
        int wished = roster.operatorNamed(plan.get(Field.OPERATOR));
        return work.operators().contains(wished)
                ? wished
                : done
                        ? WorkRules.NONE
                        : Collections.min(
                                work.operators(),
                                Comparator.comparing(operator -> taken.contains(shop.resourceOf(operator))));
    }

    /** With the first piece the setup is over. Total time goes by the share of the pieces. */
    private OptionalLong remainingOf(Row row, Row step, Row job) {
        if (row.has(Field.REMAINING) || !ProgressRows.hasPieces(row)) {
            return cells.ticks(row, Field.REMAINING).stream()
                    .mapToLong(Long::longValue)
                    .findFirst();
        }
        Row rest = ProgressRows.forThePiecesLeft(step, job, row);
        double share = Cells.quantityOf(rest, job).doubleValue()
                / Cells.quantityOf(step, job).doubleValue();
        return OptionalLong.of(cells.runOf(rest, job)
                + (share > 0
                        ? Math.round(share * cells.ticks(step, Field.TOTAL_TIME).orElse(0L))
                        : 0));
    }
}
