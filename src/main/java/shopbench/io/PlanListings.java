package shopbench.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.chart.Grouping;
import shopbench.chart.Listing;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Row;
import shopbench.io.tables.StepIndex;
import shopbench.io.tables.TableKind;
import shopbench.io.tables.Tables;
import shopbench.io.tables.Words;
import shopbench.model.Counts;
import shopbench.model.Job;
import shopbench.model.MachineLoad;
import shopbench.model.Objective;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.model.Waits;
import shopbench.model.WorkRules;

/** What a planner hands out, as tables of text: the same for paper, web page and workbook. */
public final class PlanListings {
    private final Report report;
    private final Schedule schedule;
    private final Shop shop;
    private final TimeScale scale;
    private final Tables tables;
    private final StepIndex steps;

    PlanListings(Report report) {
        this.report = report;
        schedule = report.schedule();
        shop = schedule.shop();
        scale = shop.scale();
        tables = report.project().scenarioTables();
        steps = new StepIndex(tables);
    }

    /** The summary, the machines' loads, and the late jobs if there are any. */
    List<Listing> overview() {
        return Stream.of(summary(), loads(), lateJobs())
                .filter(listing -> !listing.rows().isEmpty())
                .toList();
    }

    private Listing summary() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Scenario", report.project().scenario().name()));
        rows.add(List.of("Shop", shop.kind().label() + ": " + Counts.sizeOf(shop)));
        if (scale.isDated()) {
            rows.add(List.of(
                    "Period", Notation.writeTime(0, scale) + " to " + Notation.writeTime(schedule.makespan(), scale)));
        }
        if (shop.now() > 0) {
            rows.add(List.of("Planned from", scale.formatTime(shop.now())));
        }
        Objective.allFor(shop)
                .forEach(objective -> rows.add(List.of(
                        objective == Objective.TARDINESS ? "Weighted tardiness" : objective.label(),
                        scale.format(objective.of(schedule)))));
        if (shop.hasDueDates()) {
            rows.add(List.of("Late jobs", schedule.lateJobs().size() + " of " + shop.jobCount()));
        }
        MachineLoad bottleneck = MachineLoad.bottleneck(MachineLoad.allOf(schedule));
        rows.add(List.of(
                "Bottleneck",
                shop.machines().get(bottleneck.machine()).name() + ", busy " + percent(bottleneck.busyShare())
                        + " of its open time"));
        rows.add(List.of("Utilisation", percent(schedule.utilisation())));
        return new Listing("Summary", List.of("Measure", "Value"), rows);
    }

    private Listing loads() {
        return new Listing(
                "Machine loads",
                List.of("Machine", "Operations", "Open", "Work", "Setups", "Busy", "Waited for"),
                MachineLoad.allOf(schedule).stream()
                        .map(load -> List.of(
                                shop.machines().get(load.machine()).name(),
                                String.valueOf(load.operations()),
                                scale.format(load.open()),
                                scale.format(load.work()),
                                scale.format(load.setups()),
                                percent(load.busyShare()),
                                scale.format(load.queueing())))
                        .toList());
    }

    private Listing lateJobs() {
        Waits waits = new Waits(schedule);
        return new Listing(
                "Late jobs",
                List.of("Job", "Due", "Ends", "Late by", "Why"),
                schedule.lateJobs().stream()
                        .map(job -> List.of(
                                shop.jobs().get(job).name(),
                                scale.formatDue(shop.jobs().get(job).due().orElseThrow()),
                                scale.formatTime(schedule.end(shop.lastOperation(job))),
                                scale.format(schedule.lateness(job)),
                                String.join(" ", waits.explain(job))))
                        .toList());
    }

    /** For each machine that has work left, that work in turn. Columns that are empty on it are left out. */
    List<Listing> workLists() {
        return IntStream.range(0, shop.machineCount())
                .mapToObj(machine -> workOf(
                        Grouping.BY_MACHINE.operationsIn(schedule, machine),
                        "Work list: " + shop.machines().get(machine).name(),
                        false))
                .filter(listing -> !listing.rows().isEmpty())
                .toList();
    }

    /** All machines' work in one table. */
    Listing allWork() {
        return workOf(
                IntStream.range(0, shop.machineCount())
                        .flatMap(machine -> Grouping.BY_MACHINE.operationsIn(schedule, machine)),
                "Work lists",
                true);
    }

    private Listing workOf(IntStream operations, String title, boolean withMachine) {
        List<String> headers = Stream.of(
                        List.of(
                                "Machine",
                                "Setup from",
                                "Start",
                                "End",
                                "Job",
                                "Step",
                                "Quantity",
                                "Family",
                                "Work",
                                "Due",
                                "Next",
                                "Remark"),
                        tables.get(TableKind.JOBS).extras(),
                        tables.get(TableKind.ROUTES).extras())
                .flatMap(List::stream)
                .toList();
        List<List<String>> rows = operations
                .filter(operation -> schedule.end(operation) > shop.now() || schedule.start(operation) >= shop.now())
                .mapToObj(this::lineOf)
                .toList();
        List<Integer> shown = IntStream.range(withMachine ? 0 : 1, headers.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        return new Listing(
                title,
                shown.stream().map(headers::get).toList(),
                rows.stream().map(row -> shown.stream().map(row::get).toList()).toList());
    }

    private List<String> lineOf(int operation) {
        int index = shop.jobOf(operation);
        Job job = shop.jobs().get(index);
        Row jobRow = tables.rows(TableKind.JOBS).get(index);
        Row route = steps.rowsOf(operation).stream()
                .filter(row -> Words.isSameName(row.get(Field.MACHINE), schedule.machineName(operation)))
                .findFirst()
                .orElseThrow();
        Stream<String> own = Stream.of(
                schedule.machineName(operation),
                schedule.setup(operation) == 0 ? "" : scale.formatTime(schedule.setupStart(operation)),
                scale.formatTime(schedule.start(operation)),
                scale.formatTime(schedule.end(operation)),
                job.name(),
                route.get(Field.STEP),
                jobRow.get(Field.QUANTITY),
                job.family(),
                scale.format(shop.duration(operation, schedule.machine(operation))),
                job.due().isEmpty() ? "" : scale.formatDue(job.due().getAsLong()),
                operation == shop.lastOperation(index) ? "" : schedule.machineName(operation + 1),
                remarkOn(operation));
        return Stream.of(own, notesOf(jobRow), notesOf(route))
                .flatMap(cells -> cells)
                .toList();
    }

    private Stream<String> notesOf(Row row) {
        return tables.get(row.kind()).cellsOf(row).stream()
                .skip(row.kind().fields().size());
    }

    private String remarkOn(int operation) {
        WorkRules rules = shop.rules();
        return Stream.of(
                        rules.hasStarted(operation) ? "running" : rules.isPinned(operation) ? "pinned" : "",
                        shop.operation(operation).whole() ? "whole" : "",
                        schedule.lateness(shop.jobOf(operation)) > 0 ? "late" : "")
                .filter(remark -> !remark.isEmpty())
                .collect(Collectors.joining(", "));
    }

    public static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
