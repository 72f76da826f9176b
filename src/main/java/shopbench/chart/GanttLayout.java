package shopbench.chart;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** Where times and rows fall in a chart of some size: the one mapping for drawing, pointing, zooming and panning. */
public final class GanttLayout {
    static final double AXIS_HEIGHT = 40;
    /** The lower part of the axis, which is kept free for the marks of a drag. */
    static final double MARKS_HEIGHT = 16;

    private static final double LEAST_ZOOM = 0.25;
    private static final double MOST_POINTS_FOR_A_TICK = 400;
    private static final double TALLEST_ROW = 64;
    /** Zooming makes crowded rows taller until they reach this height. */
    private static final double READABLE_ROW = 24;

    private static final double RIGHT_MARGIN = 12;
    private static final double POINTER_SLACK = 2;

    private final Shop shop;
    private final Grouping grouping;
    private final Rectangle2D frame;
    private final Rectangle2D plot;
    private final Viewport viewport;
    private final double pointsForTick;
    private final double rowHeight;
    private final TimeWarp warp;
    private @Nullable Lanes lanes;

    /** @param frame the room for the names, the axis and the bars */
    public GanttLayout(Shop shop, Grouping grouping, Rectangle2D frame, Viewport wanted) {
        this.shop = shop;
        this.grouping = grouping;
        this.frame = frame;
        warp = new TimeWarp(shop);
        plot = plotIn(frame, nameWidth(shop, grouping));
        double width = plot.getWidth();
        double height = plot.getHeight();

        double mostZoom = Math.max(4, MOST_POINTS_FOR_A_TICK * wanted.horizon() / width);
        double zoom = clamp(wanted.zoom(), LEAST_ZOOM, mostZoom);
        pointsForTick = width * zoom / wanted.horizon();
        double fittedRow = Math.min(TALLEST_ROW, height / rowCount());
        rowHeight = Math.max(fittedRow, Math.min(READABLE_ROW, fittedRow * zoom));
        viewport = new Viewport(
                wanted.horizon(),
                zoom,
                clamp(wanted.firstTick(), 0, wanted.horizon() - wanted.horizon() / zoom),
                clamp(wanted.firstRow(), 0, rowCount() - rowsInView()));
    }

    private GanttLayout(GanttLayout whole, Viewport part, int rows) {
        shop = whole.shop;
        grouping = whole.grouping;
        frame = whole.frame;
        plot = whole.plot;
        warp = whole.warp;
        viewport = part;
        pointsForTick = plot.getWidth() / part.horizon();
        rowHeight = plot.getHeight() / rows;
    }

    /** Just those times and rows, filling the frame. */
    static GanttLayout ofPart(
            Shop shop, Grouping grouping, Rectangle2D frame, long from, long to, int firstRow, int rows) {
        GanttLayout whole = new GanttLayout(shop, grouping, frame, new Viewport(1, 1, 0, 0));
        return new GanttLayout(
                whole, new Viewport(whole.axisOf(to) - whole.axisOf(from), 1, whole.axisOf(from), firstRow), rows);
    }

    private static Rectangle2D plotIn(Rectangle2D frame, double names) {
        return new Rectangle2D.Double(
                frame.getX() + names,
                frame.getY() + AXIS_HEIGHT,
                Math.max(1, frame.getWidth() - names - RIGHT_MARGIN),
                Math.max(1, frame.getHeight() - AXIS_HEIGHT));
    }

