package shopbench.workbench.measures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shopbench.chart.Verdict;
import shopbench.model.Objective;
import shopbench.model.Schedule;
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
        Optional<Schedule> before = preview.isPresent() ? Optional.of(document.schedule()) : document.reference();
        Objective objective = document.draft().get().objective();
        TimeScale scale = shown.shop().scale();
        long value = objective.of(shown);
        long bound = document.lowerBound().get();

        List<Measure> measures = new ArrayList<>();
        Stream.concat(Stream.of(objective), Arrays.stream(Objective.values()))
                .distinct()
                .forEach(each -> measures.add(changing(each, shown, before)));
        document.bestKnown()
                .ifPresent(known -> measures.add(new Measure(
                        known.label(), scale.format(known.value()), "gap " + known.gapOf(value), Verdict.SAME)));
        boolean optimal = value <= bound;
        measures.add(new Measure(
                "Lower bound", scale.format(bound), optimal ? "optimal" : "", optimal ? Verdict.BETTER : Verdict.SAME));
        measures.add(new Measure("Utilisation", Math.round(100 * shown.utilisation()) + "%", "", Verdict.SAME));
        return measures;
    }

    private static Measure changing(Objective measure, Schedule shown, Optional<Schedule> before) {
        TimeScale scale = shown.shop().scale();
        long change = measure.of(shown) - measure.of(before.orElse(shown));
        return new Measure(
                measure.label(),
                scale.format(measure.of(shown)),
                change == 0 ? "" : Changes.format(change, scale),
                Verdict.ofChange(change));
    }
}
