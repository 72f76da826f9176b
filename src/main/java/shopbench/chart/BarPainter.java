package shopbench.chart;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Feature;
import shopbench.model.OpenHours;
import shopbench.model.Schedule;
import shopbench.model.WorkRules;

/** The operations' bars and labels. Where something is highlighted, the others fade. */
final class BarPainter {
    private static final double LEAST_WIDTH_FOR_A_GAP = 4;
    private static final double LEAST_WIDTH_FOR_A_PAUSE = 2;
    private static final double LEAST_LABEL_WIDTH = 12;
    private static final double LEAST_LABEL_HEIGHT = 10;
    private static final double LEAST_LABEL_HEIGHT_IN_A_LANE = 8.5;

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
    private final Lanes lanes;
    private final BitSet stacked = new BitSet();
    private final int[] colours = new int[Theme.SWATCHES];
    private final int[] fadedColours = new int[Theme.SWATCHES];
    private final int[] doneColours = new int[Theme.SWATCHES];
    private final double[] labelWidths;
    private final double barHeight;
    private final boolean mayPause;
    /** What the first label and most others begin with, such as "WO-". It is left out where a bar is too short for it. */
    private final String usualPrefix;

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
        Arrays.setAll(colours, index -> scene.colour(index, theme));
        Arrays.setAll(doneColours, index -> theme.done(colours[index]));
        Arrays.setAll(fadedColours, index -> theme.faded(colours[index]));
        labelWidths = new double[series.rowCount(scene.shop())];
        barHeight = layout.barHeight();
        lanes = layout.lanesOf(schedule);
        mayPause = Feature.CALENDARS.isIn(scene.shop());
        String prefix = series.rowName(scene.shop(), 0).replaceFirst("\\d+$", "");
        usualPrefix = prefix.length() > 1
                        && 2
                                        * IntStream.range(0, labelWidths.length)
                                                .filter(index -> series.rowName(scene.shop(), index)
                                                        .startsWith(prefix))
                                                .count()
                                > labelWidths.length
                ? prefix
                : "";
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
        stacked.stream().forEach(this::paintInItsLane);
        decorated.stream().forEach(this::decorate);
    }

    private boolean isFaded(int operation) {
        return !highlighted.isEmpty() && !highlighted.get(operation);
    }

    private int colourOf(int operation) {
        return (isDone(operation) ? doneColours : isFaded(operation) ? fadedColours : colours)
                [scene.colourIndexOf(operation) % Theme.SWATCHES];
    }

    private boolean isDone(int operation) {
        return scene.shop().progress().isDone(operation);
    }

    private void paintBar(int operation) {
        int row = grouping.rowOf(schedule, operation);
        if (row == WorkRules.NONE) {
            return;
        }
        double left = layout.x(schedule.start(operation));
        double right = layout.x(grouping.endOf(schedule, operation));
        double top = tops[row];
        if (right < plot.x || left > plot.x + plot.width || top > plot.y + plot.height || top + barHeight <= plot.y) {
            return;
        }
        if (lanes.countAt(operation) > 1) {
            stacked.set(operation);
            decorated.set(operation);
            return;
        }
        if (showsAPause(operation, right - left)) {
            piecesOf(operation)
                    .forEach(piece -> pen.boxInRow(
                            layout.x(piece.from()), top, layout.x(piece.to()), top + barHeight, colourOf(operation)));
            decorated.set(operation);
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

    private void paintInItsLane(int operation) {
        Rectangle2D bar = layout.barOf(schedule, operation);
        double gap = bar.getWidth() >= LEAST_WIDTH_FOR_A_GAP ? 1 : 0;
        if (showsAPause(operation, bar.getWidth())) {
            piecesOf(operation)
                    .forEach(piece -> pen.box(
                            layout.x(piece.from()),
                            bar.getMinY(),
                            layout.x(piece.to()),
                            bar.getMaxY(),
                            colourOf(operation)));
        } else {
            pen.box(bar.getMinX(), bar.getMinY(), bar.getMaxX() - gap, bar.getMaxY(), colourOf(operation));
        }
    }

    private boolean showsAPause(int operation, double width) {
        return mayPause && width >= LEAST_WIDTH_FOR_A_PAUSE && schedule.pause(operation) > 0;
    }

    private Stream<OpenHours.Stretch> piecesOf(int operation) {
        long end = grouping.endOf(schedule, operation);
        return schedule.stretchesOf(operation)
                .filter(piece -> piece.from() < end)
                .map(piece -> new OpenHours.Stretch(piece.from(), Math.min(end, piece.to())));
    }

    private void decorate(int operation) {
        Rectangle2D bar = layout.barOf(schedule, operation);
        if (bar.getWidth() == 0) {
            // An operation that takes no time is a pin that stands out of its row, so its neighbours cannot hide it.
            pen.box(bar.getX() - 1, bar.getMinY() - 3, bar.getX() + 1, bar.getMaxY() + 3, colourOf(operation));
            return;
        }
        if (showsAPause(operation, bar.getWidth())) {
            // A thread ties the pieces together, and the longest bears the label.
            pen.box(bar.getMinX(), bar.getCenterY() - 1, bar.getMaxX(), bar.getCenterY() + 1, colourOf(operation));
            OpenHours.Stretch longest = piecesOf(operation)
                    .max(Comparator.comparingLong(piece -> piece.to() - piece.from()))
                    .orElseThrow();
            bar.setRect(
                    layout.x(longest.from()),
                    bar.getY(),
                    layout.x(longest.to()) - layout.x(longest.from()),
                    bar.getHeight());
        }
        if (bar.getHeight() < (stacked.get(operation) ? LEAST_LABEL_HEIGHT_IN_A_LANE : LEAST_LABEL_HEIGHT)
                || !scene.labels()) {
            return;
        }
        int ink = isFaded(operation) || isDone(operation)
                ? Theme.mix(theme.ink, theme.muted, 0.4)
                : Theme.inkOn(colourOf(operation));
        paintLabel(
                series.rowOf(schedule, operation),
                Math.max(bar.getMinX(), plot.getMinX()),
                Math.min(bar.getMaxX() - 1, plot.getMaxX()),
                bar.getCenterY(),
                ink);
    }

    private void paintLabel(int index, double left, double right, double middle, int ink) {
        String label = series.rowName(scene.shop(), index);
        if (labelWidths[index] == 0) {
            labelWidths[index] = Pen.widthOf(label, Typeface.Fonts.SMALL);
        }
        if (labelWidths[index] + 2 <= right - left) {
            double x = (left + right - labelWidths[index]) / 2;
            pen.text(label, Typeface.Fonts.SMALL, x, middle, Pen.Align.LEFT, ink);
        } else if (!usualPrefix.isEmpty()
                && label.startsWith(usualPrefix)
                && Pen.widthOf(label.substring(usualPrefix.length()), Typeface.Fonts.SMALL) + 2 <= right - left) {
            pen.text(
                    label.substring(usualPrefix.length()),
                    Typeface.Fonts.SMALL,
                    (left + right) / 2,
                    middle,
                    Pen.Align.CENTRE,
                    ink);
        }
    }
}
