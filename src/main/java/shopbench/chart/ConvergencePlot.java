package shopbench.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYDrawableAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The value over time: the newest run's best and current, earlier runs' best, the bound and the best known. */
public record ConvergencePlot(Convergence data, Theme theme, int width, int height) implements Picture {
    private static final int TITLE_HEIGHT = 44;
    private static final double WIDEST_LABEL = 160;

    /** After the accent colour, the swatches that are told apart from it on both papers. */
    private static final int[] SWATCHES = {1, 5, 7, 8, 2};

    @Override
    public void paint(Pen pen) {
        chart().draw(pen.graphics(), new Rectangle2D.Double(0, 0, width, height));
    }

    /** The plot under the shop's name, for a file. */
    public Picture titled() {
        return new Picture() {
            @Override
            public int width() {
                return width;
            }

            @Override
            public int height() {
                return TITLE_HEIGHT + height;
            }

            @Override
            public void paint(Pen pen) {
                pen.box(0, 0, width, TITLE_HEIGHT, theme.paper);
                pen.text(
                        data.shop(),
                        Typeface.Fonts.TITLE,
                        TITLE_HEIGHT / 2.0,
                        TITLE_HEIGHT * 0.6,
                        Pen.Align.LEFT,
                        theme.ink);
                chart().draw(pen.graphics(), new Rectangle2D.Double(0, TITLE_HEIGHT, width, height));
            }
        };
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
                PlotStyle.axis(theme, "", " s", -seconds / 100, seconds * 1.02),
                PlotStyle.axis(theme, data.objective(), "", range.low(), range.high()),
                lines.renderer());
        return PlotStyle.chart(plot, theme);
    }

    private void addRuns(Lines lines) {
        for (int index = data.runs().size() - 1; index >= 0; index--) {
            Convergence.Curve run = data.runs().get(index);
            boolean newest = index == data.runs().size() - 1;
            int colour = run.number() % (SWATCHES.length + 1) == 1
                    ? theme.accent
                    : theme.swatch(SWATCHES[Math.floorMod(run.number() - 2, SWATCHES.length + 1)]);
            lines.addSteps(run, colour, newest ? 2.25f : 1.5f);
            if (newest && !run.current().isEmpty()) {
                lines.add("Current", run.current(), Theme.mix(colour, theme.paper, 0.6), new BasicStroke(1));
            }
        }
    }

    private void addLevels(Lines lines, double seconds, ValueRange range) {
        data.bestKnown().ifPresent(known -> lines.addLevel(known.label(), known.value(), seconds, theme.better, 6, 4));
        double floor = range.low() + (range.high() - range.low()) / 100;
        String label = data.bound().label() + (data.bound().value() < floor ? " (off scale)" : "");
        lines.addLevel(label, Math.max(floor, data.bound().value()), seconds, theme.muted, 1.5f, 3);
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
            // A dot marks the end, so that a run which was over at once can be seen.
            if (!corners.isEmpty()) {
                Convergence.Sample last = corners.get(corners.size() - 1);
                renderer.addAnnotation(new XYDrawableAnnotation(
                        last.seconds(), last.value(), 7, 7, (graphics, area) -> {
                            graphics.setColor(new Color(colour));
                            graphics.fill(
                                    new Ellipse2D.Double(area.getX(), area.getY(), area.getWidth(), area.getHeight()));
                        }));
            }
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
