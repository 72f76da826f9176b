package shopbench.learn;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Counts;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.search.AdaptiveTabuSearch;
import shopbench.search.Parameter;

/** TSA's neighbours, its buffer and its adaptive distance. */
final class TsaLesson implements Lesson {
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
        return Examples.flowShop(12, 6, 7);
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
    public Film record(Recorder recorder) {
        Recorder.Recording recording = recorder.record(recorder.get(TabuLesson.MOVES));
        List<AdaptiveTabuSearch.TsaMove> moves = recording.all(AdaptiveTabuSearch.TsaMove.class);
        boolean adaptive = Boolean.parseBoolean(recorder.text("adaptive"));
        return new Film(
                IntStream.range(0, 2 * moves.size())
                        .<Supplier<Frame>>mapToObj(
                                index -> () -> frame(recorder.shop(), moves, index / 2, index % 2 == 1, adaptive))
                        .toList(),
                List.of(),
                recording.remark());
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
                                ? ". The neighbours are the " + near + " that change the makespan "
                                        + scale.format(move.value()) + " to at most "
                                        + scale.format(move.value() + move.distance()) + ". The other "
                                        + (move.candidates().size() - near) + " go to the buffer."
                                : ". Without the adaptive distance, all are neighbours.")
                : (made.near()
                                ? "The best neighbour swaps " + swap
                                : "There is no neighbour, so the buffer's best is taken: " + swap
                                        + " The distance rises to " + scale.format(move.distance() + 1) + ".")
                        + (newBest ? " That is a new best, so the distance is 0 again." : "");
        List<Long> values = Stream.concat(
                        Stream.of(moves.get(0).value()),
                        moves.stream()
                                .map(each ->
                                        each.candidates().get(each.chosen()).value()))
                .map(ticks -> ticks / scale.ticksPerUnit())
                .toList();
        AdaptiveTabuSearch.TsaMove shown = chosen && index + 1 < moves.size() ? moves.get(index + 1) : move;
        return new Frame(
                !chosen ? adaptive ? 2 : 1 : newBest ? 5 : made.near() ? 3 : 4,
                sentence,
                board -> {
                    Plot.history(
                            board.columns(0, 0.42),
                            "Makespan; the adaptive distance is " + scale.format(shown.distance()),
                            values,
                            chosen ? index + 1 : index);
                    for (boolean neighbours : List.of(true, false)) {
                        Rows.paint(
                                neighbours ? board.columns(0.42, 0.71) : board.columns(0.71, 1),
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
                },
                spot -> Frame.Inset.ofMove(shown.equals(move), shop, shown.order()));
    }
}
