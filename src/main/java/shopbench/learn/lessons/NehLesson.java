package shopbench.learn.lessons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Lettering;
import shopbench.learn.drawing.Phrases;
import shopbench.learn.drawing.Sketch;
import shopbench.learn.film.Film;
import shopbench.learn.film.Frame;
import shopbench.learn.film.Prediction;
import shopbench.learn.film.Storyboard;
import shopbench.learn.film.Tally;
import shopbench.learn.recording.Lesson;
import shopbench.learn.recording.Recorder;
import shopbench.learn.recording.Trials;
import shopbench.model.Permutations;
import shopbench.model.Shop;
import shopbench.search.Parameter;
import shopbench.solvers.flowshop.NehSolver;

/** NEH's insertions, each with all the places that it could have had. */
public final class NehLesson implements Lesson {
    @Override
    public String id() {
        return "neh";
    }

    @Override
    public String title() {
        return "NEH insertion";
    }

    @Override
    public String solver() {
        return "neh";
    }

    @Override
    public Shop example() {
        return Examples.flowShop(7, 4, 3);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public Film record(Recorder recorder) {
        Recorder.Recording recording = recorder.record(1);
        Story story = new Story(recorder.shop(), recording.all(NehSolver.Insertion.class));
        Storyboard storyboard = recorder.storyboard();
        IntStream.range(0, story.insertions().size()).forEach(index -> {
            storyboard.add(() -> story.trying(index));
            storyboard.add(() -> story.placing(index));
        });
        return storyboard.close(
                () -> new Trials(recorder)
                        .tally(
                                Tally.Contest.between(
                                        "Does trying every place beat sorting by a rule (CDS)?", "NEH", "CDS"),
                                4.0 * recorder.shop().jobCount(),
                                trial -> trial.makespan("cds", 1, Map.of()) - trial.makespan(solver(), 1, Map.of())),
                recording.remark());
    }

    private record Story(Shop shop, List<NehSolver.Insertion> insertions) {
        private String jobOf(int index) {
            return Phrases.job(shop, insertions.get(index).job());
        }

        private String workOf(int index) {
            return shop.scale()
                    .format(shop.jobs().get(insertions.get(index).job() - 1).totalTime());
        }

        Frame trying(int index) {
            NehSolver.Insertion insertion = insertions.get(index);
            return new Frame(
                    index == 0 ? 1 : 2,
                    jobOf(index) + " is the longest job left, with " + workOf(index) + " of work. "
                            + (index == 0
                                    ? "It begins the order."
                                    : "Its " + (index + 1) + " places give makespans from "
                                            + shop.scale().format(insertion.value()) + " to "
                                            + shop.scale().format(Collections.max(insertion.values())) + "."),
                    board -> paint(board, index, false));
        }

        Frame placing(int index) {
            NehSolver.Insertion insertion = insertions.get(index);
            return new Frame(
                            index == shop.jobCount() - 1 ? 4 : 3,
                            jobOf(index) + " takes place " + insertion.place() + ", with makespan "
                                    + shop.scale().format(insertion.value())
                                    + (Collections.frequency(insertion.values(), insertion.value()) > 1
                                            ? ", the first of the best places."
                                            : ".")
                                    + (index == shop.jobCount() - 1 ? " That was the last job." : ""),
                            board -> paint(board, index, true))
                    .moving()
                    .after(Prediction.among(
                            "Which of these places does " + jobOf(index) + " take?",
                            "Place " + insertion.place(),
                            Arrays.stream(Permutations.sortedBy(index + 1, insertion.values()::get))
                                    .filter(place -> insertion.values().get(place) > insertion.value())
                                    .mapToObj(place -> "Place " + (place + 1))));
        }

        private List<Integer> orderBefore(int index) {
            List<Integer> order = new ArrayList<>();
            insertions.subList(0, index).forEach(made -> order.add(made.place() - 1, made.job() - 1));
            return order;
        }

        private List<Sketch.Bar> barsWith(int index, int place) {
            int job = insertions.get(index).job() - 1;
            List<Integer> order = orderBefore(index);
            order.add(place, job);
            return Sketch.flow(shop, order, job, false).stream()
                    .filter(bar -> bar.kind() != Sketch.Kind.IDLE)
                    .sorted(Comparator.comparingInt(Sketch.Bar::job).thenComparingInt(Sketch.Bar::machine))
                    .toList();
        }

        private void paint(Board board, int index, boolean placed) {
            NehSolver.Insertion insertion = insertions.get(index);
            paintQueue(board.band(0, 30), placed ? index + 1 : index);
            paintPlaces(
                    board.rows(0, 0.55)
                            .trimmed(0, 42, 0, 0)
                            .headed("The makespan with " + jobOf(index)
                                    + " at each place; the columns show only the differences"),
                    index,
                    placed);
            int place = board.selection().orElse(placed ? insertion.place() - 1 : 0);
            List<Sketch.Bar> atFirst = barsWith(index, 0);
            List<Sketch.Bar> bars = barsWith(index, place);
            Sketch sketch = new Sketch(shop)
                    .flag(
                            insertion.values().get(place),
                            shop.scale().format(insertion.values().get(place)));
            IntStream.range(0, bars.size())
                    .forEach(bar ->
                            sketch.add(bars.get(bar).comingFrom(atFirst.get(bar).start())));
            sketch.paint(
                    board.rows(0.55, 1).headed(jobOf(index) + " at place " + (place + 1)),
                    insertions.get(insertions.size() - 1).value() * 11 / 10);
        }

        private void paintQueue(Board board, int first) {
            board.line("Jobs left, with their work", Lettering.STRONG, Pen.Align.LEFT, board.theme().ink);
            for (int index = first;
                    index < insertions.size() && 310 + 100 * (index - first) <= board.width();
                    index++) {
                board.around(board.left() + 262 + 100 * (index - first), board.middle(), 92, 30)
                        .chip(insertions.get(index).job() - 1, jobOf(index) + ": " + workOf(index), jobOf(index));
            }
        }

        private void paintPlaces(Board board, int index, boolean placed) {
            NehSolver.Insertion insertion = insertions.get(index);
            Theme theme = board.theme();
            List<Integer> order = orderBefore(index);
            double pitch = board.width() / Math.max(index + 1, 4);
            double spread = Math.max(1, Collections.max(insertion.values()) - insertion.value());
            for (int place = 0; place <= index; place++) {
                double x = board.left() + place * pitch;
                long value = insertion.values().get(place);
                double base = board.bottom() - 32;
                Board column = board.within(
                        x,
                        base - (board.height() - 56) * (0.3 + 0.7 * (value - insertion.value()) / spread),
                        x + 0.55 * pitch,
                        base);
                boolean chosen = placed && place == insertion.place() - 1;
                column.pen().box(column.area(), chosen ? theme.better : Theme.mix(theme.accent, theme.paper, 0.5));
                column.spot(place);
                column.around(column.centre(), column.top() - 12, chosen ? Math.max(80, pitch) : pitch, 22)
                        .label(Lettering.STRONG, theme.ink, shop.scale().format(value) + (chosen ? " ✓" : ""));
                column.band(column.height() + 3, 28)
                        .label(Lettering.TEXT, theme.ink, "Place " + (place + 1), String.valueOf(place + 1));
                if (place < index) {
                    board.within(x + 0.6 * pitch, base + 3, x + 0.95 * pitch, base + 31)
                            .chip(shop, order.get(place));
                }
            }
        }
    }
}
