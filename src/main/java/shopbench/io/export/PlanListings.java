package shopbench.io.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import shopbench.io.cells.Sheet;
import shopbench.io.project.IssuedPlan;
import shopbench.io.project.Project;
import shopbench.io.tables.Notation;
import shopbench.model.Counts;
import shopbench.model.MachineLoad;
import shopbench.model.Objective;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.model.Waits;

/** A plan's overview, as tables of text: the same for paper, web page and workbook. */
public final class PlanListings {
    private final Project project;
    private final Schedule schedule;
    private final Shop shop;
    private final TimeScale scale;

    public PlanListings(Project project) {
        this.project = project;
        schedule = project.schedule();
        shop = schedule.shop();
        scale = shop.scale();
    }

    /** The summary, the machines' loads, the orders if the shop has dates, and the late jobs if there are any. */
    public List<ReportTable> overview() {
        return Stream.of(
                        Stream.of(summary(), loads()),
                        Stream.of(orders()).filter(any -> scale.isDated() || shop.hasDueDates()),
                        Stream.of(lateJobs()))
                .flatMap(tables -> tables)
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** For a workbook, where a figure's unit has a cell of its own. */
    public List<Sheet> overviewSheets() {
        ReportTable summary = summary();
        return Stream.concat(
                        Stream.of(new ReportTable(
                                summary.title(),
                                List.of("Measure", "Value", "Unit"),
                                summary.rows().stream()
                                        .map(row -> List.of(
                                                row.get(0),
                                                row.get(1),
                                                Value.text(row.get(1).unit())))
                                        .toList())),
                        overview().stream().skip(1))
                .map(ReportTable::toSheet)
                .toList();
    }

    public ReportTable orders() {
        return new OrderTable(
                        schedule,
                        new OrderColumns(project.scenarioTables()),
                        project.lastIssued().map(IssuedPlan::schedule))
                .whole();
    }

    private ReportTable summary() {
        Map<String, Value> rows = new LinkedHashMap<>();
        rows.put("Scenario", Value.text(project.scenario().name()));
        rows.put("Shop", Value.text(shop.kind().label() + ": " + Counts.sizeOf(shop)));
        if (scale.isDated()) {
            rows.put("Starts", Value.time(0, scale).readAs(Notation.writeTime(0, scale)));
            rows.put(
                    "Ends",
                    Value.time(schedule.makespan(), scale).readAs(Notation.writeTime(schedule.makespan(), scale)));
        }
        if (shop.now() > 0) {
            rows.put("Planned from", Value.time(shop.now(), scale));
        }
        Stream.concat(Objective.allFor(shop).stream(), Stream.of(project.objective()))
                .forEach(objective ->
                        rows.put(objective.fullLabel(), Value.length(objective.of(schedule), objective.scaleIn(shop))));
        if (shop.hasDueDates()) {
            int late = schedule.lateJobs().size();
            rows.put("Late jobs", Value.number(String.valueOf(late)).readAs(late + " of " + shop.jobCount()));
        }
        MachineLoad.bottleneckOf(schedule)
                .ifPresent(load -> rows.put(
                        "Bottleneck",
                        Value.text(load.nameIn(shop) + ", busy " + percent(load.busyShare()) + " of its open time")));
        rows.put("Utilisation", Value.share(schedule.utilisation()));
        return new ReportTable(
                "Summary",
                List.of("Measure", "Value"),
                rows.entrySet().stream()
                        .map(row -> List.of(Value.text(row.getKey()), row.getValue()))
                        .toList());
    }

    private ReportTable loads() {
        return new ReportTable(
                "Machine loads",
                List.of(
                        shop.operators().isEmpty() ? "Machine" : "Machine or operator",
                        "Operations",
                        "Open",
                        "Work",
                        "Setups",
                        "Busy",
                        "Waited for"),
                MachineLoad.allOf(schedule).stream()
                        .map(load -> List.of(
                                Value.text(load.nameIn(shop)),
                                Value.number(String.valueOf(load.operations())),
                                Value.length(load.open(), scale),
                                Value.length(load.work(), scale),
                                Value.length(load.setups(), scale),
                                Value.share(load.busyShare()),
                                Value.length(load.queueing(), scale)))
                        .toList());
    }

    private ReportTable lateJobs() {
        Waits waits = new Waits(schedule);
        return new ReportTable(
                "Late jobs",
                List.of("Job", "Due", "Ends", "Late by", "Why"),
                schedule.lateJobs().stream()
                        .map(job -> List.of(
                                Value.text(shop.jobs().get(job).name()),
                                Value.due(shop.jobs().get(job).due().orElseThrow(), scale),
                                Value.time(schedule.endOfJob(job), scale),
                                Value.length(schedule.lateness(job), scale),
                                Value.text(String.join(" ", waits.whyLate(job)))))
                        .toList());
    }

    public static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
