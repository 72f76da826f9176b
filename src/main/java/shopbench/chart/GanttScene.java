package shopbench.chart;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import shopbench.model.CriticalPath;
import shopbench.model.Differences;
import shopbench.model.Precedences;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/**
 * What a Gantt chart shows.
 *
 * @param selected an operation whose job is traced across the machines
 * @param moved what differs from another schedule
 * @param colouring if the colours are not those of the bars' series
 * @param issued how the schedule stands to the plan that was issued, whose times are drawn beside it
 */
public record GanttScene(
        Schedule schedule,
        Grouping grouping,
        boolean labels,
        OptionalInt selected,
        Optional<CriticalPath> criticalPath,
        Optional<Differences> moved,
        Optional<Colouring> colouring,
        Optional<Differences> issued) {

    /** In the usual colours, and with no issued plan. */
    public GanttScene(
            Schedule schedule,
            Grouping grouping,
            boolean labels,
            OptionalInt selected,
            Optional<CriticalPath> criticalPath,
            Optional<Differences> moved) {
        this(schedule, grouping, labels, selected, criticalPath, moved, Optional.empty(), Optional.empty());
    }

    /** What the colours stand for, in their order. */
    List<String> colourNames() {
        Grouping series = grouping.series();
        return colouring
                .map(Colouring::names)
                .orElseGet(() -> IntStream.range(0, series.rowCount(shop()))
                        .mapToObj(index -> series.rowName(shop(), index))
                        .toList());
    }

    /** The operation's place among the {@link #colourNames}. */
    int colourIndexOf(int operation) {
        return colouring.isPresent()
                ? colouring.get().groups().get(shop().jobOf(operation))
                : grouping.series().rowOf(schedule, operation);
    }

    int colour(int index, Theme theme) {
        return colouring.isPresent() ? colouring.get().colourOf(index, theme) : theme.swatch(index);
    }

    /** By machine, with labels and no highlights. */
    public static GanttScene plain(Schedule schedule) {
        return new GanttScene(
                schedule, Grouping.BY_MACHINE, true, OptionalInt.empty(), Optional.empty(), Optional.empty());
    }

    Shop shop() {
        return schedule.shop();
    }

    /** The operations of the selected job, of its parts, and of the assemblies that it goes into. */
    IntStream traced() {
        Precedences graph = shop().precedencesAsRouted();
        return selected.stream()
                .map(shop()::jobOf)
                .flatMap(job -> IntStream.concat(
                        graph.predecessors().reachedFrom(shop().operationsOf(job)).stream(),
                        graph.successors().reachedFrom(shop().operationsOf(job)).stream()))
                .map(shop()::jobOf)
                .distinct()
                .flatMap(shop()::operationsOf);
    }

    boolean shows(int operation) {
        return grouping.shows(schedule, operation);
    }
}
