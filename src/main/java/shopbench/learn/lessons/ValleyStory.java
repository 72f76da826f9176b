package shopbench.learn.lessons;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.chart.Pen;
import shopbench.lab.Correlation;
import shopbench.lab.Landscape;
import shopbench.lab.SignedRank;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.DotPlot;
import shopbench.learn.drawing.Lettering;
import shopbench.learn.drawing.Phrases;
import shopbench.learn.drawing.Plot;
import shopbench.learn.drawing.Sketch;
import shopbench.learn.film.Frame;
import shopbench.learn.film.Prediction;
import shopbench.learn.film.Storyboard;
import shopbench.model.Plan;
import shopbench.model.Schedule;

/** The big valley's frames, and what each says. */
final class ValleyStory {
    private static final int BATCHES = 10;
    private static final double GRAIN_OF_A_CORRELATION = 0.01;

    private final Landscape landscape;
    private final ValleyPlots plots;
    private final Map<Landscape.View, Correlation> correlations = new EnumMap<>(Landscape.View.class);

    ValleyStory(Landscape landscape) {
        this.landscape = landscape;
        plots = new ValleyPlots(landscape);
        Stream.of(Landscape.View.values()).forEach(view -> correlations.put(view, landscape.correlation(view)));
    }

    private Correlation correlation(Landscape.View view) {
        return Objects.requireNonNull(correlations.get(view));
    }

    void addTo(Storyboard storyboard) {
        int all = landscape.optima().size();
        if (all == 0) {
            return;
        }
        IntStream.rangeClosed(0, BATCHES)
                .map(batch -> Math.max(1, all * batch / BATCHES))
                .distinct()
                .forEach(shown -> storyboard.add(() -> sampling(shown)));
        storyboard.chapter();
        Landscape.View middle = Landscape.View.MEAN_DISTANCE;
        storyboard.add(() -> new Frame(
                2,
                landscape.runs() + " searches ended in " + (all == 1 ? "one optimum. " : all + " different optima. ")
                        + (Double.isNaN(correlation(middle).coefficient())
                                ? "Makespan or mean distance does not vary, so there is no correlation to measure."
                                : "The correlation of makespan with mean distance is " + correlation(middle)
                                        + ". Above 0, the better optima are those nearer the middle of the others."),
                board -> paintBeside(board, middle, beside -> paintWhole(beside, Landscape.View.BEST_DISTANCE))));
        if (!Double.isNaN(correlation(middle).coefficient())) {
            storyboard.aside(this::shuffling);
            storyboard.aside(() -> new Frame(
                    3,
                    shuffleTest(middle),
                    board -> paintBeside(board, middle, beside -> paintShuffles(beside, middle))));
        }
        Landscape.View best = Landscape.View.BEST_DISTANCE;
        storyboard.add(() -> new Frame(
                4,
                "The correlation of makespan with the distance to the best schedule found, "
                        + landscape.shop().scale().format(landscape.best()) + ", is " + correlation(best) + ". "
                        + shuffleTest(best),
                board -> paintBeside(board, best, beside -> paintShuffles(beside, best))));
        Consumer<Board> checks = board ->
                paintBeside(board, Landscape.View.POSITION, beside -> paintWhole(beside, Landscape.View.STEPS));
        storyboard.add(() -> new Frame(
                5,
                "On the left, adding up how far each job is from its place gives another distance. Its correlation with the precedence distance is "
                        + correlation(Landscape.View.POSITION) + ".",
                checks));
        storyboard.add(() -> new Frame(
                5,
                "On the right: from "
                        + landscape.optima().stream()
                                .filter(Landscape.View.STEPS::shows)
                                .count()
                        + " of the " + all
                        + " optima, always taking the move that comes nearest leads to the best. The correlation of the steps needed with the precedence distance is "
                        + correlation(Landscape.View.STEPS) + ".",
                checks));
    }

