package shopbench.learn.lessons;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.chart.Grouping;
import shopbench.model.Permutations;
import shopbench.model.Placements;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** One operation, or in a flow shop its job, put at another place. */
record Drag(int operation, int place, Schedule result) {
    private static Stream<Drag> allFrom(Schedule own) {
        Shop shop = own.shop();
        return IntStream.range(0, shop.operationCount())
                .filter(operation -> !shop.kind().isFlowShop() || shop.stepOf(operation) == 0)
                .mapToObj(operation -> new Placements(own, operation))
                .flatMap(places -> IntStream.rangeClosed(places.first(), places.last())
                        .filter(place -> place != places.origin())
                        .mapToObj(place -> new Drag(places.operation(), place, places.scheduleAt(place))));
    }

    private static Optional<Drag> bestOf(Stream<Drag> drags) {
        return drags.min(Comparator.comparingLong(drag -> drag.result().makespan()));
    }

    /**
     * The best of those that come nearer an optimum, where the drags to one can be counted, or else nearer the goal.
     * Hints that only ever come nearer cannot lead round in a circle.
     */
    static Drag towards(Schedule own, Schedule goal) {
        ToIntFunction<Schedule> wayLeft =
                from -> Puzzles.leastDrags(from.plan()).orElseGet(() -> distance(from, goal));
        int now = wayLeft.applyAsInt(own);
        return bestOf(allFrom(own).filter(drag -> wayLeft.applyAsInt(drag.result()) < now))
                .orElseThrow();
    }

    /** Where always making the best drag ends, once none gains. */
    static Schedule greedilyFrom(Schedule own) {
        return bestOf(allFrom(own))
                .filter(drag -> drag.result().makespan() < own.makespan())
                .map(drag -> greedilyFrom(drag.result()))
                .orElse(own);
    }

    private static int distance(Schedule first, Schedule second) {
        return (int) IntStream.range(
                        0, first.shop().kind().isFlowShop() ? 1 : first.shop().machineCount())
                .mapToLong(machine -> Permutations.inversions(Grouping.BY_MACHINE
                        .operationsIn(first, machine)
                        .map(operation -> second.plan().placeOf(machine, operation))
                        .toArray()))
                .sum();
    }

    String subject() {
        Shop shop = result.shop();
        return shop.jobs().get(shop.jobOf(operation)).name()
                + (shop.kind().isFlowShop() ? "" : "'s bar on " + result.machineName(operation));
    }
}
