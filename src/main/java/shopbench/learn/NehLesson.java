package shopbench.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.chart.Typeface;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.search.Parameter;
import shopbench.solvers.flowshop.NehSolver;

/** NEH's insertions, each with all the places that it could have had. */
final class NehLesson implements Lesson {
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
        return Examples.flowShop(7, 4, 5);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public Film record(Recorder recorder) {
        Recorder.Recording recording = recorder.record(1);
        List<NehSolver.Insertion> insertions = recording.all(NehSolver.Insertion.class);
        Story story = new Story(recorder.shop(), insertions);
        return new Film(
                IntStream.range(0, 2 * insertions.size())
                        .<Supplier<Frame>>mapToObj(index -> () -> story.frame(index / 2, index % 2 == 1))
                        .toList(),
                List.of(),
                recording.remark());
    }

    private record Story(Shop shop, List<NehSolver.Insertion> insertions) {
        Frame frame(int index, boolean placed) {
            NehSolver.Insertion insertion = insertions.get(index);
            TimeScale scale = shop.scale();
            String job = Phrases.job(shop, insertion.job());
            String sentence = !placed
                    ? job + " is the longest job left, with "
                            + scale.format(shop.jobs().get(insertion.job() - 1).totalTime()) + " of work. "
                            + (index == 0
                                    ? "It begins the order."
                                    : "Its " + (index + 1) + " places give makespans from "
                                            + scale.format(insertion.value()) + " to "
                                            + scale.format(Collections.max(insertion.values())) + ".")
                    : job + " takes place " + insertion.place() + ", with makespan " + scale.format(insertion.value())
                            + (Collections.frequency(insertion.values(), insertion.value()) > 1
                                    ? ", the first of the best places."
                                    : ".")
                            + (index == shop.jobCount() - 1 ? " That was the last job." : "");
            return new Frame(
                    placed ? index == shop.jobCount() - 1 ? 4 : 3 : index == 0 ? 1 : 2,
                    sentence,
                    board -> paint(board, index, placed),
                    spot -> {
                        int place = spot != Board.NOTHING ? spot : placed ? insertion.place() - 1 : 0;
                        List<Integer> order = orderBefore(index);
                        order.add(place, insertion.job() - 1);
                        Sketch sketch = new Sketch(shop)
                                .addFlow(order, insertion.job() - 1, false, OptionalLong.empty())
                                .flag(
                                        insertion.values().get(place),
                                        scale.format(insertion.values().get(place)));
                        return new Frame.Inset(
                                job + " at place " + (place + 1) + ". Click a column to see another place.",
                                board -> sketch.paint(
                                        board,
                                        insertions.get(insertions.size() - 1).value() * 11 / 10));
                    });
        }

        private List<Integer> orderBefore(int index) {
            List<Integer> order = new ArrayList<>();
            insertions.subList(0, index).forEach(made -> order.add(made.place() - 1, made.job() - 1));
            return order;
        }

        private void paint(Board board, int index, boolean placed) {
            NehSolver.Insertion insertion = insertions.get(index);
            Board queue = board.headed("Jobs left, longest first");
            List<NehSolver.Insertion> left = insertions.subList(placed ? index + 1 : index, insertions.size());
            IntStream.range(0, Math.min(left.size(), (int) (board.width() / 76)))
                    .forEach(each -> chip(
                            queue.within(
                                    queue.left() + 76 * each,
                                    queue.top(),
                                    queue.left() + 76 * each + 70,
                                    queue.top() + 22),
                            left.get(each).job() - 1,
                            ": "
                                    + shop.scale()
                                            .format(shop.jobs()
                                                    .get(left.get(each).job() - 1)
                                                    .totalTime())));
            Board columns = board.within(board.left(), board.top() + 56, board.right(), board.bottom())
                    .headed("Makespan with " + Phrases.job(shop, insertion.job()) + " at each place in the order");
            List<Integer> order = orderBefore(index);
            double pitch = Math.min(96, columns.width() / (index + 1));
            long worst = Collections.max(insertion.values());
            for (int place = 0; place <= index; place++) {
                double x = columns.left() + place * pitch;
                long value = insertion.values().get(place);
                double base = columns.bottom() - 28;
                Board column = columns.within(
                        x, base - (columns.height() - 46) * value / Math.max(1, worst), x + 0.46 * pitch, base);
                boolean chosen = placed && place == insertion.place() - 1;
                column.pen()
                        .box(
                                column.area(),
                                chosen
                                        ? board.theme().better
                                        : Theme.mix(board.theme().accent, board.theme().paper, 0.5));
                column.spot(place);
                if (pitch > 30 || chosen) {
                    column.small(
                            shop.scale().format(value) + (chosen ? " ✓" : ""),
                            column.area().getCenterX(),
                            column.top() - 9,
                            Pen.Align.CENTRE,
                            board.theme().ink);
                }
                if (place < index) {
                    chip(columns.within(x + 0.48 * pitch, base + 4, x + 0.98 * pitch, base + 26), order.get(place), "");
                }
            }
        }

        private void chip(Board box, int job, String remark) {
            box.panel(box.theme().swatch(job));
            String text = shop.jobs().get(job).name() + remark;
            if (Pen.widthOf(text, Typeface.Fonts.SMALL) < box.width()) {
                box.small(
                        text,
                        box.area().getCenterX(),
                        box.area().getCenterY(),
                        Pen.Align.CENTRE,
                        Theme.inkOn(box.theme().swatch(job)));
            }
        }
    }
}
