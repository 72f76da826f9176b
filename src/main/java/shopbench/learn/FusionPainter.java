package shopbench.learn;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.chart.Pen;
import shopbench.chart.Shapes;
import shopbench.chart.Theme;
import shopbench.chart.Typeface;
import shopbench.model.TimeScale;
import shopbench.search.SteadyStateGa;
import shopbench.search.Walk;

/**
 * Draws a generation: the population, and the walk by its distances and by its makespan, beside the unguided search.
 *
 * @param stepsMade how far the walks have come
 */
record FusionPainter(Breeding breeding, List<Walk.Point> unguided, TimeScale scale, int stepsMade) {
    static final int SECOND_PARENT = 0;
    /** The spots of the walk's points are numbered from here, and those of the unguided search from {@link #UNGUIDED}. */
    static final int PATH = 1;

    static final int UNGUIDED = 1_000_000;

    /** Returns the room that is left for a table. */
    Board paint(Board board, boolean withChild, boolean replaced) {
        paintPopulation(board.within(board.left(), board.top(), board.right(), board.top() + 40), withChild, replaced);
        Board rest = board.within(board.left(), board.top() + 46, board.right(), board.bottom() - 16);
        List<Walk.Point> all = Stream.of(
                        breeding.path(), unguided, List.of(breeding.begin().second()))
                .flatMap(List::stream)
                .toList();
        Board left = rest.columns(0, 0.34);
        Plot plane = new Plot(
                left,
                "Distance from parent 1",
                all.stream().mapToDouble(point -> (double) point.fromFirst()),
                "Distance from parent 2",
                all.stream().mapToDouble(point -> (double) point.fromSecond()));
        paintWalks(
                left,
                plane,
                (point, step) -> plane.at((double) point.fromFirst(), (double) point.fromSecond()),
                withChild);
        paintParent(left, plane.at(0, (double) breeding.begin().first().fromSecond()), "1", PATH);
        paintParent(left, plane.at((double) breeding.begin().second().fromFirst(), 0), "2", SECOND_PARENT);
        Board middle = rest.columns(0.34, 0.64);
        Plot values = new Plot(
                middle,
                "Step",
                DoubleStream.of(0, breeding.steps().size()),
                "Makespan",
                all.stream().mapToDouble(this::valueOf));
        values.level(valueOf(breeding.begin().second()), "parent 2", board.theme().muted);
        paintWalks(middle, values, (point, step) -> values.at(step, valueOf(point)), withChild);
        paintKey(board);
        return rest.columns(0.64, 1);
    }

    private double valueOf(Walk.Point point) {
        return scale.toUnits(point.value()).doubleValue();
    }

    private void paintWalks(Board board, Plot plot, BiFunction<Walk.Point, Integer, Point2D> place, boolean withChild) {
        Theme theme = board.theme();
        for (boolean guided : List.of(false, true)) {
            List<Walk.Point> walk = guided ? breeding.path() : unguided;
            List<Point2D> points = IntStream.rangeClosed(0, Math.min(stepsMade, walk.size() - 1))
                    .mapToObj(step -> place.apply(walk.get(step), step))
                    .toList();
            plot.path(points, !guided, guided ? theme.accent : theme.worse);
            for (int step = 1; step < points.size(); step++) {
                double radius = step == stepsMade ? 4.5 : 2.2;
                Point2D at = points.get(step);
                board.pen()
                        .fill(
                                guided
                                        ? Shapes.circle(at.getX(), at.getY(), radius)
                                        : Shapes.diamond(at.getX(), at.getY(), radius + 0.6),
                                guided ? theme.accent : theme.worse);
                board.spot((guided ? PATH : UNGUIDED) + step, at.getX(), at.getY(), radius);
            }
        }
        breeding.end()
                .filter(end -> withChild)
                .map(end -> place.apply(end.child(), childStep()))
                .ifPresent(at -> board.pen().fill(Shapes.star(at.getX(), at.getY(), 10), theme.better));
    }

    int childStep() {
        return Math.max(
                0,
                breeding.path()
                        .indexOf(breeding.end()
                                .map(Walk.WalkEnd::child)
                                .orElse(breeding.begin().first())));
    }

    private static void paintParent(Board board, Point2D at, String name, int spot) {
        board.pen().fill(Shapes.circle(at.getX(), at.getY(), 8), board.theme().ink);
        board.small(name, at.getX(), at.getY(), Pen.Align.CENTRE, board.theme().paper);
        board.spot(spot, at.getX(), at.getY(), 8);
    }

    private void paintKey(Board board) {
        Theme theme = board.theme();
        double y = board.bottom() - 6;
        double x = board.left();
        board.pen().fill(Shapes.circle(x + 5, y, 4), theme.accent);
        board.small("this walk", x + 14, y, Pen.Align.LEFT, theme.muted);
        board.pen().fill(Shapes.star(x + 85, y, 6.5), theme.better);
        board.small("child", x + 95, y, Pen.Align.LEFT, theme.muted);
        if (!unguided.isEmpty()) {
            board.pen().fill(Shapes.diamond(x + 145, y, 4.5), theme.worse);
            board.small("an unguided search from the same start", x + 154, y, Pen.Align.LEFT, theme.muted);
        }
    }

    private void paintPopulation(Board board, boolean withChild, boolean replaced) {
        Theme theme = board.theme();
        SteadyStateGa.Parents parents = breeding.parents();
        List<Long> members = parents.population();
        board.pen()
                .text("Population", Typeface.Fonts.STRONG, board.left(), board.top() + 11, Pen.Align.LEFT, theme.ink);
        double width = Math.min(64, (board.width() - 90) / (members.size() + 1));
        boolean inserted = replaced
                && breeding.outcome().filter(SteadyStateGa.Generation::inserted).isPresent();
        for (int index = 0; index < members.size(); index++) {
            String role = index + 1 == parents.first() ? "parent 1" : index + 1 == parents.second() ? "parent 2" : "";
            boolean leaves = inserted && index == members.size() - 1;
            paintMember(
                    board.within(
                            board.left() + 78 + index * width,
                            board.top(),
                            board.left() + 74 + (index + 1) * width,
                            board.top() + 22),
                    members.get(index),
                    leaves ? "leaves" : role,
                    leaves ? theme.worse : role.isEmpty() ? theme.muted : theme.accent);
        }
        double left = board.left() + 90 + members.size() * width;
        breeding.end()
                .filter(end -> withChild)
                .ifPresent(end -> paintMember(
                        board.within(left, board.top(), left + width - 4, board.top() + 22),
                        end.child().value(),
                        !replaced ? "child" : inserted ? "joins" : "stays out",
                        replaced && !inserted ? theme.worse : theme.better));
    }

    private void paintMember(Board box, long value, String role, int colour) {
        box.panel(box.tint(colour));
        if (Pen.widthOf(scale.format(value), Typeface.Fonts.SMALL) < box.width()) {
            box.small(
                    scale.format(value),
                    box.area().getCenterX(),
                    box.area().getCenterY(),
                    Pen.Align.CENTRE,
                    box.theme().ink);
        }
        box.small(
                box.width() < 40 ? role.replace("parent ", "") : role,
                box.area().getCenterX(),
                box.bottom() + 9,
                Pen.Align.CENTRE,
                colour);
    }
}