    private static double nameWidth(Shop shop, Grouping grouping) {
        String longest = IntStream.range(0, grouping.rowCount(shop))
                .mapToObj(row -> grouping.rowName(shop, row))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        return Math.ceil(clamp(Pen.widthOf(longest, Typeface.Fonts.TEXT) + 30, 54, 180)
                + WorkCentres.of(shop, grouping).width());
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    /** The wanted viewport, brought within the chart. */
    public Viewport viewport() {
        return viewport;
    }

    Rectangle2D frame() {
        return frame;
    }

    /** The area of the bars. */
    public Rectangle2D plot() {
        return plot;
    }

    public int rowCount() {
        return grouping.rowCount(shop);
    }

    public double rowsInView() {
        return plot.getHeight() / rowHeight;
    }

    double rowHeight() {
        return rowHeight;
    }

    double barHeight() {
        return rowHeight < 4 ? rowHeight : rowHeight - Math.max(1, Math.rint(rowHeight * 0.26));
    }

    public double x(double time) {
        return plot.getX() + (warp.axisOf(time) - viewport.firstTick()) * pointsForTick;
    }

    double x(long ticks) {
        return plot.getX() + (warp.axisOf(ticks) - viewport.firstTick()) * pointsForTick;
    }

    /** In open time. */
    double pointsForTick() {
        return pointsForTick;
    }

    private double axisOf(long ticks) {
        return warp.axisOf(ticks);
    }

    public double timeAt(double x) {
        return warp.timeAt(axisAt(x));
    }

    /** How far a point lies to the right of a time, in a measure that no zoom changes. */
    public double gripOn(long time, double x) {
        return axisAt(x) - axisOf(time);
    }

    /** The time that lies so far to the left of a point. */
    public double timeGripped(double x, double grip) {
        return warp.timeAt(axisAt(x) - grip);
    }

    /** The nearest row. */
    public int rowNear(double y) {
        return (int) clamp(rowAt(y), 0, rowCount() - 1);
    }

    IntStream rowsShown() {
        return IntStream.range((int) viewport.firstRow(), (int)
                Math.min(rowCount(), Math.ceil(viewport.firstRow() + rowsInView() - 1e-9)));
    }

    private double axisAt(double x) {
        return viewport.firstTick() + (x - plot.getX()) / pointsForTick;
    }

    double rowTop(int row) {
        return plot.getY() + (row - viewport.firstRow()) * rowHeight;
    }

    double barTop(int row) {
        double top = rowTop(row) + (rowHeight - barHeight()) / 2;
        return rowHeight < 4 ? top : (int) top;
    }

    /** The lower edge of the last row, or of the plot. */
    double bottom() {
        return Math.min(plot.getMaxY(), rowTop(rowCount()));
    }

    private double rowAt(double y) {
        return viewport.firstRow() + (y - plot.getY()) / rowHeight;
    }

    /** Of an operation that the grouping shows. */
    public Rectangle2D barOf(Schedule schedule, int operation) {
        double left = x(schedule.start(operation));
        double width = x(grouping.endOf(schedule, operation)) - left;
        int row = grouping.rowOf(schedule, operation);
        Lanes stacked = lanesOf(schedule);
        if (stacked.countAt(operation) == 1) {
            return new Rectangle2D.Double(left, barTop(row), width, barHeight());
        }
        // A stack needs all the room that the row has.
        double margin = Math.min(1.5, rowHeight / 10);
        double lane = (rowHeight - 2 * margin) / stacked.countAt(operation);
        return new Rectangle2D.Double(
                left, rowTop(row) + margin + lane * stacked.laneOf(operation), width, lane >= 4 ? lane - 1 : lane);
    }

    Lanes lanesOf(Schedule schedule) {
        if (lanes == null || !lanes.areFor(schedule)) {
            lanes = new Lanes(schedule, grouping);
        }
        return lanes;
    }

    /** The operation under the pointer. A bar too thin to hit is found from just beside it. */
    public OptionalInt operationAt(Schedule schedule, double x, double y) {
        int row = (int) rowAt(y);
        if (!plot.contains(x, y) || row >= rowCount()) {
            return OptionalInt.empty();
        }
        ToDoubleFunction<Integer> distance = operation -> schedule.start(operation) == schedule.end(operation)
                ? Math.abs(x(schedule.start(operation)) - x) - POINTER_SLACK
                : Math.max(0, Math.max(x(schedule.start(operation)) - x, x - x(grouping.endOf(schedule, operation))));
        ToDoubleFunction<Integer> lanesAway = operation -> lanesOf(schedule).countAt(operation) == 1
                ? 0
                : Math.max(
                        0,
                        Math.abs(barOf(schedule, operation).getCenterY() - y)
                                - barOf(schedule, operation).getHeight() / 2);
        return grouping
                .operationsIn(schedule, row)
                .boxed()
                .filter(operation -> distance.applyAsDouble(operation) <= POINTER_SLACK
                        && lanesAway.applyAsDouble(operation) <= POINTER_SLACK)
                .min(Comparator.comparingDouble(lanesAway).thenComparingDouble(distance))
                .stream()
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    /** Zooms so that what is under the point stays there. */
    public Viewport zoomedAbout(double x, double y, double factor) {
        GanttLayout zoomed = with(new Viewport(viewport.horizon(), viewport.zoom() * factor, 0, 0));
        double firstTick = axisAt(x) - (x - plot.getX()) / zoomed.pointsForTick;
        double firstRow = rowAt(y) - (y - plot.getY()) / zoomed.rowHeight;
        return zoomed.scrolledTo(firstTick, firstRow);
    }

    /** Moves the picture by so many points. */
    public Viewport pannedBy(double right, double down) {
        return scrolledTo(viewport.firstTick() - right / pointsForTick, viewport.firstRow() - down / rowHeight);
    }

    public Viewport scrolledTo(double firstTick, double firstRow) {
        return with(new Viewport(viewport.horizon(), viewport.zoom(), firstTick, firstRow)).viewport;
    }

    /** Pans as little as will bring the operation into view. */
    public Viewport revealing(Schedule schedule, int operation) {
        Rectangle2D bar = barOf(schedule, operation);
        double margin = plot.getWidth() / 20;
        return pannedBy(
                clamp(0, plot.getMinX() + margin - bar.getMinX(), plot.getMaxX() - margin - bar.getMaxX()),
                clamp(0, plot.getMinY() - bar.getMinY(), plot.getMaxY() - bar.getMaxY()));
    }

    private GanttLayout with(Viewport other) {
        return new GanttLayout(shop, grouping, frame, other);
    }
}
