package shopbench.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Bends an order of a flow shop's jobs around its pins. */
public final class PinnedOrder {
    private static final int MOST_DEAD_ENDS = 2000;

    private final Shop shop;

    private PinnedOrder(Shop shop) {
        this.shop = shop;
    }

    /** The free jobs keep their order, and each goes as early among the pinned as it can without moving one. */
    public static Plan nearest(Shop shop, int[] wanted) {
        Plan asWanted = Plan.ofJobOrder(shop, wanted);
        if (shop.pins().isEmpty() || Timing.of(asWanted).isPresent()) {
            return asWanted;
        }
        PinnedOrder search = new PinnedOrder(shop);
        List<Integer> underWay = shop.progress().jobsUnderWay();
        Map<Boolean, List<Integer>> byPinned = Arrays.stream(wanted)
                .boxed()
                .filter(job -> !underWay.contains(job))
                .collect(Collectors.partitioningBy(job -> shop.operationsOf(job).anyMatch(shop.rules()::isPinned)));
        List<Integer> pinned = new ArrayList<>(byPinned.getOrDefault(true, List.of()));
        pinned.sort(Comparator.comparingLong(search::latestEntry));
        search.arrange(pinned);
        return Plan.ofJobOrder(
                shop,
                IntStream.concat(
                                underWay.stream().mapToInt(Integer::intValue),
                                Arrays.stream(search.merge(pinned, byPinned.getOrDefault(false, List.of()))))
                        .toArray());
    }

    /** Roughly when the job must enter the line to make its first pin. */
    private long latestEntry(int job) {
        long lead = 0;
        int operation = shop.firstOperation(job);
        for (; !shop.rules().isPinned(operation); operation++) {
            lead += shop.usualDuration(operation);
        }
        return shop.rules().notBefore(operation) - lead;
    }

    /** Puts the pinned jobs into an order that keeps all pins, if backtracking finds one. */
    private void arrange(List<Integer> jobs) {
        List<FlowLine> lines = Stream.generate(() -> new FlowLine(shop))
                .limit(jobs.size() + 1L)
                .toList();
        int[] choice = new int[jobs.size() + 1];
        int depth = 0;
        for (int deadEnds = 0; depth >= 0 && depth < jobs.size() && deadEnds < MOST_DEAD_ENDS; ) {
            if (choice[depth] < jobs.size()) {
                Collections.rotate(jobs.subList(depth, choice[depth] + 1), 1);
                FlowLine line = lines.get(depth + 1);
                line.copy(lines.get(depth));
                if (line.add(jobs.get(depth))
                        && jobs.subList(depth + 1, jobs.size()).stream().noneMatch(job -> hasPassedAPin(line, job))) {
                    depth++;
                    choice[depth] = depth;
                    continue;
                }
            } else if (--depth < 0) {
                break;
            } else {
                deadEnds++;
            }
            Collections.rotate(jobs.subList(depth, choice[depth] + 1), -1);
            choice[depth]++;
        }
    }

    private boolean hasPassedAPin(FlowLine line, int job) {
        return shop.operationsOf(job)
                .anyMatch(operation -> shop.rules().isPinned(operation)
                        && shop.rules().notBefore(operation) < line.freeAt(shop.stepOf(operation)));
    }

    private int[] merge(List<Integer> pinned, List<Integer> free) {
        IntStream.Builder order = IntStream.builder();
        FlowLine line = new FlowLine(shop);
        FlowLine trial = new FlowLine(shop);
        int pinnedDone = 0;
        int freeDone = 0;
        while (pinnedDone < pinned.size()) {
            trial.copy(line);
            boolean fits = freeDone < free.size()
                    && trial.add(free.get(freeDone))
                    && pinned.subList(pinnedDone, pinned.size()).stream().allMatch(trial::add);
            int next = fits ? free.get(freeDone++) : pinned.get(pinnedDone++);
            line.add(next);
            order.add(next);
        }
        free.subList(freeDone, free.size()).forEach(order::add);
        return order.build().toArray();
    }
}
