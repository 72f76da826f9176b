package shopbench.learn.drawing;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import shopbench.chart.Pen;
import shopbench.chart.Shapes;
import shopbench.chart.Theme;
import shopbench.chart.Ticks;
import shopbench.model.TimeScale;

/** Two labelled axes on a board, for points and lines. */
public final class Plot {
    private final Board board;
    private final Board field;
    private final double[] across;
    private final double[] up;

    /** The axes reach a little beyond the values given. Draws them. */
    public Plot(Board board, String acrossLabel, DoubleStream xs, String upLabel, DoubleStream ys) {
        this.board = board;
        across = rangeOf(xs);
        up = rangeOf(ys);
        Theme theme = board.theme();
        field = board.headed(upLabel).trimmed(Pen.widthOf(label(up[1]), Lettering.NOTE) + 8, 2, 4, 40);
        board.band(board.height() - 18, 18).line(acrossLabel, Lettering.NOTE, Pen.Align.RIGHT, theme.ink);
        ticks(up, field.height() / 24).forEach(value -> {
            board.pen().box(field.left(), y(value) - 0.5, field.right(), y(value) + 0.5, theme.grid);
            board.note(label(value), field.left() - 6, y(value), Pen.Align.RIGHT, theme.muted);
        });
        ticks(across, field.width() / 44)
                .forEach(value ->
                        board.note(label(value), x(value), field.bottom() + 11, Pen.Align.CENTRE, theme.muted));
    }

    private static double[] rangeOf(DoubleStream values) {
        DoubleSummaryStatistics all = values.summaryStatistics();
        double low = all.getCount() == 0 ? 0 : all.getMin();
        double high = all.getCount() == 0 ? 1 : all.getMax();
        double margin = Math.max(0.5, (high - low) / 14);
        return new double[] {low - margin, high + margin};
    }

    private static DoubleStream ticks(double[] range, double room) {
        long step = Ticks.roundStep((range[1] - range[0]) / Math.max(1, room));
        return DoubleStream.iterate(
                Math.ceil(range[0] / step) * step, value -> value <= range[1], value -> value + step);
    }

    private static String label(double value) {
        return TimeScale.WHOLE_UNITS.format(Math.round(value));
    }

    public Board field() {
        return field;
    }

    private double x(double value) {
        return field.left() + field.width() * (value - across[0]) / (across[1] - across[0]);
    }

    private double y(double value) {
        return field.bottom() - field.height() * (value - up[0]) / (up[1] - up[0]);
    }

    public Point2D at(double x, double y) {
        return new Point2D.Double(x(x), y(y));
    }

    public void path(List<Point2D> points, double thickness, int colour) {
        for (int index = 1; index < points.size(); index++) {
            board.pen().outline(new Line2D.Double(points.get(index - 1), points.get(index)), thickness, colour);
        }
    }

    public void dot(Point2D at, double radius, int colour) {
        board.pen().fill(Shapes.circle(at.getX(), at.getY(), radius), colour);
    }

    /** A dashed line at that height, named above the plot, where no point can cover the name. */
    public void level(double value, String name, int colour) {
        board.pen().dashedLine(field.left(), y(value), field.right(), y(value), colour);
        double left = field.right() - Pen.widthOf(name, Lettering.NOTE);
        board.pen().dashedLine(left - 24, board.top() + 11, left - 5, board.top() + 11, colour);
        board.note(name, left, board.top() + 11, Pen.Align.LEFT, colour);
    }

    /** Makespans by move, with a dot on the last that is shown. */
    public static void history(Board board, String label, TimeScale scale, List<Long> makespans, int shown) {
        double[] all = makespans.stream()
                .mapToDouble(ticks -> Phrases.units(scale, ticks))
                .toArray();
        Plot plot = new Plot(board, "Move", DoubleStream.of(0, all.length - 1), label, Arrays.stream(all));
        List<Point2D> points = IntStream.rangeClosed(0, shown)
                .mapToObj(index -> plot.at(index, all[index]))
                .toList();
        plot.level(Arrays.stream(all, 0, shown + 1).min().orElseThrow(), "best so far", board.theme().better);
        plot.path(points, 2.5, board.theme().accent);
        plot.dot(points.get(shown), 6, board.theme().accent);
    }
}
