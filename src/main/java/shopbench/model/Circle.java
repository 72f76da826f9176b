package shopbench.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Finds and names a circle among the operations that wait for each other. */
final class Circle {
    private static final int MOST_NAMED = 12;

    private Circle() {}

    /** Each operation that could not be put in order waits for another such, so going back must come round. */
    static Refusal refusal(int[] order, Precedences.Arcs predecessors, IntFunction<String> describe) {
        BitSet free = new BitSet();
        Arrays.stream(order).forEach(free::set);
        Set<Integer> passed = new LinkedHashSet<>();
        int operation = free.nextClearBit(0);
        while (passed.add(operation)) {
            operation = predecessors
                    .of(operation)
                    .filter(before -> !free.get(before))
                    .findFirst()
                    .orElseThrow();
        }
        List<Integer> path = List.copyOf(passed);
        List<Integer> circle = path.subList(path.indexOf(operation), path.size());
        String others = circle.stream()
                .skip(1)
                .limit(MOST_NAMED)
                .map(step -> describe.apply(step) + ", which waits for ")
                .collect(Collectors.joining());
        return Refusal.about(Map.of(
                operation,
                "There is a circle: " + describe.apply(operation) + " waits for " + others
                        + (circle.size() > MOST_NAMED + 1 ? "others, and they for " : "") + describe.apply(operation)
                        + ". Change After or Goes into for one of them."));
    }
}
