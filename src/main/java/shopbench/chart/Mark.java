package shopbench.chart;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import shopbench.model.Feature;
import shopbench.model.Resource;
import shopbench.model.Shop;

/** The chart's signs, each with a shape of its own. The chart and its key draw them alike. */
enum Mark {
    DONE("Done"),
    STARTED("Started"),
    ISSUED("As issued"),
    SETUP("Setup"),
    SETUP_TIME("Setup time"),
    WAIT("Wait"),
    GOES_INTO("Goes into"),
    CLOSED("Closed"),
    DOWNTIME("Downtime"),
    DUE("Due"),
    LATE("Late job"),
    PINNED("Pinned"),
    HELD("Held back"),
    MOVED("Moved");

    private final String label;

    Mark(String label) {
        this.label = label;
    }

    /** Beside setup times, a setup between families needs its other name. */
    String labelIn(Shop shop) {
        return this == SETUP && shop.hasSetupTimes() ? "Changeover" : label;
    }

    /** From the end of a part to the step that needs it. */
    static void paintLink(Pen pen, double fromX, double fromY, double toX, double toY, Theme theme) {
        pen.dashedLine(fromX, fromY, toX, toY, theme.ink);
        pen.fill(Shapes.circle(toX, toY, 4), theme.paper);
        pen.fill(Shapes.circle(toX, toY, 2.8), theme.ink);
    }

    /** A thin bar, which in the chart has its operation's colour. */
    static void paintIssued(Pen pen, Rectangle2D bar, int colour) {
        double y = Math.rint(bar.getCenterY());
        pen.box(bar.getMinX(), y - 1, bar.getMaxX() - 1, y + 2, colour);
    }

    /** Those that the scene can show. */
    static List<Mark> allIn(GanttScene scene) {
        Shop shop = scene.shop();
        boolean byMachine = scene.grouping() == Grouping.BY_MACHINE;
        List<? extends Resource> resources =
                scene.grouping() == Grouping.BY_OPERATOR ? shop.operators() : shop.machines();
        return Stream.of(values())
                .filter(mark -> switch (mark) {
                    case DONE, STARTED -> !shop.progress().isEmpty();
                    case ISSUED -> scene.issued().isPresent();
                    case SETUP -> byMachine && Feature.SETUPS.isIn(shop);
                    case SETUP_TIME -> shop.hasSetupTimes();
                    case WAIT -> scene.grouping() != Grouping.BY_OPERATOR && Feature.WAITS.isIn(shop);
                    case GOES_INTO -> Feature.ASSEMBLIES.isIn(shop);
                    case CLOSED ->
                        resources.stream()
                                .anyMatch(resource -> !resource.shifts().isEmpty());
                    case DOWNTIME ->
                        scene.grouping() != Grouping.BY_JOB
                                && resources.stream()
                                        .anyMatch(
                                                resource -> !resource.downtime().isEmpty());
                    case DUE -> scene.grouping() != Grouping.BY_OPERATOR && shop.hasDueDates();
                    case LATE -> shop.hasDueDates();
                    case PINNED -> shop.pins().stream().anyMatch(pin -> pin.start() >= shop.now());
                    case HELD -> scene.schedule().plan().hasHolds();
                    case MOVED -> scene.moved().isPresent();
                })
                .toList();
    }

    /** On, in or beside the bar. A due date is at the bar's middle. */
    void paint(Pen pen, Rectangle2D bar, Theme theme) {
        double left = bar.getMinX();
        double right = bar.getMaxX();
        double top = bar.getMinY();
        double size = Math.min(8, Math.min(bar.getHeight() * 0.7, Math.max(3, bar.getWidth())));
        switch (this) {
            case DONE -> {
                pen.line(left + 2.5, top + 5, left + 4.5, top + 7.5, 1.4, theme.better);
                pen.line(left + 4.5, top + 7.5, left + 9, top + 2, 1.4, theme.better);
            }
            case STARTED -> {
                pen.fill(
                        Shapes.polygon(left + 0.5, top - 0.5, left + 10, top + 5, left + 0.5, top + 10.5), theme.paper);
                pen.fill(
                        Shapes.polygon(left + 1.5, top + 1.5, left + 7.5, top + 5, left + 1.5, top + 8.5),
                        theme.better);
            }
            case ISSUED -> paintIssued(pen, bar, theme.muted);
            case SETUP -> {
                Rectangle2D low = new Rectangle2D.Double(
                        left, top + bar.getHeight() * 0.2, bar.getWidth(), bar.getHeight() * 0.6);
                pen.box(low, Theme.mix(theme.muted, theme.paper, 0.55));
                for (double x = left; x + 4 <= right && x < left + 2000; x += 5) {
                    pen.line(x, low.getMaxY(), x + 4, low.getMinY(), 1, theme.muted);
                }
            }
            case SETUP_TIME -> {
                double edge = bar.getMaxY() - Math.max(2, Math.min(5, Math.rint(bar.getHeight() * 0.22)));
                pen.box(left, edge - 1, right, edge, theme.paper);
                pen.box(left, edge, right, bar.getMaxY(), theme.ink);
            }
            case WAIT -> {
                double y = Math.rint(bar.getCenterY());
                // Waits may overlap, and their dots must then coincide.
                for (double x = 4 * Math.ceil(left / 4); x + 2 < right && x < left + 4000; x += 4) {
                    pen.box(x, y - 1, x + 2, y + 1, theme.muted);
                }
                pen.box(right - 1, y - 3, right, y + 3, theme.muted);
            }
            case GOES_INTO -> paintLink(pen, left - 2, bar.getCenterY(), right - 3, bar.getCenterY(), theme);
            case CLOSED -> pen.box(bar, theme.closed);
            case DOWNTIME -> pen.box(bar, Theme.mix(theme.worse, theme.paper, 0.8));
            case DUE -> {
                double x = bar.getCenterX();
                double y = bar.getCenterY();
                pen.fill(Shapes.polygon(x - 5.5, y, x, y - 5.5, x + 5.5, y, x, y + 5.5), theme.paper);
                pen.fill(Shapes.polygon(x - 4, y, x, y - 4, x + 4, y, x, y + 4), theme.ink);
            }
            case LATE -> {
                pen.fill(
                        Shapes.polygon(right - size - 2.5, top, right - 1, top, right - 1, top + size + 1.5),
                        theme.paper);
                pen.fill(Shapes.polygon(right - size - 1, top, right - 1, top, right - 1, top + size), theme.late);
            }
            case PINNED -> {
                pen.line(left + 3.5, top, left + 3.5, top + 8, 1.5, theme.ink);
                pen.fill(new Ellipse2D.Double(left - 1, top - 4, 9, 9), theme.paper);
                pen.fill(new Ellipse2D.Double(left, top - 3, 7, 7), theme.ink);
            }
            case HELD ->
                pen.fill(
                        Shapes.polygon(
                                left - 5,
                                bar.getCenterY() - 3.5,
                                left - 0.5,
                                bar.getCenterY(),
                                left - 5,
                                bar.getCenterY() + 3.5),
                        theme.muted);
            case MOVED ->
                pen.box(left, bar.getMaxY() + 1, Math.max(left + 1, right - 1), bar.getMaxY() + 3, theme.accent);
        }
    }
}
