package shopbench.learn;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import shopbench.chart.GanttLayout;
import shopbench.chart.GanttPainter;
import shopbench.chart.GanttScene;
import shopbench.chart.Grouping;
import shopbench.model.CriticalPath;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/**
 * One moment of a lesson.
 *
 * @param lit the step of the method that is being done, from 1
 * @param sentence what just happened and why, with the real numbers
 * @param picture it may mark spots that can be selected
 * @param inset for a selected spot, or for {@link Board#NOTHING}
 */
public record Frame(int lit, String sentence, Consumer<Board> picture, IntFunction<Inset> inset) {
    /** The Gantt chart below the picture, with a line or two above it. */
    public record Inset(String title, Consumer<Board> chart) {
        /** A whole schedule, with its critical blocks framed if asked for. */
        static Inset of(String title, Schedule schedule, boolean blocks) {
            return new Inset(title, board -> {
                GanttScene scene = new GanttScene(
                        schedule,
                        Grouping.BY_MACHINE,
                        true,
                        OptionalInt.empty(),
                        Optional.of(schedule).filter(shown -> blocks).map(CriticalPath::of),
                        Optional.empty());
                GanttPainter.paint(board.pen(), scene, GanttLayout.ofWhole(schedule, board.area()), board.theme());
            });
        }

        static Inset of(String title, Shop shop, List<Integer> order, boolean blocks) {
            return of(title, Schedule.of(Plan.ofJobNumbers(shop, order)), blocks);
        }

        static Inset ofMove(boolean before, Shop shop, List<Integer> order) {
            return of((before ? "Before" : "After") + " the move: " + Phrases.jobs(shop, order), shop, order, false);
        }
    }
}
