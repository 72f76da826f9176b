package shopbench.chart;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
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
    private final Grouping series;
    private final int[] colours = new int[Theme.SWATCHES];
    private final int[] fadedColours = new int[Theme.SWATCHES];
    private final double[] labelWidths;
    private final double barHeight;

    BarPainter(Pen pen, GanttScene scene, GanttLayout layout, Theme theme) {
        this.pen = pen;
        this.scene = scene;
        this.layout = layout;
        this.theme = theme;
        series = scene.grouping().series();
        Arrays.setAll(colours, theme::swatch);
        Arrays.setAll(fadedColours, index -> theme.faded(colours[index]));
        labelWidths = new double[series.rowCount(scene.shop())];
        barHeight = layout.barHeight();
    }

    void paint() {
        BitSet highlighted = new BitSet();
        scene.traced().forEach(highlighted::set);
        scene.criticalPath().ifPresent(path -> path.operations().forEach(highlighted::set));
        double[] tops = new double[layout.rowCount()];
        Arrays.setAll(tops, layout::barTop);
        boolean fade = !highlighted.isEmpty();
        // The highlighted come last, so that none is lost under a neighbour where bars are thinner than a pixel.
        for (int operation = 0; operation < scene.shop().operationCount(); operation++) {
            if (!highlighted.get(operation)) {
                paintBar(operation, tops, fade);
            }
        }
        highlighted.stream().forEach(operation -> paintBar(operation, tops, false));
    }

    private void paintBar(int operation, double[] tops, boolean faded) {
        Schedule schedule = scene.schedule();
        Rectangle2D plot = layout.plot();
        double left = layout.x(schedule.start(operation));
        double right = layout.x(schedule.end(operation));
        double top = tops[scene.grouping().rowOf(schedule, operation)];
        if (right < plot.getMinX()
                || left > plot.getMaxX()
                || top > plot.getMaxY()
                || top + barHeight < plot.getMinY()) {
            return;
        }
        int index = series.rowOf(schedule, operation);
        int colour = (faded ? fadedColours : colours)[index % Theme.SWATCHES];
        if (left == right) {
            // An operation that takes no time is a pin that stands out of its row, so its neighbours cannot hide it.
            pen.box(left - 1, top - 3, left + 1, top + barHeight + 3, colour);
            return;
        }
        pen.box(left, top, right - left >= LEAST_WIDTH_FOR_A_GAP ? right - 1 : right, top + barHeight, colour);
        if (right - left >= LEAST_LABEL_WIDTH && barHeight >= LEAST_LABEL_HEIGHT && scene.labels()) {
            int ink = faded ? theme.muted : Theme.inkOn(colour);
            paintLabel(index, Math.max(left, plot.getMinX()), Math.min(right - 1, plot.getMaxX()), top, ink);
        }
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
