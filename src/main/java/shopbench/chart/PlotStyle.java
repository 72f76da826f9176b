package shopbench.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.VerticalAlignment;

/** Dresses JFreeChart's plots to match the Gantt chart. */
final class PlotStyle {
    /** The swatches that read best as thin lines on white. */
    private static final int[] SWATCHES = {4, 1, 5, 7, 8, 3, 0, 6, 2};

    private PlotStyle() {}

    /** A solver has the same in its curve and its box. */
    static int colourOf(int solver, Theme theme) {
        return Theme.mix(theme.swatch(SWATCHES[solver % SWATCHES.length]), 0xFFFFFF, theme == Theme.DARK ? 0.3 : 0);
    }

    /** A chart of the plot, with its legend on the right. */
    static JFreeChart chart(XYPlot plot, Theme theme) {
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

    static NumberAxis axis(Theme theme, String label, String unit, double low, double high) {
        NumberAxis axis = new NumberAxis(label);
        axis.setRange(low, high);
        axis.setNumberFormatOverride(numbers(unit));
        return dress(axis, theme);
    }

    static NumberFormat numbers(String unit) {
        return new DecimalFormat("#,##0.###'" + unit + " '", DecimalFormatSymbols.getInstance(Locale.ROOT));
    }

    static <A extends Axis> A dress(A axis, Theme theme) {
        axis.setLabelFont(Typeface.Fonts.SMALL);
        axis.setLabelPaint(new Color(theme.muted));
        axis.setTickLabelFont(Typeface.Fonts.SMALL);
        axis.setTickLabelPaint(new Color(theme.muted));
        axis.setTickLabelInsets(new RectangleInsets(2, 8, 2, 6));
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        return axis;
    }
}
