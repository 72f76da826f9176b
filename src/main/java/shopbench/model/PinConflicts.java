package shopbench.model;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The pins that no plan could keep, whatever else it did. Of two that collide, the later is at fault. */
final class PinConflicts {
    private final Shop shop;
    private final WorkRules rules;
    private final SortedMap<Integer, String> conflicts = new TreeMap<>();

    private PinConflicts(Shop shop) {
        this.shop = shop;
        rules = shop.rules();
    }

    /** The reasons, by operation. */
    static SortedMap<Integer, String> in(Shop shop) {
        PinConflicts found = new PinConflicts(shop);
        shop.pins().stream().map(pin -> shop.jobOf(pin.operation())).distinct().forEach(found::checkJob);
        found.checkMachines();
        return found.conflicts;
    }

    /** Takes the job through its route as if it were alone. */
    private void checkJob(int job) {
        long ready = shop.jobs().get(job).release();
        for (int operation = shop.firstOperation(job); operation <= shop.lastOperation(job); operation++) {
            int machine = rules.pinnedMachine(operation);
            if (machine != WorkRules.NONE) {
                long start = rules.notBefore(operation);
                if (shop.operation(operation).durationOn(machine).isEmpty()) {
                    blame(operation, "that machine cannot do it");
                    continue;
                } else if (start < ready) {
                    blame(
                            operation,
                            (shop.stepOf(operation) == 0
                                            ? "its job is not released before "
                                            : shop.describe(operation - 1) + " cannot end before ")
                                    + shop.scale().formatTime(ready));
                    continue;
                } else if (rules.start(operation, machine, shop.duration(operation, machine), start) != start) {
                    blame(
                            operation,
                            rules.hours(machine).nextOpen(start) == start
                                    ? "it must be done whole, and the machine closes before it would end"
                                    : "the machine is closed then");
                }
            }
            ready = LowerBound.earliestEnd(shop, operation, ready);
        }
    }

    private void checkMachines() {
        Map<Integer, Pin> lastOnMachine = new HashMap<>();
        List<Pin> byTime = shop.pins().stream()
                .filter(pin -> !conflicts.containsKey(pin.operation()))
                .sorted(Comparator.comparingLong(Pin::start).thenComparingLong(this::endOf))
                .toList();
        for (Pin pin : byTime) {
            Pin before = lastOnMachine.get(pin.machine());
            if (before != null && endOf(before) > pin.start()) {
                blame(
                        pin.operation(),
                        shop.describe(before.operation()) + " is pinned there from "
                                + shop.scale().formatTime(before.start()) + " to "
                                + shop.scale().formatTime(endOf(before)));
            } else {
                lastOnMachine.put(pin.machine(), pin);
            }
        }
    }

    private long endOf(Pin pin) {
        return rules.end(pin.machine(), pin.start(), shop.duration(pin.operation(), pin.machine()));
    }

    private void blame(int operation, String why) {
        conflicts.put(operation, describe(shop, operation, why));
    }

    static String describe(Shop shop, int operation, String why) {
        WorkRules rules = shop.rules();
        return shop.describe(operation) + " is pinned to "
                + shop.machines().get(rules.pinnedMachine(operation)).name() + " at "
                + shop.scale().formatTime(rules.notBefore(operation)) + ", but " + why + ".";
    }

    static Refusal refusal(Map<Integer, String> conflicts) {
        Map<Integer, String> faults = new TreeMap<>(conflicts);
        faults.replaceAll((operation, conflict) -> conflict + " Move the pin, or remove it.");
        return Refusal.about(faults);
    }
}
