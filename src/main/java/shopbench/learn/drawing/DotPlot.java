package shopbench.learn.drawing;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import shopbench.chart.Pen;
import shopbench.chart.Shapes;
import shopbench.chart.Theme;
import shopbench.chart.Ticks;

/** A distribution as heaps of dots along one axis, or as columns where the dots would be too many. */
public record DotPlot(Board board, List<Double> values, double grain, String axis) {
    private static final int MOST_HEAPS = 20;
    private static final int MOST_DOTS = 200;
    private static final double SLACK = 1e-6;

    /**
     * Draws the values, in colours by their sign, and points at one more.
     *
     * @param neutral whether neither sign is the better one
     */
    public void paint(OptionalDouble pointedAt, String name, boolean neutral) {
        DoubleSummaryStatistics all = DoubleStream.concat(
                        values.stream().mapToDouble(Double::doubleValue),
                        DoubleStream.of(pointedAt.orElse(0), -grain, grain))
                .summaryStatistics();
        double step = grain * Ticks.roundStep((all.getMax() - all.getMin()) / grain / MOST_HEAPS);
        // Away from zero, so that the heap at zero holds the ties alone.
        DoubleToIntFunction heapOf = value -> (int)
                (neutral ? Math.rint(value / step) : Math.signum(value) * Math.ceil(Math.abs(value) / step - SLACK));
        int first = heapOf.applyAsInt(all.getMin());
        int[] heaps = new int[heapOf.applyAsInt(all.getMax()) - first + 1];
        values.forEach(value -> heaps[heapOf.applyAsInt(value) - first]++);
        // Where a heap holds a range of values, its number belongs at its outer edge.
        boolean ranges = !neutral
                && DoubleStream.concat(values.stream().mapToDouble(Double::doubleValue), pointedAt.stream())
                        .anyMatch(value -> Math.abs(value / step - Math.rint(value / step)) > SLACK);
        Theme theme = board.theme();
        double widestNumber = Pen.widthOf(Phrases.decimal(-step * heaps.length), Lettering.NOTE);
        double margin = ranges ? widestNumber / 2 : 0;
        Board field = board.trimmed(margin, 36, margin, 44);
        double pitch = field.width() / heaps.length;
        DoubleUnaryOperator xOf =
                value -> field.left() + pitch * (value / step - first + 0.5 + (ranges ? Math.signum(value) / 2 : 0));
        Optional<Point2D> pointed = Optional.empty();
        int largest = Arrays.stream(heaps).max().orElseThrow();
        long named = Ticks.roundStep((widestNumber + 18) / pitch);
        for (int index = 0; index < heaps.length; index++) {
            int heap = first + index;
            Board column = field.within(
                    field.left() + index * pitch, field.top(), field.left() + (index + 1) * pitch, field.bottom() - 2);
            double top = paintHeap(
                    column,
                    heaps[index],
                    largest,
                    neutral || heap == 0 ? theme.muted : heap > 0 ? theme.better : theme.worse);
            if (heap % named == 0) {
                double x = xOf.applyAsDouble(heap * step);
                board.pen().box(x - 0.75, field.bottom(), x + 0.75, field.bottom() + 5, theme.ink);
                board.note(Phrases.decimal(heap * step), x, field.bottom() + 14, Pen.Align.CENTRE, theme.ink);
            }
            if (pointedAt.isPresent() && heap == heapOf.applyAsInt(pointedAt.getAsDouble())) {
                pointed = Optional.of(new Point2D.Double(xOf.applyAsDouble(pointedAt.getAsDouble()), top));
            }
        }
        // The plate stands above every heap.
        pointed.ifPresent(at -> Signs.callout(board, at, 2, board.top() + 14, name));
        board.pen().box(field.left(), field.bottom(), field.right(), field.bottom() + 1.5, theme.ink);
        board.band(board.height() - 20, 20).line(axis, Lettering.TEXT, Pen.Align.CENTRE, theme.ink);
    }

    /** Returns its top. */
    private double paintHeap(Board column, int count, int largest, int colour) {
        if (values.size() > MOST_DOTS) {
            double top = column.bottom() - column.height() * count / largest;
            column.pen().box(column.left() + 1, top, column.right() - 1, column.bottom(), colour);
            return top;
        }
        double size = 36;
        while (size > 2 && Math.ceil((double) largest / abreast(column, size)) * size > column.height()) {
            size--;
        }
        int abreast = abreast(column, size);
        for (int dot = 0; dot < count; dot++) {
            int row = dot / abreast;
            int inRow = Math.min(abreast, count - row * abreast);
            column.pen()
                    .fill(
                            Shapes.circle(
                                    column.centre() + (dot % abreast - (inRow - 1) / 2.0) * size,
                                    column.bottom() - (row + 0.5) * size,
                                    0.44 * size),
                            colour);
        }
        return column.bottom() - Math.ceil((double) count / abreast) * size;
    }

    private static int abreast(Board column, double size) {
        return Math.max(1, Math.min(8, (int) (0.85 * column.width() / size)));
    }
}
