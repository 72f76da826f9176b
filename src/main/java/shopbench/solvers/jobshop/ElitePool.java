package shopbench.solvers.jobshop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import shopbench.model.Permutations;
import shopbench.model.Shop;
import shopbench.search.Scored;

/** The best schedules of past searches, each held as its operations' starts, and new starting points between them. */
final class ElitePool {
    /** Schedules are twins if their starts differ, on average, by less than this share of an operation's length. */
    private static final double TWIN_SHARE = 0.1;

    private final Shop shop;
    private final int capacity;
    private final RandomGenerator random;
    private final List<Scored<int[]>> members = new ArrayList<>();

    ElitePool(Shop shop, int capacity, RandomGenerator random) {
        this.shop = shop;
        this.capacity = capacity;
        this.random = random;
    }

    /** Takes the graph's schedule in place of a near twin or of the worst member, if it is no worse than that one. */
    void admit(DisjunctiveGraph graph) {
        int[] starts = IntStream.range(0, graph.times.none).map(graph::head).toArray();
        Scored<int[]> newcomer = new Scored<>(starts, graph.makespan());
        Optional<Scored<int[]>> rival = members.stream()
                .filter(member -> areTwins(member.solution(), starts))
                .findFirst();
        if (rival.isEmpty() && members.size() < capacity) {
            members.add(newcomer);
            return;
        }
        Scored<int[]> replaced =
                rival.orElseGet(() -> Collections.max(members, Comparator.comparingLong(Scored::value)));
        if (newcomer.value() <= replaced.value()) {
            members.set(members.indexOf(replaced), newcomer);
        }
    }

    private boolean areTwins(int[] first, int[] second) {
        long apart = 0;
        for (int operation = 0; operation < first.length; operation++) {
            apart += Math.abs(first[operation] - second[operation]);
        }
        return apart < shop.totalTime() * TWIN_SHARE;
    }

    /** Where to search next: at random while the pool fills, and then between two members. */
    int[] nextStart() {
        if (members.size() < capacity) {
            return OperationOrders.random(shop, random);
        }
        int first = random.nextInt(capacity);
        int second = (first + 1 + random.nextInt(capacity - 1)) % capacity;
        return blend(members.get(first).solution(), members.get(second).solution());
    }

    /** Operations by their weighted mean start. A job's steps are in order in both parents, and so in any blend. */
    private int[] blend(int[] first, int[] second) {
        long weight = random.nextLong(30, 71);
        return Permutations.sortedBy(
                first.length, operation -> weight * first[operation] + (100 - weight) * second[operation]);
    }
}
