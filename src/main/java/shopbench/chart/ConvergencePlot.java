package shopbench.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.VerticalAlignment;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The value over time: the newest run's best and current, earlier runs' best, the bound and the best known. */
public record ConvergencePlot(Convergence data, Theme theme, int width, int height) implements Picture {
    private static final double WIDEST_LABEL = 160;

    /** Swatches that are told apart from the accent colour on both papers. */
    private static final int[] EARLIER_SWATCHES = {1, 5, 7, 8, 2};

    @Override
    public void paint(Pen pen) {
        chart().draw(pen.graphics(), new Rectangle2D.Double(0, 0, width, height));
    }

    private JFreeChart chart() {
        double seconds = data.runs().stream()
                .mapToDouble(Convergence.Curve::seconds)
                .max()
                .orElse(10);
        seconds = Math.max(seconds, 0.01);
        ValueRange range = ValueRange.of(data);
        Lines lines = new Lines(new XYSeriesCollection(), new XYLineAndShapeRenderer(true, false));
        addRuns(lines);
        addLevels(lines, seconds, range);

        XYPlot plot = new XYPlot(
                lines.dataset(),
                axis("", " s", 0, seconds * 1.02),
                axis(data.objective(), "", range.low(), range.high()),
                lines.renderer());
        plot.setBackgroundPaint(new Color(theme.paper));
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(new Color(theme.grid));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setInsets(new RectangleInsets(8, 4, 2, 12));

        JFreeChart chart = new JFreeChart(null, Typeface.Fonts.TITLE, plot, false);
        chart.setBackgroundPaint(new Color(theme.paper));
        LegendTitle legend = new LegendTitle(plot);
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setVerticalAlignment(VerticalAlignment.TOP);
        legend.setItemFont(Typeface.Fonts.SMALL);
        legend.setItemPaint(new Color(theme.muted));
        legend.setItemLabelPadding(new RectangleInsets(1, 3, 1, 2));
        legend.setMargin(new RectangleInsets(4, 0, 0, 10));
        chart.addLegend(legend);
        return chart;
    }

    private void addRuns(Lines lines) {
        for (int index = data.runs().size() - 1; index >= 0; index--) {
            Convergence.Curve run = data.runs().get(index);
            if (index < data.runs().size() - 1) {
                int colour = theme.swatch(EARLIER_SWATCHES[index % EARLIER_SWATCHES.length]);
                lines.addSteps(run, colour, 1.5f);
            } else {
                lines.addSteps(run, theme.accent, 2.25f);
                if (!run.current().isEmpty()) {
                    lines.add("Current", run.current(), Theme.mix(theme.accent, theme.paper, 0.6), new BasicStroke(1));
                }
            }
        }
    }

    private void addLevels(Lines lines, double seconds, ValueRange range) {
        data.bestKnown().ifPresent(known -> lines.addLevel(known.label(), known.value(), seconds, theme.better, 6, 4));
        double floor = range.low() + (range.high() - range.low()) / 100;
        String label = data.bound().label() + (data.bound().value() < floor ? " (off scale)" : "");
        lines.addLevel(label, Math.max(floor, data.bound().value()), seconds, theme.muted, 1.5f, 3);
    }

    private NumberAxis axis(String label, String unit, double low, double high) {
        NumberAxis axis = new NumberAxis(label);
        axis.setRange(low, high);
        axis.setNumberFormatOverride(
                new DecimalFormat("#,##0.###" + unit, DecimalFormatSymbols.getInstance(Locale.ROOT)));
        axis.setLabelFont(Typeface.Fonts.SMALL);
        axis.setLabelPaint(new Color(theme.muted));
        axis.setTickLabelFont(Typeface.Fonts.SMALL);
        axis.setTickLabelPaint(new Color(theme.muted));
        axis.setTickLabelInsets(new RectangleInsets(2, 8, 2, 8));
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        return axis;
    }

    /** The plot's series, each with its pen. Those added first are drawn on top. */
    private record Lines(XYSeriesCollection dataset, XYLineAndShapeRenderer renderer) {
        void add(String label, List<Convergence.Sample> samples, int colour, Stroke stroke) {
            XYSeries series = new XYSeries(Pen.shortened(label, Typeface.Fonts.SMALL, WIDEST_LABEL), false, true);
            samples.forEach(sample -> series.add(sample.seconds(), sample.value(), false));
            renderer.setSeriesPaint(dataset.getSeriesCount(), new Color(colour));
            renderer.setSeriesStroke(dataset.getSeriesCount(), stroke);
            dataset.addSeries(series);
        }

        void addSteps(Convergence.Curve run, int colour, float thickness) {
            List<Convergence.Sample> corners = new ArrayList<>();
            for (int index = 0; index < run.best().size(); index++) {
                Convergence.Sample sample = run.best().get(index);
                double until = index + 1 < run.best().size()
                        ? run.best().get(index + 1).seconds()
                        : run.seconds();
                corners.add(sample);
                corners.add(new Convergence.Sample(until, sample.value()));
            }
            // Round ends leave a dot for a run that was over at once.
            add(
                    run.label(),
                    corners,
                    colour,
                    new BasicStroke(thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        }

        void addLevel(String label, double value, double seconds, int colour, float... dashes) {
            Stroke stroke = new BasicStroke(1.25f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, dashes, 0);
            add(
                    label,
                    List.of(new Convergence.Sample(0, value), new Convergence.Sample(seconds, value)),
                    colour,
                    stroke);
        }
    }
}
