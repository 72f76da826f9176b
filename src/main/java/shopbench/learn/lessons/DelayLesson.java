package shopbench.learn.lessons;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.chart.Theme;
import shopbench.chart.Typeface;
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
import shopbench.model.Job;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Parameter;
import shopbench.solvers.nowait.Delays;

/** The no-wait delay matrix, cell by cell, and then the nearest-neighbour order that is read from it. */
public final class DelayLesson implements Lesson {
    @Override
    public String id() {
        return "delays";
    }

    @Override
    public String title() {
        return "The no-wait delay matrix";
    }

    @Override
    public String solver() {
        return "nearest-neighbour";
    }

    @Override
    public Shop example() {
        return Examples.flowShop(5, 4, 7).as(ShopKind.NO_WAIT);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public Film record(Recorder recorder) {
        Recorder.Recording recording = recorder.record(1);
        Story story = new Story(
                recorder.shop(),
                recording.all(Delays.Delay.class),
                recording.result().schedule());
        boolean whole = recorder.shop().jobCount() <= Delays.MOST_JOBS_TOLD;
        Storyboard storyboard = recorder.storyboard();
        IntStream.range(0, story.cells().size()).forEach(cell -> storyboard.add(() -> story.filling(cell)));
        storyboard.chapter();
        IntStream.rangeClosed(2, whole && !recording.cut() ? recorder.shop().jobCount() : 0)
                .forEach(placed -> storyboard.add(() -> story.following(placed)));
        return storyboard.close(
                () -> new Trials(recorder)
                        .tally(
                                Tally.Contest.between(
                                        "Is the nearest job a better choice than the cheapest insertion?",
                                        "Nearest job",
                                        "Insertion"),
                                8.0 * recorder.shop().jobCount(),
                                trial -> trial.makespan("cheapest-insertion", 1, Map.of())
                                        - trial.makespan(solver(), 1, Map.of())),
                whole ? "" : "A sample: the matrix of the first " + Delays.MOST_JOBS_TOLD + " jobs.");
    }

    private record Story(Shop shop, List<Delays.Delay> cells, Schedule result) {
        Frame filling(int cell) {
            Delays.Delay delay = cells.get(cell);
            return new Frame(
                            cell == 0 ? 1 : 2,
                            Phrases.job(shop, delay.second()) + " can start "
                                    + shop.scale().format(delay.delay()) + " after " + Phrases.job(shop, delay.first())
                                    + ". Any sooner, and it would reach " + tightMachine(delay)
                                    + " before that is free, and would have to wait.",
                            board -> paint(board, cell + 1, List.of(delay), chart -> paintPair(chart, delay)))
                    .moving();
        }

        Frame following(int placed) {
            List<Integer> order = result.plan().jobNumbers().subList(0, placed);
            List<Delays.Delay> used = IntStream.range(1, placed)
                    .mapToObj(place -> cells.stream()
                            .filter(cell -> cell.first() == order.get(place - 1) && cell.second() == order.get(place))
                            .findFirst()
                            .orElseThrow())
                    .toList();
            Delays.Delay last = used.get(placed - 2);
            String sum =
                    used.stream().map(cell -> shop.scale().format(cell.delay())).collect(Collectors.joining(" + "));
            Sketch sketch = new Sketch(shop);
            order.forEach(job -> addJob(
                    sketch,
                    job,
                    result.start(shop.firstOperation(job - 1)),
                    job == last.second() ? result.makespan() : -1));
            boolean done = placed == shop.jobCount();
            return new Frame(
                            done ? 4 : 3,
                            done
                                    ? "The makespan is the delays, " + sum + ", plus the last job's own "
                                            + shop.scale()
                                                    .format(shop.jobs()
                                                            .get(last.second() - 1)
                                                            .totalTime()) + ": "
                                            + shop.scale().format(result.makespan()) + "."
                                    : "Of the jobs left, " + Phrases.job(shop, last.second()) + " can follow "
                                            + Phrases.job(shop, last.first()) + " soonest, after "
                                            + shop.scale().format(last.delay()) + ".",
                            board -> paint(
                                    board,
                                    cells.size(),
                                    used,
                                    chart -> sketch.paint(
                                            chart.headed("The order so far: " + Phrases.jobs(shop, order)),
                                            result.makespan())))
                    .moving()
                    .after(Prediction.among(
                            "The order so far is " + Phrases.jobs(shop, order.subList(0, placed - 1))
                                    + ". Which job is the nearest to follow?",
                            Phrases.job(shop, last.second()),
                            cells.stream()
                                    .filter(cell -> cell.first() == last.first()
                                            && !order.contains(cell.second())
                                            && cell.delay() > last.delay())
                                    .map(cell -> Phrases.job(shop, cell.second()))));
        }

        private String tightMachine(Delays.Delay delay) {
            long lead = 0;
            int machine = 0;
            while ((lead += shop.usualDuration(shop.firstOperation(delay.first() - 1) + machine)) != delay.delay()) {
                lead -= shop.usualDuration(shop.firstOperation(delay.second() - 1) + machine++);
            }
            return shop.machines().get(machine).name();
        }

        private void paintPair(Board board, Delays.Delay delay) {
            long horizon =
                    8 * shop.jobs().stream().mapToLong(Job::totalTime).max().orElse(1) / 5;
            Sketch sketch =
                    new Sketch(shop).flag(delay.delay(), "delay " + shop.scale().format(delay.delay()));
            addJob(sketch, delay.first(), 0, -1);
            addJob(sketch, delay.second(), delay.delay(), horizon);
            sketch.paint(
                    board.headed(Phrases.job(shop, delay.second()) + " slides up to " + Phrases.job(shop, delay.first())
                            + " until they touch on " + tightMachine(delay)),
                    horizon);
        }

        /** @param endedAt where it ended before it slid into place, or -1 if it stands still */
        private void addJob(Sketch sketch, int job, long start, long endedAt) {
            long slid = Math.max(0, endedAt - start - shop.jobs().get(job - 1).totalTime());
            long time = start;
            for (int machine = 0; machine < shop.machineCount(); machine++) {
                long end = time + shop.usualDuration(shop.firstOperation(job - 1) + machine);
                sketch.add(new Sketch.Bar(
                        machine,
                        time,
                        end,
                        job - 1,
                        endedAt < 0 ? Sketch.Kind.PLAIN : Sketch.Kind.MARKED,
                        time + slid));
                time = end;
            }
        }

        private void paint(Board board, int filled, List<Delays.Delay> marked, Consumer<Board> chart) {
            double parting = shop.jobCount() > 10 ? 0.66 : 0.42;
            paintMatrix(
                    board.columns(0, parting).headed("How long after the row's job the column's can start"),
                    filled,
                    marked);
            Board beside = board.columns(parting, 1);
            board.selection().ifPresentOrElse(cell -> paintPair(beside, cells.get(cell)), () -> chart.accept(beside));
        }

        private void paintMatrix(Board board, int filled, List<Delays.Delay> marked) {
            Theme theme = board.theme();
            int size = Math.min(Delays.MOST_JOBS_TOLD, shop.jobCount()) + 1;
            double width = board.width() / size;
            double height = Math.min(72, board.height() / size);
            BiFunction<Integer, Integer, Board> at = (row, column) -> board.around(
                    board.left() + (column + 0.5) * width,
                    board.top() + (row + 0.5) * height,
                    0.94 * width,
                    0.94 * height);
            IntStream.range(1, size)
                    .forEach(job ->
                            Stream.of(at.apply(job, 0), at.apply(0, job)).forEach(box -> box.chip(shop, job - 1)));
            for (int index = 0; index < cells.size(); index++) {
                Delays.Delay cell = cells.get(index);
                Board box = at.apply(cell.first(), cell.second());
                box.panel(marked.contains(cell) ? theme.accent : theme.band);
                if (index < filled) {
                    box.label(
                            width > 60 ? Lettering.TITLE : width > 30 ? Lettering.NOTE : Typeface.Fonts.SMALL,
                            marked.contains(cell) ? theme.paper : theme.ink,
                            shop.scale().format(cell.delay()));
                    box.spot(index);
                }
            }
        }
    }
}
