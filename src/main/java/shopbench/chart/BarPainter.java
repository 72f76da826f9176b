package shopbench.chart;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import shopbench.model.Schedule;

/** The operations' bars and labels. Where something is highlighted, the others fade. */
final class BarPainter {
    private static final double LEAST_WIDTH_FOR_A_GAP = 4;
    private static final double LEAST_LABEL_WIDTH = 12;
    private static final double LEAST_LABEL_HEIGHT = 10;

    private final Pen pen;
    private final GanttScene scene;
    private final GanttLayout layout;
    private final Theme theme;
    private final Schedule schedule;
    private final Grouping grouping;
    private final Grouping series;
    private final Rectangle2D.Double plot = new Rectangle2D.Double();
    private final double[] tops;
    private final BitSet highlighted = new BitSet();
    private final BitSet decorated = new BitSet();
    private final int[] colours = new int[Theme.SWATCHES];
    private final int[] fadedColours = new int[Theme.SWATCHES];
    private final double[] labelWidths;
    private final double barHeight;

    BarPainter(Pen pen, GanttScene scene, GanttLayout layout, Theme theme) {
        this.pen = pen;
        this.scene = scene;
        this.layout = layout;
        this.theme = theme;
        schedule = scene.schedule();
        grouping = scene.grouping();
        series = grouping.series();
        plot.setRect(layout.plot());
        tops = IntStream.range(0, layout.rowCount()).mapToDouble(layout::barTop).toArray();
        Arrays.setAll(colours, theme::swatch);
        Arrays.setAll(fadedColours, index -> theme.faded(colours[index]));
        labelWidths = new double[series.rowCount(scene.shop())];
        barHeight = layout.barHeight();
    }

    void paint() {
        scene.traced().forEach(highlighted::set);
        scene.criticalPath().ifPresent(path -> path.operations().forEach(highlighted::set));
        // The highlighted come last, so that none is lost under a neighbour where bars are thinner than a pixel.
        for (int operation = 0; operation < scene.shop().operationCount(); operation++) {
            if (!highlighted.get(operation)) {
                paintBar(operation);
            }
        }
        highlighted.stream().forEach(this::paintBar);
        Arrays.stream(tops).forEach(top -> pen.finishRow(top, top + barHeight));
        decorated.stream().forEach(this::decorate);
    }

    private boolean isFaded(int operation) {
        return !highlighted.isEmpty() && !highlighted.get(operation);
    }

    private int colourOf(int operation) {
        return (isFaded(operation) ? fadedColours : colours)[series.rowOf(schedule, operation) % Theme.SWATCHES];
    }

    private void paintBar(int operation) {
        double left = layout.x(schedule.start(operation));
        double right = layout.x(schedule.end(operation));
        double top = tops[grouping.rowOf(schedule, operation)];
        if (right < plot.x || left > plot.x + plot.width || top > plot.y + plot.height || top + barHeight <= plot.y) {
            return;
        }
        pen.boxInRow(
                left,
                top,
                right - left >= LEAST_WIDTH_FOR_A_GAP ? right - 1 : right,
                top + barHeight,
                colourOf(operation));
        if (left == right || (right - left >= LEAST_LABEL_WIDTH && barHeight >= LEAST_LABEL_HEIGHT && scene.labels())) {
            decorated.set(operation);
        }
    }

    private void decorate(int operation) {
        Rectangle2D bar = layout.barOf(schedule, operation);
        if (bar.getWidth() == 0) {
            // An operation that takes no time is a pin that stands out of its row, so its neighbours cannot hide it.
            pen.box(bar.getX() - 1, bar.getMinY() - 3, bar.getX() + 1, bar.getMaxY() + 3, colourOf(operation));
            return;
        }
        int ink = isFaded(operation) ? Theme.mix(theme.ink, theme.muted, 0.4) : Theme.inkOn(colourOf(operation));
        paintLabel(
                series.rowOf(schedule, operation),
                Math.max(bar.getMinX(), plot.getMinX()),
                Math.min(bar.getMaxX() - 1, plot.getMaxX()),
                bar.getY(),
                ink);
    }

    private void paintLabel(int index, double left, double right, double top, int ink) {
        String label = series.rowName(scene.shop(), index);
        if (labelWidths[index] == 0) {
            labelWidths[index] = Pen.widthOf(label, Typeface.Fonts.SMALL);
        }
        if (labelWidths[index] + 2 <= right - left) {
            double x = (left + right - labelWidths[index]) / 2;
            pen.text(label, Typeface.Fonts.SMALL, x, top + barHeight / 2, Pen.Align.LEFT, ink);
        }
    }
}
