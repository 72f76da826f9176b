package shopbench.learn.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.chart.Ticks;
import shopbench.model.CriticalPath;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** A lesson's Gantt chart. Its schedule need not be whole, and its bars may slide. */
public final class Sketch {
    /** Ordinary work, work that is beside the point, work that is the point, work only proposed, and idle time. */
    public enum Kind {
        PLAIN,
        FADED,
        MARKED,
        PROPOSED,
        IDLE
    }

    /** An operation, or idle time. It started at {@code cameFrom} before it slid. */
    public record Bar(int machine, long start, long end, int job, Kind kind, long cameFrom) {
        public Bar(int machine, long start, long end, int job, Kind kind) {
            this(machine, start, end, job, kind, start);
        }

        public Bar shifted(long by) {
            return new Bar(machine, start + by, end + by, job, kind);
        }

        public Bar comingFrom(long earlierStart) {
            return new Bar(machine, start, end, job, kind, earlierStart);
        }
    }

    /** Where the painted chart has its times and its rows, for drawing over it. */
    public record Grid(Board plot, long horizon, double rowHeight) {
        public double x(double time) {
            return plot.left() + plot.width() * time / horizon;
        }

        public Board box(int machine, double start, double end) {
            return plot.within(
                    x(start),
                    plot.top() + (machine + 0.12) * rowHeight,
                    x(end) - 1,
                    plot.top() + (machine + 0.88) * rowHeight);
        }
    }

    private record Block(Bar before, Bar after) {}

    private record Flag(long cameFrom, long time, String text) {}

    private static final double TALLEST_ROW = 104;

    private final Shop shop;
    private final List<Bar> bars = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private Optional<Flag> flag = Optional.empty();

    public Sketch(Shop shop) {
        this.shop = shop;
    }

    public static Sketch of(Schedule schedule) {
        return sliding(schedule, schedule, operation -> Kind.PLAIN);
    }

    /** With all but a critical path faded, and that path's blocks framed. */
    public static Sketch ofCriticalPath(Schedule schedule) {
        CriticalPath path = CriticalPath.of(schedule);
        Set<Integer> critical = Set.copyOf(path.operations());
        Sketch sketch =
                sliding(schedule, schedule, operation -> critical.contains(operation) ? Kind.PLAIN : Kind.FADED);
        path.blocks().forEach(block -> sketch.frame(schedule, block.operations()));
        return sketch;
    }

    /** Each bar goes from its place in one schedule to its place in the other. */
    public static Sketch sliding(Schedule before, Schedule after, IntFunction<Kind> kindOf) {
        Shop shop = after.shop();
        Sketch sketch = new Sketch(shop);
        IntStream.range(0, shop.operationCount())
                .forEach(operation -> sketch.add(new Bar(
                        after.machine(operation),
                        after.start(operation),
                        after.end(operation),
                        shop.jobOf(operation),
                        kindOf.apply(operation),
                        before.start(operation))));
        sketch.flag = Optional.of(
                new Flag(before.makespan(), after.makespan(), shop.scale().format(after.makespan())));
        return sketch;
    }

    /** The bars of jobs, from 0, that go through a flow shop in that order, with the machines' idle time between them. */
    public static List<Bar> flow(Shop shop, List<Integer> jobs, int marked, boolean fromTheBack) {
        int machines = shop.machineCount();
        long[] free = new long[machines];
        List<Bar> bars = new ArrayList<>();
        for (int job : jobs) {
            long ready = 0;
            for (int step = 0; step < machines; step++) {
                int machine = fromTheBack ? machines - 1 - step : step;
                long start = Math.max(ready, free[step]);
                ready = start + shop.usualDuration(shop.firstOperation(job) + machine);
                if (start > free[step]) {
                    bars.add(new Bar(machine, free[step], start, job, Kind.IDLE));
                }
                bars.add(new Bar(machine, start, ready, job, job == marked ? Kind.MARKED : Kind.PLAIN));
                free[step] = ready;
            }
        }
        // Timed from the back, they end at 0.
        return fromTheBack
                ? bars.stream()
                        .map(bar -> bar.shifted(-bar.start() - bar.end()))
                        .toList()
                : bars;
    }

    public Sketch add(Bar bar) {
        bars.add(bar);
        return this;
    }

    public Sketch flag(long time, String text) {
        flag = Optional.of(new Flag(time, time, text));
        return this;
    }

    /** Frames operations that follow each other on one machine. */
    public Sketch frame(Schedule schedule, List<Integer> block) {
        return frame(schedule, schedule, block);
    }

    /** The frame slides with them. */
    public Sketch frame(Schedule before, Schedule after, List<Integer> block) {
        Function<Schedule, Bar> span = schedule -> new Bar(
                schedule.machine(block.get(0)),
                block.stream().mapToLong(schedule::start).min().orElseThrow(),
                block.stream().mapToLong(schedule::end).max().orElseThrow(),
                0,
                Kind.PLAIN);
        blocks.add(new Block(span.apply(before), span.apply(after)));
        return this;
    }

