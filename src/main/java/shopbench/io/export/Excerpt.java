package shopbench.io.export;

import java.time.LocalDate;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;

/**
 * The part of a plan that goes on paper.
 *
 * @param resources the machines and operators that get a work list
 * @param chart whether the chart of those days comes first
 * @param orders whether the table of all orders follows
 */
public record Excerpt(long from, long to, Set<Integer> resources, boolean chart, boolean orders) {
    /** All that is left. */
    static Excerpt ofAll(Shop shop) {
        return new Excerpt(
                shop.now(),
                Long.MAX_VALUE,
                IntStream.range(0, shop.resourceCount()).boxed().collect(Collectors.toSet()),
                true,
                true);
    }

    /** The first day after today on which a machine is open. Before the plan begins, that is its first day. */
    public static LocalDate nextWorkingDay(Shop shop, LocalDate today) {
        TimeScale scale = shop.scale();
        return scale.dateOf(shop.rules()
                        .anyMachineOpen()
                        .nextOpen(Math.max(
                                shop.now(), scale.ticksAt(today.plusDays(1).atStartOfDay()))))
                .toLocalDate();
    }

    /** Work that is done is on no list. */
    boolean holds(Schedule schedule, int resource, int operation) {
        long begin = Math.max(from, schedule.shop().now());
        return resources.contains(resource)
                && !schedule.shop().progress().isDone(operation)
                && schedule.start(operation) < to
                && (schedule.endOn(resource, operation) > begin || schedule.start(operation) >= begin);
    }
}
