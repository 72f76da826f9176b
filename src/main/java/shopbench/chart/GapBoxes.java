package shopbench.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BoxAndWhiskerRenderer;
import org.jfree.data.statistics.BoxAndWhiskerCalculator;
import org.jfree.data.statistics.BoxAndWhiskerItem;
import org.jfree.data.statistics.DefaultBoxAndWhiskerCategoryDataset;

/**
 * A box plot of each solver's runs: the quartiles and the median, with whiskers to the best and the worst run.
 *
 * @param gaps by solver, in percent, less the best solver's mean gap on the run's instance
 */
public record GapBoxes(Map<String, List<Double>> gaps, Theme theme, int width, int height) implements Picture {
    /** On white, and as high as its boxes need. */
    public GapBoxes(Map<String, List<Double>> gaps, int width) {
        this(gaps, Theme.LIGHT, width, 56 + 30 * gaps.size());
    }

    @Override
    public void paint(Pen pen) {

        DefaultBoxAndWhiskerCategoryDataset dataset = new DefaultBoxAndWhiskerCategoryDataset();
        gaps.forEach((solver, values) -> dataset.add(box(values), "gap", solver));
        BoxAndWhiskerRenderer renderer = new BoxAndWhiskerRenderer() {
            @Override
            public Paint getItemPaint(int series, int solver) {
                return new Color(Theme.mix(PlotStyle.colourOf(solver, theme), theme.paper, 0.7));
            }

            @Override
            public Paint getItemOutlinePaint(int series, int solver) {
                return new Color(PlotStyle.colourOf(solver, theme));
            }
        };
        renderer.setUseOutlinePaintForWhiskers(true);
        renderer.setArtifactPaint(new Color(theme.ink));
        renderer.setMeanVisible(false);
        renderer.setWhiskerWidth(0.5);
        renderer.setMaximumBarWidth(0.15);

        DoubleSummaryStatistics all = gaps.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        double low = Math.min(0, all.getMin());
        double margin = Math.max(0.1, all.getMax() - low) / 25;
        CategoryAxis solvers = PlotStyle.dress(new CategoryAxis(), theme);
        solvers.setMaximumCategoryLabelWidthRatio(0.45f);
        solvers.setCategoryMargin(0.4);
        CategoryPlot plot = new CategoryPlot(
                dataset,
                solvers,
                PlotStyle.axis(
                        theme,
                        "Gap less the best solver's mean on that instance",
                        "%",
                        low - margin,
                        all.getMax() + margin),
                renderer);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setOutlineVisible(false);
        plot.setBackgroundPaint(new Color(theme.paper));
        plot.setRangeGridlinePaint(new Color(theme.grid));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        JFreeChart chart = new JFreeChart(null, Typeface.Fonts.TITLE, plot, false);
        chart.setBackgroundPaint(new Color(theme.paper));
        chart.draw(pen.graphics(), new Rectangle2D.Double(0, 0, width, height()));
    }

    private static BoxAndWhiskerItem box(List<Double> values) {
        BoxAndWhiskerItem usual = BoxAndWhiskerCalculator.calculateBoxAndWhiskerStatistics(values);
        Double least = Collections.min(values);
        Double most = Collections.max(values);
        return new BoxAndWhiskerItem(
                usual.getMean(), usual.getMedian(), usual.getQ1(), usual.getQ3(), least, most, least, most, List.of());
    }
}
