package shopbench.learn.lessons;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Phrases;
import shopbench.learn.drawing.Sketch;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** The chart of a search on orders, before a move or sliding through it. */
final class OrderChart {
    private OrderChart() {}

    /** @param move as events give it, such as "job 3 to place 5"; or empty before it is made */
    static void paint(Board board, Shop shop, List<Integer> before, String move, long horizon) {
        List<Integer> numbers = Pattern.compile("\\d+")
                .matcher(move)
                .results()
                .map(found -> Integer.valueOf(found.group()))
                .toList();
        List<Integer> moved = move.contains("place") ? numbers.subList(0, 1) : numbers;
        List<Integer> after = new ArrayList<>(before);
        if (moved.size() == 2) {
            Collections.swap(after, before.indexOf(moved.get(0)), before.indexOf(moved.get(1)));
        } else if (moved.size() == 1) {
            after.remove(moved.get(0));
            after.add(numbers.get(1) - 1, moved.get(0));
        }
        Sketch.sliding(
                        Schedule.of(Plan.ofJobNumbers(shop, before)),
                        Schedule.of(Plan.ofJobNumbers(shop, after)),
                        operation -> moved.contains(shop.jobOf(operation) + 1) ? Sketch.Kind.MARKED : Sketch.Kind.PLAIN)
                .paint(
                        board.headed((move.isEmpty() ? "Before" : "After") + " the move: " + Phrases.jobs(shop, after)),
                        horizon);
    }
}
