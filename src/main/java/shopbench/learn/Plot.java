package shopbench.learn;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import shopbench.chart.Pen;
import shopbench.chart.Shapes;
import shopbench.chart.Theme;
import shopbench.chart.Ticks;
import shopbench.chart.Typeface;
import shopbench.model.TimeScale;

/** Two labelled axes on a board, for points and lines. */
final class Plot {
    private final Board board;
    private final Rectangle2D field;
    private final double[] across;
    private final double[] up;

    /** The axes reach a little beyond the values given. Draws them. */
    Plot(Board board, String acrossLabel, DoubleStream xs, String upLabel, DoubleStream ys) {
        this.board = board;
        across = rangeOf(xs);
        up = rangeOf(ys);
        Theme theme = board.theme();
        double names = Pen.widthOf(label(up[1]), Typeface.Fonts.SMALL) + 8;
        field = board.within(board.left() + names, board.top() + 20, board.right() - 4, board.bottom() - 30)
                .area();
        board.small(
                Pen.shortened(upLabel, Typeface.Fonts.SMALL, board.width()),
                board.left(),
                board.top() + 6,
                Pen.Align.LEFT,
                theme.muted);
        board.small(
                Pen.shortened(acrossLabel, Typeface.Fonts.SMALL, board.width()),
                board.right() - 4,
                board.bottom() - 7,
                Pen.Align.RIGHT,
                theme.muted);
        ticks(up, field.getHeight() / 30).forEach(value -> {
            board.pen().box(field.getMinX(), y(value) - 0.5, field.getMaxX(), y(value) + 0.5, theme.grid);
            board.small(label(value), field.getMinX() - 5, y(value), Pen.Align.RIGHT, theme.muted);
        });
        ticks(across, field.getWidth() / 48)
                .forEach(value ->
                        board.small(label(value), x(value), field.getMaxY() + 9, Pen.Align.CENTRE, theme.muted));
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

    double x(double value) {
        return field.getMinX() + field.getWidth() * (value - across[0]) / (across[1] - across[0]);
    }

    double y(double value) {
        return field.getMaxY() - field.getHeight() * (value - up[0]) / (up[1] - up[0]);
    }

    Point2D at(double x, double y) {
        return new Point2D.Double(x(x), y(y));
    }

    void path(List<Point2D> points, boolean dashed, int colour) {
        for (int index = 1; index < points.size(); index++) {
            Point2D from = points.get(index - 1);
            Point2D to = points.get(index);
            if (dashed) {
                board.pen().dashedLine(from.getX(), from.getY(), to.getX(), to.getY(), colour);
            } else {
                board.pen().line(from.getX(), from.getY(), to.getX(), to.getY(), 1.75, colour);
            }
        }
    }

    /** A dashed line at that height, named at its right end. */
    void level(double value, String name, int colour) {
        board.pen().dashedLine(field.getMinX(), y(value), field.getMaxX(), y(value), colour);
        board.small(name, field.getMaxX(), y(value) - 7, Pen.Align.RIGHT, colour);
    }

    /** Values by step, with a dot on the last. */
    static void history(Board board, String label, List<Long> all, int shown) {
        Plot plot = new Plot(
                board,
                "Move",
                DoubleStream.of(0, all.size() - 1),
                label,
                all.stream().mapToDouble(Long::doubleValue));
        List<Point2D> points = IntStream.rangeClosed(0, shown)
                .mapToObj(index -> plot.at(index, all.get(index).doubleValue()))
                .toList();
        plot.level(Collections.min(all.subList(0, shown + 1)).doubleValue(), "best so far", board.theme().better);
        plot.path(points, false, board.theme().accent);
        board.pen()
                .fill(Shapes.circle(points.get(shown).getX(), points.get(shown).getY(), 4), board.theme().accent);
    }
}
