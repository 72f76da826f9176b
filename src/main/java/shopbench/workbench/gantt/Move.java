package shopbench.workbench.gantt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import shopbench.model.Objective;
import shopbench.model.Placements;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.workbench.common.Changes;

/**
 * An operation in hand.
 *
 * @param wanted the place pointed at, which may be impossible
 * @param preview the schedule with the operation at the nearest possible place
 * @param heldStart the time at the left edge of the bar in hand
 */
public record Move(Placements placements, int wanted, Schedule preview, double heldStart) {
    int place() {
        return placements.nearestPossible(wanted);
    }

    /** The same operation, aimed at another place. It is timed again only if that changes the schedule. */
    Move aimedAt(int other, double start) {
        int possible = placements.nearestPossible(other);
        return new Move(placements, other, possible == place() ? preview : placements.scheduleAt(possible), start);
    }

    /** Such as "J3" in a flow shop, or "J3 step 2" in a job shop. */
    String subject() {
        Shop shop = preview.shop();
        int operation = placements.operation();
        return shop.kind().isFlowShop() ? shop.jobs().get(shop.jobOf(operation)).name() : shop.describe(operation);
    }

    /** The change in the objective and in the makespan, the place, and what stands in the way. */
    List<String> readout(Objective objective) {
        List<String> lines = new ArrayList<>();
        Stream.of(objective, Objective.MAKESPAN).distinct().map(this::describe).forEach(lines::add);
        lines.add(subject() + (place() == placements.origin() ? " stays at place " : " to place ") + (place() + 1)
                + " of " + placements.count());
        placements.obstacleAt(wanted).ifPresent(lines::add);
        return lines;
    }

    private String describe(Objective measure) {
        TimeScale scale = preview.shop().scale();
        long change = measure.of(preview) - measure.of(placements.schedule());
        return measure.label() + " " + scale.format(measure.of(preview)) + "   "
                + (change == 0 ? "no change" : Changes.format(change, scale));
    }
}
