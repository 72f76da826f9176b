package shopbench.workbench.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shopbench.chart.Verdict;
import shopbench.io.export.PlanListings;
import shopbench.model.Differences;
import shopbench.model.MachineLoad;
import shopbench.model.Objective;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.workbench.common.Changes;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.gantt.DragModel;
import shopbench.workbench.gantt.Move;

/**
 * One figure above the chart.
 *
 * @param note a change or a remark beside the value, or empty
 */
public record Measure(String name, String value, String note, Verdict verdict) {
    /** The figures for the schedule on screen. During a drag that is the preview, compared with the schedule as it stands. */
    public static List<Measure> allOf(DocumentModel document, DragModel drag) {
        Optional<Schedule> preview = drag.move().get().map(Move::preview);
        Schedule shown = preview.orElseGet(document::schedule);
        Schedule before =
                preview.isPresent() ? document.schedule() : document.reference().orElse(shown);
        Objective objective = document.draft().get().objective();
        Shop shop = shown.shop();
        // A planner asks what is late and what holds it up. Without due dates, the question is how good the schedule
        // is.
        Stream<Objective> others = shop.hasDueDates()
                ? Stream.of(Objective.TARDINESS, Objective.MAKESPAN)
                : Objective.allFor(shop).stream();
        List<Measure> measures = new ArrayList<>(Stream.concat(Stream.of(objective), others)
                .distinct()
                .map(each -> changing(each.fullLabel(), each.of(shown), each.of(before), each.scaleIn(shop)))
                .toList());
        measures.addAll(shop.hasDueDates() ? forPlanners(shown, before) : forBenchmarks(document, objective.of(shown)));
        measures.add(new Measure("Utilisation", PlanListings.percent(shown.utilisation()), "", Verdict.SAME));
        document.draft()
                .get()
                .baseline()
                .ifPresent(baseline -> measures.add(new Measure(
                        "Moved from " + baseline.name(),
                        String.valueOf(new Differences(baseline.schedule(), shown).count()),
                        "of " + shop.operationCount(),
                        Verdict.SAME)));
        return measures;
    }

    private static List<Measure> forPlanners(Schedule shown, Schedule before) {
        return Stream.concat(
                        Stream.of(changing(
                                "Late jobs",
                                shown.lateJobs().size(),
                                before.lateJobs().size(),
                                TimeScale.WHOLE_UNITS)),
                        MachineLoad.bottleneckOf(shown).stream()
                                .map(load -> new Measure(
                                        "Bottleneck",
                                        load.nameIn(shown.shop()),
                                        PlanListings.percent(load.busyShare()),
                                        Verdict.SAME)))
                .toList();
    }

    private static List<Measure> forBenchmarks(DocumentModel document, long value) {
        TimeScale scale = document.project().problem().valueScale();
        long bound = document.lowerBound().get();
        return Stream.concat(
                        document.bestKnown().stream()
                                .map(known -> new Measure(
                                        known.label(),
                                        scale.format(known.value()),
                                        "gap " + known.gapOf(value),
                                        Verdict.SAME)),
                        Stream.of(new Measure(
                                "Lower bound",
                                scale.format(bound),
                                value <= bound ? "optimal" : "",
                                value <= bound ? Verdict.BETTER : Verdict.SAME)))
                .toList();
    }

    private static Measure changing(String name, long value, long before, TimeScale scale) {
        return new Measure(
                name,
                scale.format(value),
                value == before ? "" : Changes.format(value - before, scale),
                Verdict.ofChange(value - before));
    }
}
