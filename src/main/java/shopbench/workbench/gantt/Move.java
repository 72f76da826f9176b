package shopbench.workbench.gantt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shopbench.chart.Verdict;
import shopbench.model.Differences;
import shopbench.model.Objective;
import shopbench.model.Placements;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.model.WorkRules;
import shopbench.workbench.common.Changes;

/**
 * An operation in hand.
 *
 * @param wanted the place pointed at, which may be impossible
 * @param hold the time that it is held back until, or 0
 * @param preview the schedule that a drop would give
 * @param heldStart the time at the left edge of the bar in hand
 * @param refusal why a drop here would change nothing
 */
public record Move(
        Placements placements,
        DragWay way,
        int wanted,
        long hold,
        Schedule preview,
        double heldStart,
        Optional<String> refusal) {
    private static final int JOBS_NAMED = 4;

    static Move of(Placements placements, DragWay way) {
        Schedule schedule = placements.schedule();
        int operation = placements.operation();
        return new Move(
                placements,
                way,
                placements.origin(),
                schedule.plan().holdOf(operation),
                schedule,
                (double) schedule.start(operation),
                Optional.empty());
    }

    int place() {
        return way.nearestPossible(placements, wanted);
    }

    /** The same operation, aimed elsewhere. It is timed again only if that changes the plan. */
    Move aimedAt(Placements onMachine, int place, long notBefore, double start) {
        if (onMachine.equals(placements) && way.nearestPossible(onMachine, place) == place() && notBefore == hold) {
            return new Move(placements, way, place, hold, preview, start, refusal);
        }
        return timed(onMachine, way, place, notBefore, start);
    }

    static Move timed(Placements placements, DragWay way, int place, long hold, double start) {
        try {
            return new Move(
                    placements,
                    way,
                    place,
                    hold,
                    way.scheduleAt(placements, way.nearestPossible(placements, place), hold),
                    start,
                    Optional.empty());
        } catch (Refusal pinInTheWay) {
            return new Move(
                    placements, way, place, hold, placements.schedule(), start, Optional.of(pinInTheWay.getMessage()));
        }
    }

    /** What a drop would do, with any gap that it leaves. */
    Verdict verdict(Objective objective) {
        return refusal.isPresent()
                ? Verdict.IMPOSSIBLE
                : Verdict.ofChange(objective.of(preview) - objective.of(placements.schedule()));
    }

    /** With the bar in hand where the preview has it. */
    Move landed() {
        return new Move(
                placements, way, wanted, hold, preview, (double) preview.start(placements.operation()), refusal);
    }

    /** Such as "J3" in a flow shop, or "J3 step 2" in a job shop. */
    String subject() {
        Shop shop = preview.shop();
        return shop.kind().isFlowShop() || way == DragWay.WHOLE_ORDER
                ? shop.jobs().get(shop.jobOf(placements.operation())).name()
                : shop.describe(placements.operation());
    }

    /** The change in the measures, the place, the other jobs that move, and what stands in the way. */
    List<String> readout(Objective objective) {
        if (refusal.isPresent()) {
            return List.of("Not possible here", refusal.get());
        }
        Shop shop = preview.shop();
        Schedule before = placements.schedule();
        List<String> lines = new ArrayList<>();
        Stream.of(objective, shop.hasDueDates() ? Objective.TARDINESS : objective, Objective.MAKESPAN)
                .distinct()
                .forEach(measure -> lines.add(
                        describe(measure.fullLabel(), measure.of(preview), measure.of(before), measure.scaleIn(shop))));
        if (shop.hasDueDates()) {
            lines.add(describe(
                    "Late jobs", preview.lateJobs().size(), before.lateJobs().size(), TimeScale.WHOLE_UNITS));
        }
        lines.add(destination());
        List<Integer> others = new Differences(before, preview)
                .jobs()
                .filter(job -> job != shop.jobOf(placements.operation()))
                .boxed()
                .toList();
        if (!others.isEmpty()) {
            lines.add("Also moves " + shop.nameJobs(others, JOBS_NAMED));
        }
        obstacle().ifPresent(lines::add);
        way.hintIn(shop).ifPresent(lines::add);
        return lines;
    }

    private String destination() {
        int operation = placements.operation();
        TimeScale scale = preview.shop().scale();
        if (way == DragWay.WHOLE_ORDER) {
            return subject() + " ends at "
                    + scale.formatTime(preview.endOfJob(preview.shop().jobOf(operation)));
        }
        if (scale.isDated()
                || placements.origin() < 0
                || preview.isHeld(operation)
                || placements.mode().isAttended()) {
            return BarTooltip.placeOf(preview, operation) + " at " + scale.formatTime(preview.start(operation))
                    + (preview.isHeld(operation) ? ", after a gap" : "");
        }
        return subject() + (place() == placements.origin() ? " stays at place " : " to place ") + (place() + 1) + " of "
                + placements.count();
    }

    /** Why the operation does not land where it is held. */
    Optional<String> obstacle() {
        return refusal.or(() -> way == DragWay.STRICT ? placements.obstacleAt(wanted) : Optional.empty())
                .or(this::tooEarly);
    }

    private Optional<String> tooEarly() {
        Shop shop = preview.shop();
        int operation = placements.operation();
        long ready = Math.max(shop.now(), preview.readyAt(operation));
        if (shop.kind().isFlowShop() || way == DragWay.WHOLE_ORDER || ready == 0 || heldStart > ready - 1) {
            return Optional.empty();
        }
        int awaited = preview.awaited(operation);
        String limit = ready == shop.now()
                ? "now"
                : awaited == WorkRules.NONE
                        ? "its job is released"
                        : (preview.end(awaited) < ready ? "the wait after " : "") + shop.describe(awaited)
                                + " has ended";
        return Optional.of(subject() + " cannot start before " + limit + ", at "
                + shop.scale().formatTime(ready) + ".");
    }

    private static String describe(String name, long value, long before, TimeScale scale) {
        return name + " " + scale.format(value) + "   "
                + (value == before ? "no change" : Changes.format(value - before, scale));
    }
}
