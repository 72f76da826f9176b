package shopbench.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.chart.Ticks;
import shopbench.chart.Typeface;
import shopbench.model.Shop;

/** A Gantt chart of a schedule that is not yet whole. */
final class Sketch {
    /** Ordinary work, work that the lesson points at, work that is only proposed, and a machine's idle time. */
    enum Kind {
        PLAIN,
        MARKED,
        PROPOSED,
        IDLE
    }

    record Bar(int machine, long start, long end, int job, Kind kind) {}

    private final Shop shop;
    private final List<Bar> bars = new ArrayList<>();
    private final SortedMap<Long, String> flags = new TreeMap<>();

    Sketch(Shop shop) {
        this.shop = shop;
    }

    Sketch add(Bar bar) {
        bars.add(bar);
        return this;
    }

    Sketch flag(long time, String text) {
        flags.put(time, text);
        return this;
    }

    /** Sends the jobs, from 0, through a flow shop. With {@code endingAt} they are at its back, and are timed backwards from there. */
    Sketch addFlow(List<Integer> jobs, int marked, boolean showIdle, OptionalLong endingAt) {
        int machines = shop.machineCount();
        long[] free = new long[machines];
        for (int job : jobs) {
            long ready = 0;
            for (int step = 0; step < machines; step++) {
                int machine = endingAt.isPresent() ? machines - 1 - step : step;
                long start = Math.max(ready, free[step]);
                ready = start + shop.usualDuration(shop.firstOperation(job) + machine);
                if (showIdle && start > free[step]) {
                    bars.add(mirrored(new Bar(machine, free[step], start, job, Kind.IDLE), endingAt));
                }
                bars.add(mirrored(
                        new Bar(machine, start, ready, job, job == marked ? Kind.MARKED : Kind.PLAIN), endingAt));
                free[step] = ready;
            }
        }
        return this;
    }

    private static Bar mirrored(Bar bar, OptionalLong at) {
        return at.isEmpty()
                ? bar
                : new Bar(
                        bar.machine(), at.getAsLong() - bar.end(), at.getAsLong() - bar.start(), bar.job(), bar.kind());
    }

    long idleTime() {
        return bars.stream()
                .filter(bar -> bar.kind() == Kind.IDLE)
                .mapToLong(bar -> bar.end() - bar.start())
                .sum();
    }

    /** The same horizon from frame to frame keeps the bars from jumping. */
    void paint(Board board, long leastHorizon) {
        long horizon = LongStream.concat(
                        bars.stream().mapToLong(Bar::end),
                        flags.keySet().stream().mapToLong(Long::longValue))
                .reduce(Math.max(1, leastHorizon), Math::max);
        Board plot = board.within(board.left() + 44, board.top() + 17, board.right() - 40, board.bottom());
        Theme theme = board.theme();
        LongToDoubleFunction x = time -> plot.left() + plot.width() * time / horizon;
        double row = Math.min(40, plot.height() / shop.machineCount());
        double bottom = plot.top() + row * shop.machineCount();
        for (int machine = 0; machine < shop.machineCount(); machine++) {
            board.pen()
                    .box(
                            plot.left(),
                            plot.top() + machine * row,
                            plot.right(),
                            plot.top() + (machine + 1) * row,
                            machine % 2 == 0 ? theme.band : theme.paper);
            if (machine % Math.ceil(11 / row) == 0) {
                board.small(
                        Pen.shortened(shop.machines().get(machine).name(), Typeface.Fonts.SMALL, 38),
                        plot.left() - 6,
                        plot.top() + (machine + 0.5) * row,
                        Pen.Align.RIGHT,
                        theme.ink);
            }
        }
        for (long time = 0, step = Ticks.roundStep(70 * horizon / plot.width()); time <= horizon; time += step) {
            double at = x.applyAsDouble(time);
            board.pen().box(at - 0.5, plot.top(), at + 0.5, bottom, theme.grid);
            if (flags.keySet().stream().allMatch(flag -> Math.abs(x.applyAsDouble(flag) - at) > 56)) {
                board.small(shop.scale().format(time), at, board.top() + 8, Pen.Align.CENTRE, theme.muted);
            }
        }
        bars.forEach(bar -> paintBar(
                board.within(
                        x.applyAsDouble(bar.start()),
                        plot.top() + (bar.machine() + 0.12) * row,
                        x.applyAsDouble(bar.end()) - 1,
                        plot.top() + (bar.machine() + 0.88) * row),
                bar));
        flags.forEach((time, text) -> {
            board.pen()
                    .box(
                            x.applyAsDouble(time) - 0.75,
                            plot.top() - 2,
                            x.applyAsDouble(time) + 0.75,
                            bottom,
                            theme.accent);
            board.pen()
                    .text(
                            text,
                            Typeface.Fonts.STRONG,
                            Math.min(
                                    x.applyAsDouble(time),
                                    board.right() - Pen.widthOf(text, Typeface.Fonts.STRONG) / 2),
                            board.top() + 8,
                            Pen.Align.CENTRE,
                            theme.accent);
        });
    }

    private void paintBar(Board box, Bar bar) {
        Theme theme = box.theme();
        int colour = theme.swatch(bar.job());
        switch (bar.kind()) {
            case IDLE ->
                DoubleStream.iterate(box.left(), x -> x + 4 <= box.right(), x -> x + 5)
                        .forEach(x -> box.pen().line(x, box.bottom() - 1, x + 4, box.top() + 1, 0.8, theme.worse));
            case PROPOSED -> box.pen().outline(box.area(), 1.5, colour);
            case PLAIN, MARKED -> box.pen().box(box.area(), colour);
        }
        if (bar.kind() == Kind.MARKED) {
            box.pen().frame(box.area(), 1.5, theme.ink);
        }
        String name = shop.jobs().get(bar.job()).name();
        if (bar.kind() != Kind.IDLE
                && box.height() >= 9
                && Pen.widthOf(name, Typeface.Fonts.SMALL) + 2 <= box.width()) {
            boolean proposed = bar.kind() == Kind.PROPOSED;
            box.small(
                    name,
                    proposed ? box.right() - 2 : box.area().getCenterX(),
                    box.area().getCenterY(),
                    proposed ? Pen.Align.RIGHT : Pen.Align.CENTRE,
                    proposed ? theme.ink : Theme.inkOn(colour));
        }
    }
}
