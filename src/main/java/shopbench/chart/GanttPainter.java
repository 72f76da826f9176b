package shopbench.chart;

/** Paints a Gantt chart in layers: axes, bars, highlights, and the makespan. */
public final class GanttPainter {
    private GanttPainter() {}

    public static void paint(Pen pen, GanttScene scene, GanttLayout layout, Theme theme) {
        pen.box(layout.frame(), theme.paper);
        AxesPainter axes = new AxesPainter(pen, scene, layout, theme);
        axes.paintRows();
        axes.paintTimeAxis();
        pen.within(layout.plot(), () -> {
            new BarPainter(pen, scene, layout, theme).paint();
            new HighlightPainter(pen, scene, layout, theme).paint();
        });
        axes.paintMakespan();
    }
}