    private Frame sampling(int shown) {
        Landscape.Optimum last = landscape.optima().get(shown - 1);
        return new Frame(
                1,
                "Local optimum " + shown + ", which is marked, has the makespan "
                        + landscape.shop().scale().format(last.makespan())
                        + ". Its mean distance to the other optima is " + Math.round(last.meanDistance())
                        + " pairs of jobs, and its distance to the best schedule is " + last.bestDistance() + ".",
                board -> {
                    Board above = board.rows(0, 0.58);
                    Plot left = plots.scatter(above.columns(0, 0.5), Landscape.View.MEAN_DISTANCE, shown);
                    Plot right = plots.scatter(above.columns(0.5, 1), Landscape.View.BEST_DISTANCE, shown);
                    int index = board.selection().orElse(shown - 1);
                    Landscape.Optimum marked = landscape.optima().get(index);
                    String name = "No. " + (index + 1) + ": "
                            + landscape.shop().scale().format(marked.makespan()) + ", at ";
                    plots.mark(left, Landscape.View.MEAN_DISTANCE, marked, name + Math.round(marked.meanDistance()));
                    plots.mark(right, Landscape.View.BEST_DISTANCE, marked, name + marked.bestDistance());
                    paintSchedule(board.rows(0.55, 1), index);
                });
    }

    private Frame shuffling() {
        Landscape.View view = Landscape.View.MEAN_DISTANCE;
        double shuffled = correlation(view).shuffled().get(0);
        return new Frame(
                        3,
                        "Could chance do that? Deal the same makespans out to the optima at random. Any link to the distance is then gone, and this shuffle's correlation is "
                                + Phrases.decimal(shuffled) + ".",
                        board -> paintBeside(board, view, beside -> {
                            plots.scatterShuffled(beside, view);
                            beside.band(0, 22)
                                    .line(
                                            "Shuffled: r = " + Phrases.decimal(shuffled),
                                            Lettering.STRONG,
                                            Pen.Align.RIGHT,
                                            board.theme().worse);
                        }))
                .moving()
                .after(Optional.of(new Prediction(
                        "Suppose that the makespans are shuffled among the optima. What correlation do you expect?",
                        List.of("The same", "Near 0", "Its opposite"),
                        1)));
    }

    private String shuffleTest(Landscape.View view) {
        Correlation correlation = correlation(view);
        long asStrong = Math.round(correlation.pValue() * (Correlation.SHUFFLES + 1)) - 1;
        return Double.isNaN(correlation.coefficient())
                ? "The optima are too alike for a test."
                : correlation.coefficient() <= 0
                        ? "At " + correlation
                                + " there is no sign of a valley: the better optima are no nearer than the worse."
                        : "Of " + Correlation.SHUFFLES + " shuffles, " + (asStrong == 0 ? "none" : asStrong)
                                + " reached "
                                + correlation
                                + (correlation.pValue() < SignedRank.LEVEL
                                        ? ", so this is hardly chance."
                                        : ", so this may well be chance.");
    }

    private void paintShuffles(Board board, Landscape.View view) {
        Correlation correlation = correlation(view);
        if (!Double.isNaN(correlation.coefficient())) {
            new DotPlot(
                            board.headed("What " + Correlation.SHUFFLES + " shuffles give"),
                            correlation.shuffled(),
                            GRAIN_OF_A_CORRELATION,
                            "Correlation")
                    .paint(OptionalDouble.of(correlation.coefficient()), "not shuffled: " + correlation, true);
        }
    }

    /** A selected optimum's schedule takes the place of what is beside the plot. */
    private void paintBeside(Board board, Landscape.View view, Consumer<Board> beside) {
        paintWhole(board.columns(0, 0.5), view);
        board.selection()
                .ifPresentOrElse(
                        index -> paintSchedule(board.columns(0.5, 1), index),
                        () -> beside.accept(board.columns(0.5, 1)));
    }

    private void paintWhole(Board board, Landscape.View view) {
        plots.scatter(board, view, landscape.optima().size());
        ValleyPlots.paintFigure(board, correlation(view));
    }

    private void paintSchedule(Board board, int index) {
        Sketch.of(Schedule.of(Plan.ofJobNumbers(
                        landscape.shop(), landscape.optima().get(index).order())))
                .paint(
                        board.headed("Local optimum " + (index + 1)),
                        landscape.optima().stream()
                                .mapToLong(Landscape.Optimum::makespan)
                                .max()
                                .orElseThrow());
    }
}
