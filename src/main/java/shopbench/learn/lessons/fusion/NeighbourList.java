package shopbench.learn.lessons.fusion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Phrases;
import shopbench.learn.drawing.Rows;
import shopbench.model.Shop;
import shopbench.search.Walk;

/**
 * Draws a step's ranked neighbours after some of its tests. The chance of being drawn belongs to the place, so a
 * refused neighbour loses its chance by going to the back.
 */
record NeighbourList(Shop shop, Walk.MsxfStep step, boolean guided, int testsMade) {
    private static final List<String> HEADERS = List.of("Neighbour", "Δ distance", "Drawn", "Gives");

    void paint(Board board) {
        int slots = Math.min(Rows.roomOn(board), step.ranked().size());
        List<Integer> before = queueAfter(Math.max(0, testsMade - 1));
        List<Integer> after = queueAfter(testsMade);
        int fold = foldAfter(testsMade, slots);
        Optional<Walk.Test> latest = step.tests().stream().limit(testsMade).reduce((first, second) -> second);
        int drawn = latest.map(Walk.Test::rank).orElse(0);
        Map<Integer, Rows.Line> lines = new LinkedHashMap<>();
        // The one that was drawn comes last, to slide over the others.
        IntStream.concat(
                        after.stream()
                                .mapToInt(rank -> rank)
                                .filter(rank -> rank != drawn && slotOf(after.indexOf(rank), fold, slots) != fold),
                        latest.stream().mapToInt(Walk.Test::rank))
                .forEach(rank -> lines.put(rank, lineOf(rank, after.indexOf(rank))));
        Rows rows = new Rows(board, HEADERS, List.copyOf(lines.values()));
        if (fold < slots && (latest.isEmpty() || slotOf(after.indexOf(drawn), fold, slots) != fold)) {
            rows.paint(new Rows.Line(Rows.Look.PLAIN, "… " + (after.size() - slots + 1) + " more", "", "", ""), fold);
        }
        int earlierFold = foldAfter(Math.max(0, testsMade - 1), slots);
        lines.forEach((rank, line) -> rows.paint(
                line,
                board.between(
                        slotOf(before.indexOf(rank), earlierFold, slots), slotOf(after.indexOf(rank), fold, slots))));
    }

    private Stream<Integer> sentBack(int tests) {
        return step.tests().stream()
                .limit(tests)
                .filter(test -> guided && !test.passed())
                .map(Walk.Test::rank);
    }

    /** The ranks that the step began with, in their order now: step 4 of Algorithm 3.2. */
    List<Integer> queueAfter(int tests) {
        List<Integer> queue = new ArrayList<>(
                IntStream.rangeClosed(1, step.neighbours()).boxed().toList());
        sentBack(tests).forEach(rank -> {
            queue.remove(rank);
            queue.add(rank);
        });
        return queue;
    }

    /** The slot that stands for all that do not fit; it is past the last if all do. Below it are those sent back. */
    private int foldAfter(int tests, int slots) {
        return step.neighbours() <= slots
                ? slots
                : Math.max(0, slots - 1 - (int) sentBack(tests).distinct().count());
    }

    private int slotOf(int place, int fold, int slots) {
        return place < fold ? place : Math.max(fold, slots - step.neighbours() + place);
    }

    private Rows.Line lineOf(int rank, int place) {
        long percent = Math.round(100 * step.ranked().get(0).chance() / (guided ? place + 1 : 1));
        String chance = percent == 0 ? "<1%" : percent + "%";
        return step.tests().stream()
                .limit(testsMade)
                .filter(test -> test.rank() == rank)
                .reduce((first, second) -> second)
                .map(test -> new Rows.Line(
                        test.passed() ? Rows.Look.CHOSEN : Rows.Look.REFUSED,
                        rank + ". " + Phrases.move(shop, test.move()),
                        Phrases.signed(test.distanceChange()),
                        chance,
                        shop.scale().format(test.value())))
                .orElseGet(() -> new Rows.Line(
                        Rows.Look.PLAIN,
                        rank + ". "
                                + Phrases.move(shop, step.ranked().get(rank - 1).move()),
                        Phrases.signed(step.ranked().get(rank - 1).distanceChange()),
                        chance,
                        ""));
    }
}
