package shopbench.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds operators for the pins that need one and name none, so that as far as can be found nobody is in two places. */
final class PinStaffing {
    private static final int MOST_DEAD_ENDS = 20_000;

    private final Shop shop;
    private final long now;

    /** By operator, the ends of their pinned work by its starts. */
    private final List<NavigableMap<Long, Long>> diaries;

    private PinStaffing(Shop shop, long now) {
        this.shop = shop;
        this.now = now;
        diaries = Stream.<NavigableMap<Long, Long>>generate(TreeMap::new)
                .limit(shop.operators().size())
                .toList();
    }

    /** Where nobody is free, the first who may attend is named, and {@link PinConflicts} tells of it. */
    static List<Pin> of(Shop shop, long now, List<Pin> pins) {
        Map<Boolean, List<Pin>> byOpen = pins.stream()
                .collect(Collectors.partitioningBy(pin -> pin.operator() == WorkRules.NONE
                        && !candidates(shop, pin).isEmpty()));
        List<Pin> settled = byOpen.getOrDefault(false, List.of());
        List<Pin> open = byOpen.getOrDefault(true, List.of()).stream()
                .sorted(Comparator.<Pin, Boolean>comparing(
                                pin -> candidates(shop, pin).size() > 1)
                        .thenComparingLong(Pin::start))
                .toList();
        List<Pin> staffed = new PinStaffing(shop, now)
                .with(settled)
                .search(open)
                .orElseGet(() -> new PinStaffing(shop, now).with(settled).inTurn(open));
        return Stream.concat(settled.stream(), staffed.stream()).toList();
    }

    private static List<Integer> candidates(Shop shop, Pin pin) {
        return shop.operation(pin.operation())
                .alternativeOn(pin.machine())
                .map(Alternative::operators)
                .orElse(List.of());
    }

    private PinStaffing with(List<Pin> settled) {
        settled.stream()
                .filter(pin -> candidates(shop, pin).contains(pin.operator()))
                .forEach(pin -> book(pin, pin.operator()));
        return this;
    }

    private Optional<List<Pin>> search(List<Pin> open) {
        int[] choice = new int[open.size()];
        IntUnaryOperator chosen = index -> candidates(shop, open.get(index)).get(choice[index]);
        for (int depth = 0, deadEnds = 0; depth < open.size(); ) {
            if (choice[depth] == candidates(shop, open.get(depth)).size()) {
                if (depth == 0 || ++deadEnds > MOST_DEAD_ENDS) {
                    return Optional.empty();
                }
                choice[depth--] = 0;
                diaries.get(chosen.applyAsInt(depth)).remove(open.get(depth).start());
                choice[depth]++;
            } else if (book(open.get(depth), chosen.applyAsInt(depth))) {
                depth++;
            } else {
                choice[depth]++;
            }
        }
        return Optional.of(IntStream.range(0, open.size())
                .mapToObj(index -> staffed(open.get(index), chosen.applyAsInt(index)))
                .toList());
    }

    private List<Pin> inTurn(List<Pin> open) {
        List<Pin> staffed = new ArrayList<>();
        for (Pin pin : open) {
            List<Integer> candidates = candidates(shop, pin);
            int free = 0;
            while (free < candidates.size() && !book(pin, candidates.get(free))) {
                free++;
            }
            staffed.add(staffed(pin, candidates.get(free % candidates.size())));
        }
        return staffed;
    }

    private static Pin staffed(Pin pin, int operator) {
        return new Pin(pin.operation(), pin.machine(), pin.start(), operator);
    }

    /** False, if the operator is away or busy. */
    private boolean book(Pin pin, int operator) {
        WorkRules rules = shop.rules();
        Mode mode = shop.mode(pin.operation(), pin.machine(), operator);
        long end = rules.attendedEnd(mode, pin.start());
        Map.Entry<Long, Long> before = diaries.get(operator).lowerEntry(end);
        boolean mayPause = !shop.operation(pin.operation()).whole() || pin.start() < now;
        boolean free = rules.hours(mode).nextOpen(pin.start()) == pin.start()
                && (mayPause || end == pin.start() + mode.attended())
                && (before == null || before.getValue() <= pin.start());
        if (free) {
            diaries.get(operator).put(pin.start(), end);
        }
        return free;
    }
}
