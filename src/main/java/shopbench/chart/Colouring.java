package shopbench.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/**
 * What the bars' colours stand for, where that is not their job.
 *
 * @param names of the groups, for the key
 * @param groups by job, its place among those
 * @param byLateness whether the groups are those of {@link #ofLateness}, which have colours of their own
 */
public record Colouring(List<String> names, List<Integer> groups, boolean byLateness) {
    private static final int HOURS_THAT_ARE_TIGHT = 24;

    /** By a cell for each job, such as its customer. */
    public static Colouring of(List<String> cells) {
        Map<String, Integer> places = new LinkedHashMap<>();
        List<Integer> groups = cells.stream()
                .map(cell -> places.computeIfAbsent(cell.isEmpty() ? "None" : cell, first -> places.size()))
                .toList();
        return new Colouring(List.copyOf(places.keySet()), groups, false);
    }

    /** Without a calendar, a twentieth of the makespan is tight. */
    public static Colouring ofLateness(Schedule schedule) {
        Shop shop = schedule.shop();
        long tight = shop.scale().isDated()
                ? HOURS_THAT_ARE_TIGHT * 60 * shop.scale().ticksPerMinute()
                : schedule.makespan() / 20;
        return new Colouring(
                List.of("Late", shop.scale().isDated() ? "Under a day to spare" : "Tight", "On time", "No due date"),
                IntStream.range(0, shop.jobCount())
                        .mapToObj(job -> {
                            OptionalLong due = shop.jobs().get(job).due();
                            return due.isEmpty()
                                    ? 3
                                    : schedule.lateness(job) > 0
                                            ? 0
                                            : due.getAsLong() - schedule.endOfJob(job) < tight ? 1 : 2;
                        })
                        .toList(),
                true);
    }

    int colourOf(int group, Theme theme) {
        if (!byLateness) {
            return theme.swatch(group);
        }
        return switch (group) {
            case 0 -> Theme.mix(theme.late, theme.paper, 0.1);
            case 1 -> theme.swatch(2);
            case 2 -> theme.swatch(0);
            default -> Theme.mix(theme.muted, theme.paper, 0.45);
        };
    }
}
