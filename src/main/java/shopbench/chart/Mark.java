package shopbench.chart;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import shopbench.model.Feature;
import shopbench.model.Shop;

/** The chart's signs, each with a shape of its own. The chart and its key draw them alike. */
enum Mark {
    SETUP("Setup"),
    CLOSED("Closed"),
    DOWNTIME("Downtime"),
    DUE("Due"),
    LATE("Late job"),
    PINNED("Pinned"),
    HELD("Held back"),
    MOVED("Moved");

    final String label;

    Mark(String label) {
        this.label = label;
    }

    /** Those that the scene can show. */
    static List<Mark> allIn(GanttScene scene) {
        Shop shop = scene.shop();
        boolean byMachine = scene.grouping() == Grouping.BY_MACHINE;
        return Stream.of(values())
                .filter(mark -> switch (mark) {
                    case SETUP -> byMachine && Feature.SETUPS.isIn(shop);
                    case CLOSED ->
                        shop.machines().stream()
                                .anyMatch(machine -> !machine.shifts().isEmpty());
                    case DOWNTIME ->
                        byMachine
                                && shop.machines().stream()
                                        .anyMatch(machine -> !machine.downtime().isEmpty());
                    case DUE, LATE -> shop.hasDueDates();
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
            case SETUP -> {
                Rectangle2D low = new Rectangle2D.Double(
                        left, top + bar.getHeight() * 0.2, bar.getWidth(), bar.getHeight() * 0.6);
                pen.box(low, Theme.mix(theme.muted, theme.paper, 0.55));
                for (double x = left; x + 4 <= right && x < left + 2000; x += 5) {
                    pen.line(x, low.getMaxY(), x + 4, low.getMinY(), 1, theme.muted);
                }
            }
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
