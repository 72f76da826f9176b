package shopbench.learn;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import shopbench.chart.Pen;
import shopbench.chart.Picture;
import shopbench.chart.Shapes;
import shopbench.chart.Theme;
import shopbench.chart.Typeface;
import shopbench.io.Library;
import shopbench.lab.Correlation;
import shopbench.lab.Landscape;
import shopbench.lab.LandscapeSampler;
import shopbench.model.Counts;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Parameter;

/** The big valley: local optima plotted by where they lie. */
public final class ValleyLesson implements Lesson {
    private static final Parameter<Integer> RUNS =
            Parameter.integer("runs", 300, 10, 2500, "Searches from random starts; the paper has 2,500.");
    private static final Parameter<Integer> STEPS =
            Parameter.integer("steps", 5000, 1, 1_000_000, "Neighbours tried in each.");
    private static final Parameter<Double> TEMPERATURE =
            Parameter.number("temperature", 5, 0.001, 1e9, "Higher accepts more steps for the worse.");
    private static final int BATCHES = 10;
    /** The optima's orders hold at most so many jobs in all. */
    private static final int MOST_JOBS_KEPT = 1_000_000;

    private static final List<Landscape.View> VIEWS = List.of(Landscape.View.values());

    @Override
    public String id() {
        return "valley";
    }

    @Override
    public String title() {
        return "The big valley";
    }

    @Override
    public String solver() {
        return "msxf-ga";
    }

