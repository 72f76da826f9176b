package shopbench.learn.lessons;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import shopbench.chart.Pen;
import shopbench.chart.Picture;
import shopbench.chart.Theme;
import shopbench.lab.Correlation;
import shopbench.lab.Landscape;
import shopbench.lab.SignedRank;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Lettering;
import shopbench.learn.drawing.Plot;
import shopbench.learn.drawing.Signs;

/** Draws a landscape's scatter plots. */
public record ValleyPlots(Landscape landscape) implements Picture {
    @Override
    public int width() {
        return 1000;
    }

    @Override
    public int height() {
        return 800;
    }

    /** All four, for a file. */
    @Override
    public void paint(Pen pen) {
        Board page = Board.blank(pen, Theme.LIGHT, width(), height(), Board.NOTHING, 1)
                .trimmed(24, 16, 24, 20);
        page.band(0, 28)
                .line(
                        landscape.shop().name() + ": " + landscape.optima().size() + " local optima from "
                                + landscape.runs() + " runs",
                        Lettering.TITLE,
                        Pen.Align.LEFT,
                        Theme.LIGHT.ink);
        List<Landscape.View> views = List.of(Landscape.View.values());
        for (int index = 0; index < views.size(); index++) {
            Board quarter = page.trimmed(0, 44, 0, 0)
                    .rows(index < 2 ? 0 : 0.5, index < 2 ? 0.5 : 1)
                    .columns(index % 2 * 0.5, index % 2 * 0.5 + 0.5);
            scatter(quarter, views.get(index), landscape.optima().size());
            paintFigure(quarter, landscape.correlation(views.get(index)));
        }
    }

    static void paintFigure(Board board, Correlation correlation) {
        board.band(0, 22)
                .line(
                        "r = " + correlation + ", " + SignedRank.describe(correlation.pValue()),
                        Lettering.STRONG,
                        Pen.Align.RIGHT,
                        board.theme().accent);
    }

    /** The first so many optima, each of which can be selected. */
    Plot scatter(Board board, Landscape.View view, int shown) {
        Plot plot = axes(board, view);
        IntStream.range(0, shown)
                .filter(index -> view.shows(landscape.optima().get(index)))
                .forEach(index -> {
                    Point2D at = placeOf(plot, view, landscape.optima().get(index));
                    plot.dot(at, radius(), board.theme().accent);
                    board.spot(index, at.getX(), at.getY(), radius());
                });
        return plot;
    }

    /** Each optimum keeps its distance, and slides to the makespan that the first shuffle deals it. */
    void scatterShuffled(Board board, Landscape.View view) {
        Plot plot = axes(board, view);
        List<Landscape.Optimum> optima = landscape.optima();
        int[] pairing = Correlation.shuffles(optima.size(), landscape.seed())
                .findFirst()
                .orElseThrow();
        for (int index = 0; index < pairing.length; index++) {
            plot.dot(
                    plot.at(
                            view.x(optima.get(index)),
                            board.between(
                                    heightOf(view, optima.get(index)), heightOf(view, optima.get(pairing[index])))),
                    radius(),
                    board.theme().worse);
        }
    }

    void mark(Plot plot, Landscape.View view, Landscape.Optimum optimum, String text) {
        Point2D at = placeOf(plot, view, optimum);
        plot.dot(at, 9, plot.field().theme().ink);
        plot.dot(at, 6, plot.field().theme().worse);
        Signs.callout(
                plot.field(),
                at,
                9,
                plot.field().top() + (at.getY() < plot.field().top() + 40 ? 70 : 10),
                text);
    }

    private double radius() {
        return landscape.optima().size() > 600 ? 2 : 3.5;
    }

    private Point2D placeOf(Plot plot, Landscape.View view, Landscape.Optimum optimum) {
        return plot.at(view.x(optimum), heightOf(view, optimum));
    }

    private double heightOf(Landscape.View view, Landscape.Optimum optimum) {
        boolean makespan = view == Landscape.View.MEAN_DISTANCE || view == Landscape.View.BEST_DISTANCE;
        return view.y(optimum) / (makespan ? landscape.shop().scale().ticksPerUnit() : 1);
    }

    private Plot axes(Board board, Landscape.View view) {
        List<Landscape.Optimum> all =
                landscape.optima().stream().filter(view::shows).toList();
        return new Plot(
                board,
                view.across,
                all.stream().mapToDouble(view::x),
                view.up,
                all.stream().mapToDouble(optimum -> heightOf(view, optimum)));
    }
}
