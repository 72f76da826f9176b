package shopbench.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.chart.Typeface;
import shopbench.model.Job;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Parameter;
import shopbench.solvers.nowait.Delays;

/** The no-wait delay matrix, cell by cell, and then the nearest-neighbour order that is read from it. */
final class DelayLesson implements Lesson {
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
        List<Supplier<Frame>> frames = new ArrayList<>();
        IntStream.range(0, story.cells().size()).forEach(cell -> frames.add(() -> story.filling(cell)));
        IntStream.rangeClosed(2, whole ? recorder.shop().jobCount() : 0)
                .forEach(placed -> frames.add(() -> story.following(placed)));
        return new Film(
                frames,
                whole ? List.of(0, story.cells().size()) : List.of(),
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
                    board -> paint(board, cell + 1, List.of(delay)),
                    spot -> pair(cells.get(spot == Board.NOTHING ? cell : spot)));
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
            order.forEach(job -> addJob(sketch, job, result.start(shop.firstOperation(job - 1)), job == last.second()));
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
                    board -> paint(board, cells.size(), used),
                    spot -> spot != Board.NOTHING
                            ? pair(cells.get(spot))
                            : new Frame.Inset(
                                    Phrases.jobs(shop, order), board -> sketch.paint(board, result.makespan())));
        }

        private String tightMachine(Delays.Delay delay) {
            long lead = 0;
            int machine = 0;
            while ((lead += shop.usualDuration(shop.firstOperation(delay.first() - 1) + machine)) != delay.delay()) {
                lead -= shop.usualDuration(shop.firstOperation(delay.second() - 1) + machine++);
            }
            return shop.machines().get(machine).name();
        }

        private Frame.Inset pair(Delays.Delay delay) {
            Sketch sketch =
                    new Sketch(shop).flag(delay.delay(), "delay " + shop.scale().format(delay.delay()));
            addJob(sketch, delay.first(), 0, false);
            addJob(sketch, delay.second(), delay.delay(), true);
            long horizon =
                    3 * shop.jobs().stream().mapToLong(Job::totalTime).max().orElse(1) / 2;
            return new Frame.Inset(
                    Phrases.job(shop, delay.second()) + " after " + Phrases.job(shop, delay.first())
                            + ". They touch on " + tightMachine(delay) + ". Click a cell to see another pair.",
                    board -> sketch.paint(board, horizon));
        }

        private void addJob(Sketch sketch, int job, long start, boolean marked) {
            long time = start;
            for (int machine = 0; machine < shop.machineCount(); machine++) {
                long end = time + shop.usualDuration(shop.firstOperation(job - 1) + machine);
                sketch.add(
                        new Sketch.Bar(machine, time, end, job - 1, marked ? Sketch.Kind.MARKED : Sketch.Kind.PLAIN));
                time = end;
            }
        }

        private void paint(Board whole, int filled, List<Delays.Delay> marked) {
            Board board = whole.headed("How long after the job of the row the job of the column can start");
            Theme theme = board.theme();
            int size = Math.min(Delays.MOST_JOBS_TOLD, shop.jobCount()) + 1;
            double width = Math.min(72, board.width() / size);
            double height = Math.min(44, board.height() / size);
            BiFunction<Integer, Integer, Board> at = (row, column) -> board.within(
                    board.left() + column * width,
                    board.top() + row * height,
                    board.left() + (column + 1) * width - 2,
                    board.top() + (row + 1) * height - 2);
            BiConsumer<Board, String> write = (box, text) -> box.pen()
                    .text(
                            Pen.shortened(text, Typeface.Fonts.SMALL, width),
                            height > 20 ? Typeface.Fonts.TEXT : Typeface.Fonts.SMALL,
                            box.area().getCenterX(),
                            box.area().getCenterY(),
                            Pen.Align.CENTRE,
                            theme.ink);
            IntStream.range(1, size)
                    .forEach(job -> Stream.of(at.apply(job, 0), at.apply(0, job))
                            .forEach(box -> write.accept(box, Phrases.job(shop, job))));
            for (int index = 0; index < cells.size(); index++) {
                Delays.Delay cell = cells.get(index);
                Board box = at.apply(cell.first(), cell.second());
                box.pen().box(box.area(), marked.contains(cell) ? box.tint(theme.accent) : theme.band);
                if (marked.contains(cell)) {
                    box.pen().outline(box.area(), 2, theme.accent);
                }
                if (index < filled) {
                    write.accept(box, shop.scale().format(cell.delay()));
                    box.spot(index);
                }
            }
        }
    }
}
