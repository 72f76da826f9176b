package shopbench.learn.lessons.fusion;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.chart.Pen;
import shopbench.chart.Shapes;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Lettering;
import shopbench.learn.drawing.Phrases;
import shopbench.learn.drawing.Plot;
import shopbench.learn.drawing.Signs;
import shopbench.model.TimeScale;
import shopbench.search.Walk;

/**
 * Plots the guided walk beside the unguided one.
 *
 * @param stepsMade how far the walks have come
 */
record WalkPlots(Breeding breeding, List<Walk.Point> unguided, TimeScale scale, int stepsMade, boolean withChild) {
    static final int SECOND_PARENT = 0;
    /** The spots of the walk's points are numbered from here, and those of the unguided search from {@link #UNGUIDED}. */
    static final int PATH = 1;

    static final int UNGUIDED = 1_000_000;

    private DoubleStream all(ToDoubleFunction<Walk.Point> measure) {
        return Stream.of(breeding.path(), unguided, List.of(breeding.begin().second()))
                .flatMap(List::stream)
                .mapToDouble(measure);
    }

    private double valueOf(Walk.Point point) {
        return Phrases.units(scale, point.value());
    }

    void paintMakespans(Board board) {
        Plot plot =
                new Plot(board, "Move", DoubleStream.of(0, breeding.steps().size()), "Makespan", all(this::valueOf));
        plot.level(valueOf(breeding.begin().second()), "parent 2", board.theme().ink);
        paintWalks(plot, (point, step) -> plot.at(step, valueOf(point)));
        Board key = board.band(board.height() - 18, 18);
        key.line(
                "● "
                        + switch (breeding.begin().bias()) {
                            case TOWARDS -> "MSXF";
                            case AWAY -> "MSMF";
                            case NONE -> "unguided";
                        },
                Lettering.LABEL,
                Pen.Align.LEFT,
                board.theme().accent);
        if (!unguided.isEmpty()) {
            key.trimmed(72, 0, 0, 0).line("◆ unguided", Lettering.LABEL, Pen.Align.LEFT, board.theme().worse);
        }
    }

    /** Yamada and Nakano's Figure 7.15, by the distances from the two parents. */
    void paintDistances(Board board) {
        Plot plot = new Plot(
                board,
                "Distance from parent 1",
                all(point -> (double) point.fromFirst()),
                "Distance from parent 2",
                all(point -> (double) point.fromSecond()));
        Function<Walk.Point, Point2D> place = point -> plot.at((double) point.fromFirst(), (double) point.fromSecond());
        paintWalks(plot, (point, step) -> place.apply(point));
        paintParent(plot, place.apply(breeding.begin().first()), "1", PATH);
        paintParent(plot, place.apply(breeding.begin().second()), "2", SECOND_PARENT);
    }

    private static void paintParent(Plot plot, Point2D at, String name, int spot) {
        Board field = plot.field();
        plot.dot(at, 12, field.theme().ink);
        field.around(at.getX(), at.getY(), 24, 24).label(Lettering.STRONG, field.theme().paper, name);
        field.spot(spot, at.getX(), at.getY(), 12);
    }

    private void paintWalks(Plot plot, BiFunction<Walk.Point, Integer, Point2D> place) {
        Board field = plot.field();
        for (boolean guided : List.of(false, true)) {
            List<Walk.Point> walk = guided ? breeding.path() : unguided;
            int colour = guided ? field.theme().accent : field.theme().worse;
            List<Point2D> points = IntStream.rangeClosed(0, Math.min(stepsMade, walk.size() - 1))
                    .mapToObj(step -> place.apply(walk.get(step), step))
                    .toList();
            plot.path(points, guided ? 3 : 1.5, colour);
            for (int step = Math.min(1, stepsMade); step < points.size(); step++) {
                double radius = step == stepsMade ? 6 : 3;
                Point2D at = points.get(step);
                field.pen()
                        .fill(
                                guided
                                        ? Shapes.circle(at.getX(), at.getY(), radius)
                                        : Shapes.diamond(at.getX(), at.getY(), radius + 1),
                                colour);
                field.spot((guided ? PATH : UNGUIDED) + step, at.getX(), at.getY(), radius);
            }
        }
        breeding.end()
                .filter(end -> withChild)
                .map(end -> place.apply(end.child(), breeding.childStep()))
                .ifPresent(at -> Signs.star(field, at.getX(), at.getY(), 13));
    }

    /** The point that a spot stands for. */
    Strips.Strip stripOf(int spot) {
        if (spot == SECOND_PARENT) {
            return new Strips.Strip("Parent 2", breeding.begin().second());
        }
        return spot < UNGUIDED
                ? new Strips.Strip("Move " + (spot - PATH), breeding.path().get(spot - PATH))
                : new Strips.Strip("Unguided", unguided.get(spot - UNGUIDED));
    }
}
