package shopbench.chart;

/** Paints a Gantt chart in layers: closed time, axes, bars, marks, highlights, and the flags. */
public final class GanttPainter {
    private GanttPainter() {}

    public static void paint(Pen pen, GanttScene scene, GanttLayout layout, Theme theme) {
        pen.box(layout.frame(), theme.paper);
        AxesPainter axes = new AxesPainter(pen, scene, layout, theme);
        ClosedTimePainter closed = new ClosedTimePainter(pen, scene, layout, theme);
        axes.paintRows();
        pen.within(layout.plot(), closed::paintShades);
        axes.paintTimeAxis();
        pen.within(layout.plot(), () -> {
            new BarPainter(pen, scene, layout, theme).paint();
            closed.paintReasons();
            new MarkPainter(pen, scene, layout, theme).paint();
            new HighlightPainter(pen, scene, layout, theme).paint();
        });
        axes.paintFlags();
    }
}
