package shopbench.model;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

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
        long[] ends = new long[shop.operationCount()];
        BitSet visited = new BitSet();
        for (Pin pin : shop.pins()) {
            shop.precedences()
                    .visitUpTo(
                            pin.operation(), visited, operation -> ends[operation] = found.endAlone(operation, ends));
        }
        found.checkResources();
        return found.conflicts;
    }

    /** When the operation would end if nothing queued. A pin that cannot be kept even so is blamed, and takes no time. */
    private long endAlone(int operation, long[] ends) {
        long ready = shop.precedences().readyAt(operation, ends);
        if (rules.isPinned(operation) && !shop.progress().has(operation)) {
            Optional<String> fault = faultOf(operation, ready, ends);
            if (fault.isPresent()) {
                blame(operation, fault.get());
                return ready;
            }
        }
        return LowerBound.earliestEnd(shop, operation, ready);
    }

    private Optional<String> faultOf(int operation, long ready, long[] ends) {
        long start = rules.notBefore(operation);
        if (rules.modes(operation).isEmpty()) {
            return Optional.of(
                    shop.operation(operation)
                                    .durationOn(rules.pinnedMachine(operation))
                                    .isEmpty()
                            ? "that machine cannot do it"
                            : "its operator is not among those who may attend it there");
        }
        if (start < ready) {
            Precedences graph = shop.precedences();
            return Optional.of(graph.predecessors()
                            .of(operation)
                            .filter(before -> ends[before] + graph.waitAfter(before) == ready)
                            .mapToObj(before -> shop.describe(before)
                                    + (graph.waitAfter(before) > 0 ? " and its wait" : "") + " cannot end before ")
                            .findFirst()
                            .orElse("its job is not released before ")
                    + shop.scale().formatTime(ready));
        }
        Mode mode = rules.modes(operation).get(0);
        OptionalInt taken = shop.queuesOf(mode)
                .filter(resource -> start < shop.progress().freeFrom(resource))
                .findFirst();
        if (taken.isPresent()) {
            return Optional.of(
                    "reported work keeps " + shop.resource(taken.getAsInt()).name() + " busy until "
                            + shop.scale().formatTime(shop.progress().freeFrom(taken.getAsInt())));
        }
        if (rules.start(operation, mode.machine(), mode.duration(), start) != start) {
            return Optional.of(
                    rules.hours(mode.machine()).nextOpen(start) == start
                            ? "it must be done whole, and the machine closes before it would end"
                            : "the machine is closed then");
        }
        if (rules.start(operation, mode, start) != start) {
            String operator = shop.operators().get(mode.operator()).name();
            return Optional.of(
                    rules.hours(mode).nextOpen(start) == start
                            ? "it must be done whole, and " + operator + " leaves too soon"
                            : operator + " is not in then");
        }
        return Optional.empty();
    }

    private void checkResources() {
        Map<Integer, Pin> lastOn = new HashMap<>();
        List<Pin> byTime = shop.pins().stream()
                .filter(pin -> !conflicts.containsKey(pin.operation()))
                .sorted(Comparator.comparingLong(Pin::start).thenComparingLong(pin -> endOn(pin.machine(), pin)))
                .toList();
        for (Pin pin : byTime) {
            List<Integer> held = shop.queuesOf(modeOf(pin)).boxed().toList();
            held.stream()
                    .flatMap(resource -> Stream.ofNullable(lastOn.get(resource))
                            .filter(before -> endOn(resource, before) > pin.start())
                            .map(before -> describeClash(resource, before)))
                    .findFirst()
                    .ifPresentOrElse(
                            clash -> blame(pin.operation(), clash),
                            () -> held.forEach(resource -> lastOn.put(resource, pin)));
        }
    }

    private String describeClash(int resource, Pin before) {
        return shop.describe(before.operation())
                + (resource == before.machine()
                        ? " is pinned there"
                        : " is pinned with " + shop.resource(resource).name())
                + " from " + shop.scale().formatTime(before.start()) + " to "
                + shop.scale().formatTime(endOn(resource, before));
    }

    private Mode modeOf(Pin pin) {
        return shop.mode(pin.operation(), pin.machine(), pin.operator());
    }

    private long endOn(int resource, Pin pin) {
        return resource == pin.machine()
                ? rules.end(modeOf(pin), pin.start())
                : rules.attendedEnd(modeOf(pin), pin.start());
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
