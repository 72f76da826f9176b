package shopbench.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import shopbench.model.Downtime;
import shopbench.model.OpenHours;

/** Shades the time in which a row's machine is closed or its operator away, and names its downtime. Rows of jobs show when all are closed. */
record ClosedTimePainter(Pen pen, GanttScene scene, GanttLayout layout, Theme theme) {
    /** With more stretches in view than this, the shading would only be noise. */
    private static final int MOST_STRETCHES = 400;

    /** Before the bars. */
    void paintShades() {
        if (scene.grouping() == Grouping.BY_JOB) {
            shade(scene.shop().rules().anyMachineOpen(), layout.plot().getY(), layout.bottom());
            return;
        }
        layout.rowsShown().forEach(row -> {
            shade(scene.shop().rules().hours(resourceIn(row)), layout.rowTop(row), layout.rowTop(row + 1));
            downtimeIn(row).forEach(down -> pen.box(areaOf(down, row), Theme.mix(theme.worse, theme.paper, 0.8)));
        });
    }

    private void shade(OpenHours hours, double top, double bottom) {
        long from = (long) layout.timeAt(layout.plot().getMinX());
        long to = (long) layout.timeAt(layout.plot().getMaxX()) + 1;
        List<OpenHours.Stretch> open =
                hours.stretches(from, to).limit(MOST_STRETCHES).toList();
        for (int index = 0; index <= open.size() && open.size() < MOST_STRETCHES; index++) {
            pen.box(
                    layout.x(index == 0 ? from : open.get(index - 1).to()),
                    top,
                    layout.x(index == open.size() ? to : open.get(index).from()),
                    bottom,
                    theme.closed);
        }
    }

    /** After the bars. */
    void paintReasons() {
        if (scene.grouping() != Grouping.BY_JOB && layout.barHeight() >= 10) {
            layout.rowsShown()
                    .forEach(row -> downtimeIn(row).forEach(down -> {
                        Rectangle2D area = areaOf(down, row).createIntersection(layout.plot());
                        if (area.getWidth() > 28) {
                            pen.text(
                                    Pen.shortened(down.reason(), Typeface.Fonts.SMALL, area.getWidth() - 4),
                                    Typeface.Fonts.SMALL,
                                    area.getCenterX(),
                                    area.getCenterY() - (layout.barHeight() >= 20 ? 8 : 0),
                                    Pen.Align.CENTRE,
                                    theme.worse);
                        }
                    }));
        }
    }

    private List<Downtime> downtimeIn(int row) {
        return scene.shop().resource(resourceIn(row)).downtime();
    }

    private int resourceIn(int row) {
        return scene.grouping().resourceIn(scene.shop(), row);
    }

    private Rectangle2D areaOf(Downtime down, int row) {
        return new Rectangle2D.Double(
                layout.x(down.from()),
                layout.rowTop(row),
                layout.x(down.to()) - layout.x(down.from()),
                layout.rowHeight());
    }
}