    @Override
    public Shop example() {
        return Library.find("ta011").orElseThrow();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RUNS, STEPS, TEMPERATURE);
    }

    @Override
    public Problem problemOn(Shop shop) {
        return playable(
                new Problem(shop.kind().isFlowShop() ? shop.as(ShopKind.PERMUTATION) : shop, Objective.MAKESPAN));
    }

    @Override
    public Film record(Recorder recorder) {
        int runs = Math.max(
                2, Math.min(recorder.get(RUNS), MOST_JOBS_KEPT / recorder.shop().operationCount()));
        AtomicInteger done = new AtomicInteger();
        Landscape landscape = new LandscapeSampler(
                        runs,
                        recorder.get(STEPS),
                        recorder.get(TEMPERATURE),
                        recorder.take().seed())
                .sample(
                        recorder.shop(),
                        Runtime.getRuntime().availableProcessors(),
                        recorder.stop(),
                        () -> recorder.report((double) done.incrementAndGet() / runs));
        List<Correlation> correlations =
                VIEWS.stream().map(landscape::correlation).toList();
        List<Supplier<Frame>> frames = new ArrayList<>();
        int all = landscape.optima().size();
        IntStream.rangeClosed(0, BATCHES)
                .map(batch -> Math.max(1, all * batch / BATCHES))
                .filter(shown -> shown <= all)
                .distinct()
                .forEach(shown -> frames.add(() -> {
                    Landscape.Optimum last = landscape.optima().get(shown - 1);
                    return frame(
                            landscape,
                            1,
                            "Local optimum " + shown + " has the makespan "
                                    + landscape.shop().scale().format(last.makespan()) + ". It puts "
                                    + Counts.of(last.bestDistance(), "pair")
                                    + " in another order than the best schedule, and on average "
                                    + Math.round(last.meanDistance()) + " in another order than the other optima.",
                            shown,
                            List.of(),
                            0);
                }));
        for (int index = 0; index < VIEWS.size() && all > 0; index++) {
            int view = index;
            frames.add(() -> frame(
                    landscape,
                    Math.min(view + 2, 4),
                    finding(landscape, view, correlations.get(view)),
                    all,
                    correlations.subList(0, view + 1),
                    view / 2));
        }
        return new Film(
                frames,
                List.of(0, Math.max(0, frames.size() - VIEWS.size())),
                landscape.runs() < recorder.get(RUNS) ? "A sample of " + landscape.runs() + " runs." : "");
    }

    private static String finding(Landscape landscape, int view, Correlation correlation) {
        long asStrong = Math.round(correlation.pValue() * (Correlation.SHUFFLES + 1)) - 1;
        String test = " Of " + Correlation.SHUFFLES + " shuffles of the same numbers, "
                + (asStrong == 0 ? "none" : asStrong) + " did as well"
                + (correlation.pValue() < 0.05 ? ", so this is hardly chance." : ", so this may well be chance.");
        long arrived =
                landscape.optima().stream().filter(Landscape.View.STEPS::shows).count();
        return switch (VIEWS.get(view)) {
            case MEAN_DISTANCE ->
                landscape.runs() + " searches ended in " + landscape.optima().size()
                        + " different optima. The correlation of makespan with mean distance is " + correlation + "."
                        + test;
            case BEST_DISTANCE ->
                "The correlation of makespan with the distance to the best schedule found, "
                        + landscape.shop().scale().format(landscape.best()) + ", is " + correlation + "." + test;
            case POSITION ->
                "Adding up how far each job is from its place gives another distance. Its correlation with the precedence distance is "
                        + correlation + ".";
            case STEPS ->
                "From " + arrived
                        + " optima, always taking the move that comes nearest leads to the best. The correlation of the steps needed with the precedence distance is "
                        + correlation + ".";
        };
    }

    private static Frame frame(
            Landscape landscape, int lit, String sentence, int shown, List<Correlation> known, int pair) {
        return new Frame(lit, sentence, board -> paintPair(board, landscape, shown, known, pair), spot -> {
            Landscape.Optimum optimum = landscape.optima().get(spot == Board.NOTHING ? shown - 1 : spot);
            return Frame.Inset.of(
                    "Local optimum " + (landscape.optima().indexOf(optimum) + 1) + ", at a distance of "
                            + optimum.bestDistance() + " from the best. Click a point to see its schedule.",
                    landscape.shop(),
                    optimum.order(),
                    false);
        });
    }

    private static void paintPair(Board board, Landscape landscape, int shown, List<Correlation> known, int pair) {
        for (int side = 0; side < 2; side++) {
            int index = 2 * pair + side;
            Landscape.View view = VIEWS.get(index);
            Board half = board.columns(side / 2.0, (side + 1) / 2.0);
            ToDoubleFunction<Landscape.Optimum> height = optimum ->
                    view.y(optimum) / (pair == 0 ? landscape.shop().scale().ticksPerUnit() : 1);
            List<Landscape.Optimum> all =
                    landscape.optima().stream().filter(view::shows).toList();
            Plot plot = new Plot(
                    half,
                    view.across,
                    all.stream().mapToDouble(view::x),
                    view.up,
                    all.stream().mapToDouble(height));
            double radius = all.size() > 600 ? 1.6 : 2.6;
            IntStream.range(0, shown)
                    .filter(each -> view.shows(landscape.optima().get(each)))
                    .forEach(each -> {
                        Point2D at = plot.at(
                                view.x(landscape.optima().get(each)),
                                height.applyAsDouble(landscape.optima().get(each)));
                        half.pen().fill(Shapes.circle(at.getX(), at.getY(), radius), half.theme().accent);
                        half.spot(each, at.getX(), at.getY(), radius);
                    });
            if (index < known.size()) {
                half.pen()
                        .text(
                                String.format(
                                        Locale.ROOT,
                                        "r = %s, p = %.3f",
                                        known.get(index),
                                        known.get(index).pValue()),
                                Typeface.Fonts.STRONG,
                                half.right() - 4,
                                half.top() + 6,
                                Pen.Align.RIGHT,
                                half.theme().ink);
            }
        }
    }

    /** All four plots, for a file. */
    public static Picture picture(Landscape landscape) {
        return new Picture() {
            @Override
            public int width() {
                return 1000;
            }

            @Override
            public int height() {
                return 800;
            }

            @Override
            public void paint(Pen pen) {
                Board page = new Board(
                        pen,
                        Theme.LIGHT,
                        new Rectangle2D.Double(0, 0, width(), height()),
                        Board.NOTHING,
                        new ArrayList<>());
                pen.box(page.area(), Theme.LIGHT.paper);
                pen.text(
                        landscape.shop().name() + ": " + landscape.optima().size() + " local optima from "
                                + landscape.runs() + " runs",
                        Typeface.Fonts.TITLE,
                        24,
                        30,
                        Pen.Align.LEFT,
                        Theme.LIGHT.ink);
                List<Correlation> correlations =
                        VIEWS.stream().map(landscape::correlation).toList();
                IntStream.range(0, 2)
                        .forEach(pair -> paintPair(
                                page.within(24, 60 + 370 * pair, width() - 24, 410 + 370 * pair),
                                landscape,
                                landscape.optima().size(),
                                correlations,
                                pair));
            }
        };
    }
}
