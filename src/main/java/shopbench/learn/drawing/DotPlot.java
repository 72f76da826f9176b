package shopbench.learn.drawing;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import shopbench.chart.Pen;
import shopbench.chart.Shapes;
import shopbench.chart.Theme;
import shopbench.chart.Ticks;

/** A distribution as heaps of dots along one axis, or as columns where the dots would be too many. */
public record DotPlot(Board board, List<Double> values, double grain, String axis) {
    private static final int MOST_HEAPS = 20;
    private static final int MOST_DOTS = 200;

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
                (neutral ? Math.rint(value / step) : Math.signum(value) * Math.ceil(Math.abs(value) / step - 1e-6));
        int first = heapOf.applyAsInt(all.getMin());
        int[] heaps = new int[heapOf.applyAsInt(all.getMax()) - first + 1];
        values.forEach(value -> heaps[heapOf.applyAsInt(value) - first]++);
        Theme theme = board.theme();
        Board field = board.trimmed(0, 36, 0, 44);
        double pitch = field.width() / heaps.length;
        Optional<Point2D> pointed = Optional.empty();
        int largest = Arrays.stream(heaps).max().orElseThrow();
        long named = Ticks.roundStep((Pen.widthOf(Phrases.decimal(step * heaps.length), Lettering.NOTE) + 26) / pitch);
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
                board.note(
                        Phrases.decimal(heap * step),
                        column.centre(),
                        field.bottom() + 13,
                        Pen.Align.CENTRE,
                        theme.ink);
            }
            if (pointedAt.isPresent() && heap == heapOf.applyAsInt(pointedAt.getAsDouble())) {
                pointed = Optional.of(new Point2D.Double(column.centre(), top));
            }
        }
        // The plate stands above every heap.
        pointed.ifPresent(at -> Signs.callout(board, at, 2, board.top() + 14, name));
        board.pen().box(field.left(), field.bottom(), field.right(), field.bottom() + 1.5, theme.ink);
        board.band(board.height() - 20, 20)
                .line(
                        neutral || step == grain ? axis : axis + ", in heaps of " + Phrases.decimal(step),
                        Lettering.TEXT,
                        Pen.Align.CENTRE,
                        theme.ink);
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
            column.pen()
                    .fill(
                            Shapes.circle(
                                    column.centre() + (dot % abreast - (abreast - 1) / 2.0) * size,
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
