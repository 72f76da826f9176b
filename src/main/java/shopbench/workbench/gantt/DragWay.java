package shopbench.workbench.gantt;

import java.util.Optional;
import java.util.OptionalLong;
import shopbench.model.FlowRound;
import shopbench.model.Objective;
import shopbench.model.Placements;
import shopbench.model.Plan;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.workbench.common.KeyNames;

/** What a drag does to the rest of the schedule. */
public enum DragWay {
    /** Every machine keeps its turns, and waits if it must. */
    STRICT,
    /** Work that is not affected goes ahead. */
    FLOWING,
    /** The whole order moves, and other work flows round it. */
    WHOLE_ORDER;

    /** @param other whether the key for the other way is down */
    static DragWay in(Shop shop, boolean other, boolean wholeOrder) {
        if (shop.kind().isFlowShop()) {
            return STRICT;
        }
        return wholeOrder ? WHOLE_ORDER : shop.scale().isDated() != other ? FLOWING : STRICT;
    }

    int nearestPossible(Placements placements, int place) {
        return this == STRICT ? placements.nearestPossible(place) : Math.max(placements.firstOpen(), place);
    }

    /** Refused, if a pin is in the way. */
    Schedule scheduleAt(Placements placements, int place, long hold) {
        if (this == STRICT) {
            return placements.scheduleAt(place, hold);
        }
        Schedule before = placements.schedule();
        int operation = placements.operation();
        if (place == placements.origin() && hold == before.plan().holdOf(operation)) {
            return before;
        }
        Plan plan = this == FLOWING
                ? placements.planFlowingAt(place, hold)
                : new FlowRound(before)
                        .shifting(
                                before.shop().jobOf(operation),
                                (hold > 0 ? hold : placements.freeAt(place)) - before.start(operation))
                        .plan();
        return Schedule.of(plan).withoutIdleHolds();
    }

    /** Of a drop that leaves no gap. Nothing, if a pin is in the way. */
    OptionalLong valueAt(Placements placements, int place, Objective objective) {
        if (this == STRICT) {
            return placements.valueAt(place, objective);
        }
        try {
            return OptionalLong.of(objective.of(scheduleAt(placements, place, 0)));
        } catch (Refusal pinInTheWay) {
            return OptionalLong.empty();
        }
    }

    /** For the readout: this way, and the keys for the others. A textbook shop's usual way needs no words. */
    Optional<String> hintIn(Shop shop) {
        return Optional.of(
                        switch (this) {
                            case STRICT -> "Strict: every machine keeps its turns";
                            case FLOWING ->
                                "Other work flows round"
                                        + (shop.scale().isDated()
                                                ? KeyNames.in(" · Shift: strict · Ctrl: whole order")
                                                : "");
                            case WHOLE_ORDER -> "The whole order moves";
                        })
                .filter(hint -> this != STRICT || this != in(shop, false, false));
    }
}
