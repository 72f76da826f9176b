package shopbench.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Several solvers' gaps over time, on a logarithmic time axis.
 *
 * @param curves by solver; values are percentages
 */
public record GapCurves(Map<String, List<Convergence.Sample>> curves, Theme theme, int width, int height)
        implements Picture {

    private static final float[][] DASHES = {{1, 0}, {7, 3}, {2, 3}, {9, 3, 2, 3}};

    @Override
    public void paint(Pen pen) {
        XYSeriesCollection dataset = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
        DoubleSummaryStatistics finals = new DoubleSummaryStatistics();
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        curves.forEach((solver, samples) -> {
            int index = dataset.getSeriesCount();
            XYSeries series = new XYSeries(solver);
            samples.forEach(sample -> series.add(sample.seconds(), sample.value()));
            samples.forEach(sample -> all.accept(sample.value()));
            finals.accept(samples.get(samples.size() - 1).value());
            dataset.addSeries(series);
            renderer.setSeriesPaint(index, new Color(PlotStyle.colourOf(index, theme)));
            renderer.setSeriesStroke(
                    index,
                    new BasicStroke(
                            2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[index % DASHES.length], 0));
        });
        LogAxis time = PlotStyle.dress(new LogAxis(""), theme);
        time.setNumberFormatOverride(PlotStyle.numbers(" s"));
        time.setTickUnit(new NumberTickUnit(1));
        // First schedules can be many times further off than the last, and would flatten the rest.
        double low = Math.min(0, finals.getMin());
        double high = Math.max(low + 0.1, Math.min(all.getMax(), 3 * Math.max(1, finals.getMax())));
        double margin = (high - low) / 25;
        XYPlot plot = new XYPlot(
                dataset, time, PlotStyle.axis(theme, "Mean gap", "%", low - margin, high + margin), renderer);
        JFreeChart chart = PlotStyle.chart(plot, theme);
        chart.getLegend().setPosition(RectangleEdge.TOP);
        chart.draw(pen.graphics(), new Rectangle2D.Double(0, 0, width, height));
    }
}