    /** The same horizon from frame to frame keeps the bars from jumping. */
    public Grid paint(Board board, long leastHorizon) {
        long horizon = LongStream.concat(
                        bars.stream().mapToLong(Bar::end), flag.stream().mapToLong(Flag::time))
                .reduce(Math.max(1, leastHorizon), Math::max);
        double names = Math.min(
                90,
                shop.machines().stream()
                                .mapToDouble(machine -> Pen.widthOf(machine.name(), Lettering.NOTE))
                                .max()
                                .orElse(0)
                        + 8);
        Board plot = board.trimmed(names, 24, 12, 0);
        Grid grid = new Grid(plot, horizon, Math.min(TALLEST_ROW, plot.height() / shop.machineCount()));
        paintAxes(board, grid);
        // What is marked slides over the rest.
        bars.stream()
                .sorted(Comparator.comparing(bar -> bar.kind() == Kind.MARKED))
                .forEach(bar -> {
                    double start = board.between((double) bar.cameFrom(), (double) bar.start());
                    paintBar(
                            grid.box(bar.machine(), start, start + bar.end() - bar.start()),
                            bar,
                            (grid.x((double) bar.end()) - grid.x((double) bar.start())));
                });
        blocks.forEach(block -> grid.box(
                        block.after().machine(),
                        board.between((double) block.before().start(), (double)
                                block.after().start()),
                        board.between((double) block.before().end(), (double)
                                block.after().end()))
                .trimmed(-3, -3, -3, -3)
                .border(3, board.theme().accent));
        flag.ifPresent(shown -> paintFlag(board, grid, shown));
        return grid;
    }

    private double bottomOf(Grid grid) {
        return grid.plot().top() + grid.rowHeight() * shop.machineCount();
    }

    private void paintAxes(Board board, Grid grid) {
        Theme theme = board.theme();
        Board plot = grid.plot();
        for (int machine = 0; machine < shop.machineCount(); machine++) {
            Board row = plot.band(machine * grid.rowHeight(), grid.rowHeight());
            board.pen().box(row.area(), machine % 2 == 0 ? theme.band : theme.paper);
            if (machine % Math.ceil(14 / grid.rowHeight()) == 0) {
                board.within(board.left(), row.top(), plot.left() - 6, row.bottom())
                        .line(shop.machines().get(machine).name(), Lettering.NOTE, Pen.Align.RIGHT, theme.ink);
            }
        }
        double room = Pen.widthOf(shop.scale().format(grid.horizon()), Lettering.NOTE);
        for (long time = 0, step = Ticks.roundStep((room + 40) * grid.horizon() / plot.width());
                time <= grid.horizon();
                time += step) {
            double at = grid.x((double) time);
            board.pen().box(at - 0.5, plot.top(), at + 0.5, bottomOf(grid), theme.grid);
            if (flag.stream()
                    .noneMatch(shown -> plateOf(board.atPhase(1), grid, shown)
                            .area()
                            .intersects(at - room / 2, board.top(), room, 20))) {
                board.note(shop.scale().format(time), at, board.top() + 11, Pen.Align.CENTRE, theme.muted);
            }
        }
    }

    private static Board plateOf(Board board, Grid grid, Flag flag) {
        double width = Pen.widthOf(flag.text(), Lettering.STRONG) + 14;
        double x = grid.x(board.between((double) flag.cameFrom(), (double) flag.time()));
        return board.around(
                Math.max(board.left() + width / 2, Math.min(x, board.right() - width / 2)),
                board.top() + 11,
                width,
                22);
    }

    private void paintFlag(Board board, Grid grid, Flag shown) {
        double x = grid.x(board.between((double) shown.cameFrom(), (double) shown.time()));
        board.pen().box(x - 1, board.top() + 20, x + 1, bottomOf(grid), board.theme().ink);
        Board plate = plateOf(board, grid, shown);
        plate.panel(board.theme().ink);
        plate.line(shown.text(), Lettering.STRONG, Pen.Align.CENTRE, board.theme().paper);
    }

    /** The width is given, since a box on its way is rounded now up and now down. */
    private void paintBar(Board box, Bar bar, double width) {
        Theme theme = box.theme();
        int own = theme.swatch(bar.job());
        int colour = bar.kind() == Kind.FADED ? Theme.mix(own, theme.paper, 0.66) : own;
        switch (bar.kind()) {
            case IDLE ->
                IntStream.range(0, (int) (width / 6))
                        .forEach(stroke -> box.pen()
                                .line(
                                        box.left() + 6 * stroke,
                                        box.bottom() - 1,
                                        box.left() + 6 * stroke + 4,
                                        box.top() + 1,
                                        1,
                                        theme.worse));
            case PROPOSED -> box.pen().outline(box.area(), 2.5, colour);
            case PLAIN, FADED, MARKED -> box.pen().box(box.area(), colour);
        }
        if (bar.kind() == Kind.MARKED) {
            box.pen().outline(box.area(), Math.min(2.5, box.height() / 5), theme.ink);
        }
        String name = shop.jobs().get(bar.job()).name();
        if (bar.kind() == Kind.PROPOSED) {
            box.trimmed(Math.max(0, width - Pen.widthOf(name, Lettering.LABEL) - 10), 0, 0, 0)
                    .label(Lettering.LABEL, theme.ink, name);
        } else if (bar.kind() != Kind.IDLE) {
            box.around(box.centre(), box.middle(), Math.floor(width) + 0.5, box.height())
                    .label(
                            bar.kind() == Kind.FADED ? Lettering.NOTE : Lettering.LABEL,
                            bar.kind() == Kind.FADED ? theme.ink : Theme.inkOn(colour),
                            name,
                            name.replaceFirst("^J(?=\\d+$)", ""));
        }
    }
}
