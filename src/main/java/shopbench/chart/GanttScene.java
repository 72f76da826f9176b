package shopbench.chart;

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
 */
public record GanttScene(
        Schedule schedule,
        Grouping grouping,
        boolean labels,
        OptionalInt selected,
        Optional<CriticalPath> criticalPath,
        Optional<Differences> moved) {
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
        Precedences graph = shop().precedences();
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
