package shopbench.learn.lessons.beam;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.chart.Pen;
import shopbench.chart.Theme;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Lettering;
import shopbench.learn.drawing.Sketch;
import shopbench.model.Shop;
import shopbench.model.TimeScale;

/** A node's bound, taken apart: on each machine, the front's end, the work of the jobs left, and the back's length. */
record Bound(
        Shop shop, List<Sketch.Bar> frontBars, List<Sketch.Bar> backBars, List<Bound.Sum> sums, Bound.Sum deciding) {
    /** How much of it is drawn. */
    enum Part {
        FRONT,
        WORK_LEFT,
        BACK,
        WHOLE
    }

    record Sum(int machine, long front, long workLeft, long back) {
        long total() {
            return front + workLeft + back;
        }
    }

    static Bound of(BeamRun run, BeamTree.Twig twig) {
        Shop shop = run.shop();
        UnaryOperator<List<Integer>> indices =
                numbers -> numbers.stream().map(number -> number - 1).toList();
        List<Sketch.Bar> front =
                Sketch.flow(shop, indices.apply(twig.front()), twig.child().job() - 1, false);
        List<Sketch.Bar> back =
                Sketch.flow(shop, indices.apply(twig.back()), twig.child().job() - 1, true);
        Set<Integer> placed =
                Stream.concat(twig.front().stream(), twig.back().stream()).collect(Collectors.toSet());
        List<Sum> sums = IntStream.range(0, shop.machineCount())
                .mapToObj(machine -> new Sum(
                        machine,
                        reachOn(machine, front),
                        IntStream.range(0, shop.jobCount())
                                .filter(job -> !placed.contains(job + 1))
                                .mapToLong(job -> shop.usualDuration(shop.firstOperation(job) + machine))
                                .sum(),
                        reachOn(machine, back)))
                .toList();
        // Going forward only, the paper's bound looks at the last machine alone.
        return new Bound(
                shop,
                front,
                back,
                sums,
                run.bothWays()
                        ? Collections.max(sums, Comparator.comparingLong(Sum::total))
                        : sums.get(sums.size() - 1));
    }

    private static long reachOn(int machine, List<Sketch.Bar> bars) {
        return bars.stream()
                .filter(bar -> bar.machine() == machine)
                .mapToLong(bar -> Math.max(bar.end(), -bar.start()))
                .max()
                .orElse(0);
    }

    String machineName() {
        return shop.machines().get(deciding.machine()).name();
    }

    /** Such as "front 12 + work left 20 + back 14 = 46". */
    String inWords() {
        TimeScale scale = shop.scale();
        return "front " + scale.format(deciding.front()) + " + work left " + scale.format(deciding.workLeft())
                + (backBars.isEmpty() ? "" : " + back " + scale.format(deciding.back())) + " = "
                + scale.format(deciding.total());
    }

    /** The part that is new comes in with the board's phase. */
    void paint(Board board, Part upTo, long horizon) {
        Theme theme = board.theme();
        boolean whole = upTo.compareTo(Part.BACK) >= 0;
        Board arriving = upTo == Part.WHOLE ? board.atPhase(1) : board;
        Sketch sketch = new Sketch(shop);
        frontBars.forEach(sketch::add);
        if (whole) {
            backBars.forEach(bar ->
                    sketch.add(bar.shifted(sums.get(bar.machine()).total())
                            .comingFrom(bar.start()
                                    + Math.max(horizon, sums.get(bar.machine()).total()))));
            sketch.flag(deciding.total(), "bound " + shop.scale().format(deciding.total()));
        }
        Sketch.Grid grid = sketch.paint(arriving.trimmed(0, 0, 0, 24), horizon);
        Board growing = whole ? board.atPhase(1) : board;
        sums.stream().filter(sum -> upTo != Part.FRONT && sum.workLeft() > 0).forEach(sum -> {
            boolean decides = whole && sum.equals(deciding);
            double end = (double) (sum.front() + sum.workLeft());
            Board box = grid.box(sum.machine(), (double) sum.front(), growing.between((double) sum.front(), end));
            board.pen().box(box.area(), decides ? theme.accent : Theme.mix(theme.accent, theme.paper, 0.75));
            String work = shop.scale().format(sum.workLeft());
            grid.box(sum.machine(), (double) sum.front(), end)
                    .label(
                            Lettering.LABEL,
                            growing.blend(theme.paper, decides ? theme.paper : theme.ink),
                            work + " left",
                            work);
        });
        board.band(board.height() - 22, 22)
                .line(
                        whole ? machineName() + ": " + inWords() : "Hatched: the machine stands idle",
                        Lettering.STRONG,
                        Pen.Align.LEFT,
                        whole ? theme.accent : theme.worse);
    }
}
