package shopbench.chart;

import java.awt.geom.Rectangle2D;
import shopbench.model.Counts;
import shopbench.model.Shop;

/** The whole chart with a title and a legend, for files. Its size comes from the shop alone, never from a window. */
public final class GanttPicture implements Picture {
    private static final int MARGIN = 20;
    private static final int HEADING = 68;
    private static final int LEAST_WIDTH = 1200;
    private static final int MOST_WIDTH = 6000;
    private static final int WIDTH_FOR_A_BAR = 44;
    private static final int MOST_ROWS_HEIGHT = 6000;
    private static final int MOST_LEGEND_LINES = 8;

    private final GanttScene scene;
    private final String headline;
    private final GanttLayout layout;
    private final Legend legend;
    private final int width;

    /** @param headline the schedule's measures, in words */
    public GanttPicture(GanttScene scene, String headline) {
        this.scene = scene;
        this.headline = headline;
        Shop shop = scene.shop();
        double usualBar = shop.usualWork();
        width = (int) Math.max(
                LEAST_WIDTH,
                Math.min(
                        MOST_WIDTH,
                        WIDTH_FOR_A_BAR
                                * 0.7
                                * new TimeWarp(shop).axisOf(scene.schedule().makespan())
                                / usualBar));
        int rows = scene.grouping().rowCount(shop);
        double rowsHeight = Math.min(MOST_ROWS_HEIGHT, rows * (rows <= 10 ? 44 : 30));
        Rectangle2D frame = new Rectangle2D.Double(0, HEADING, width, GanttLayout.AXIS_HEIGHT + rowsHeight);
        layout = new GanttLayout(shop, scene.grouping(), frame, Viewport.fitting(scene.schedule()));
        legend = new Legend(scene, layout.plot().getWidth(), MOST_LEGEND_LINES);
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return (int) Math.ceil(layout.frame().getMaxY() + legend.height() + 1.5 * MARGIN);
    }

    @Override
    public void paint(Pen pen) {
        Theme theme = Theme.LIGHT;
        Shop shop = scene.shop();
        double left = layout.plot().getX();
        String facts = shop.kind().label() + " · " + Counts.of(shop.jobCount(), "job") + " × "
                + Counts.of(shop.machineCount(), "machine") + " · " + headline;
        pen.box(0, 0, width, height(), theme.paper);
        pen.text(shop.name(), Typeface.Fonts.TITLE, left, MARGIN + 10, Pen.Align.LEFT, theme.ink);
        pen.text(facts, Typeface.Fonts.TEXT, left, MARGIN + 33, Pen.Align.LEFT, theme.muted);
        GanttPainter.paint(pen, scene, layout, theme);
        double bottom = layout.frame().getMaxY();
        legend.paint(pen, new Rectangle2D.Double(0, bottom, width, height() - bottom), left, theme);
    }
}
