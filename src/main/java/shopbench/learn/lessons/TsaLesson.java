package shopbench.learn.lessons;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.learn.drawing.Board;
import shopbench.learn.drawing.Phrases;
import shopbench.learn.drawing.Plot;
import shopbench.learn.drawing.Rows;
import shopbench.learn.film.Film;
import shopbench.learn.film.Frame;
import shopbench.learn.film.Prediction;
import shopbench.learn.film.Storyboard;
import shopbench.learn.film.Tally;
import shopbench.learn.recording.Lesson;
import shopbench.learn.recording.Recorder;
import shopbench.learn.recording.Trials;
import shopbench.model.Counts;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.search.AdaptiveTabuSearch;
import shopbench.search.Parameter;

/** TSA's neighbours, its buffer and its adaptive distance. */
public final class TsaLesson implements Lesson {
    @Override
    public String id() {
        return "tsa";
    }

    @Override
    public String title() {
        return "TSA: adaptive tabu search";
    }

    @Override
    public String solver() {
        return "tsa";
    }

    @Override
    public Shop example() {
        return Examples.flowShop(10, 5, 99, 4);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(solverParameters("neighbours", "adaptive").stream(), Stream.of(TabuLesson.MOVES))
                .toList();
    }

    @Override
    public Map<String, String> presets() {
        return Map.of("neighbours", "10");
    }

    @Override
    public boolean heeds(String key, Map<String, String> settings, boolean onTheExample) {
        return true;
    }

    @Override
    public Film record(Recorder recorder) {
        Recorder.Recording recording = recorder.record(recorder.get(TabuLesson.MOVES));
        List<AdaptiveTabuSearch.TsaMove> moves = recording.all(AdaptiveTabuSearch.TsaMove.class);
        boolean adaptive = Boolean.parseBoolean(recorder.text("adaptive"));
        Storyboard storyboard = recorder.storyboard();
        IntStream.range(0, 2 * moves.size())
                .forEach(index ->
                        storyboard.add(() -> frame(recorder.shop(), moves, index / 2, index % 2 == 1, adaptive)));
        long unlike = moves.stream().filter(TsaLesson::departsFromPlainSearch).count();
        int tallied = recording.cut() ? moves.size() : recorder.get(TabuLesson.MOVES);
        return storyboard.close(
                () -> new Trials(recorder)
                        .tally(
                                Tally.Contest.between(
                                        "Does the adaptive distance beat plain tabu search?",
                                        "TSA",
                                        "Plain tabu search"),
                                2.0 * tallied * Integer.parseInt(recorder.text("neighbours")),
                                trial -> trial.makespan(solver(), tallied, Map.of("adaptive", "false"))
                                        - trial.makespan(solver(), tallied, Map.of("adaptive", "true")))
                        .noting(
                                adaptive
                                        ? "In the run that you watched, " + (moves.size() - unlike) + " of "
                                                + moves.size()
                                                + " moves took a best swap of the sample, as plain tabu search does."
                                        : ""),
                recording.remark());
    }

    private static boolean departsFromPlainSearch(AdaptiveTabuSearch.TsaMove move) {
        return move.candidates().stream()
                .anyMatch(other ->
                        other.value() < move.candidates().get(move.chosen()).value());
    }

    private static Frame frame(
            Shop shop, List<AdaptiveTabuSearch.TsaMove> moves, int index, boolean chosen, boolean adaptive) {
        AdaptiveTabuSearch.TsaMove move = moves.get(index);
        TimeScale scale = shop.scale();
        AdaptiveTabuSearch.Candidate made = move.candidates().get(move.chosen());
        long near = move.candidates().stream()
                .filter(AdaptiveTabuSearch.Candidate::near)
                .count();
        boolean newBest = made.value() < move.best();
        String swap = Phrases.move(shop, made.move()) + ", which gives " + scale.format(made.value()) + ".";
        String sentence = !chosen
                ? "Move " + (index + 1) + " draws "
                        + Counts.of(move.candidates().size(), "different swap")
                        + (adaptive
                                ? ". A neighbour must change the makespan " + scale.format(move.value())
                                        + (move.distance() == 0
                                                ? " for the better"
                                                : ", to at most " + scale.format(move.value() + move.distance()))
                                        + ". "
                                        + (near == 0
                                                ? "None does, so all go to the buffer."
                                                : "That holds for " + near + ", and the rest go to the buffer.")
                                : ". Without the adaptive distance, all are neighbours.")
                : (made.near()
                                ? "The best neighbour swaps " + swap
                                : "There is no neighbour, so the buffer's best is taken: " + swap
                                        + " The distance rises to " + scale.format(move.distance() + 1) + ".")
                        + (newBest ? " That is a new best, so the distance is 0 again." : "")
                        + (departsFromPlainSearch(move)
                                ? " Plain tabu search would have taken a swap that keeps the makespan."
                                : "");
        List<Long> values = Stream.concat(
                        Stream.of(moves.get(0).value()),
                        moves.stream()
                                .map(each ->
                                        each.candidates().get(each.chosen()).value()))
                .toList();
        AdaptiveTabuSearch.TsaMove shown = chosen && index + 1 < moves.size() ? moves.get(index + 1) : move;
        Frame frame = new Frame(!chosen ? adaptive ? 2 : 1 : newBest ? 5 : made.near() ? 3 : 4, sentence, board -> {
            Board above = board.rows(0, 0.54);
            OrderChart.paint(
                    board.rows(0.53, 1), shop, move.order(), chosen ? made.move() : "", Collections.max(values));
            Plot.history(
                    above.columns(0, 0.42),
                    "Makespan; the adaptive distance is " + scale.format(shown.distance()),
                    scale,
                    values,
                    chosen ? index + 1 : index);
            for (boolean neighbours : List.of(true, false)) {
                Rows.paint(
                        neighbours ? above.columns(0.42, 0.71) : above.columns(0.71, 1),
                        List.of(neighbours ? "Neighbours" : "Buffer", "Gives"),
                        move.candidates().stream()
                                .filter(candidate -> candidate.near() == neighbours)
                                .sorted(Comparator.comparingLong(AdaptiveTabuSearch.Candidate::value))
                                .map(candidate -> new Rows.Line(
                                        chosen && candidate.equals(made) ? Rows.Look.CHOSEN : Rows.Look.PLAIN,
                                        Phrases.move(shop, candidate.move()),
                                        scale.format(candidate.value())))
                                .toList());
            }
        });
        return !chosen
                ? frame
                : frame.moving()
                        .after(Optional.of(new Prediction(
                                        "The makespan is " + scale.format(move.value())
                                                + " now. What will the move do to it?",
                                        List.of("Shorten it", "Keep it", "Lengthen it"),
                                        1 + Long.signum(made.value() - move.value())))
                                .filter(asked -> !made.near() || departsFromPlainSearch(move)));
    }
}
