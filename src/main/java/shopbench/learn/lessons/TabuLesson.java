package shopbench.learn.lessons;

import java.util.Collections;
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
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;
import shopbench.search.Parameter;
import shopbench.search.TabuSearch;

/** Static tabu search in a no-wait shop: the list, and aspiration. */
public final class TabuLesson implements Lesson {
    static final Parameter<Integer> MOVES = Parameter.integer("moves", 30, 1, 2000, "How many moves are made.");

    @Override
    public String id() {
        return "tabu";
    }

    @Override
    public String title() {
        return "Tabu search";
    }

    @Override
    public String solver() {
        return "static-tabu";
    }

    @Override
    public Shop example() {
        return Examples.flowShop(10, 4, 4).as(ShopKind.NO_WAIT);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(solverParameters("list-length", "threshold", "start").stream(), Stream.of(MOVES))
                .toList();
    }

    @Override
    public Map<String, String> presets() {
        return Map.of("moves", "20", "list-length", "1.5", "threshold", "1", "start", "identity");
    }

    @Override
    public boolean heeds(String key, Map<String, String> settings, boolean onTheExample) {
        return true;
    }

    @Override
    public Film record(Recorder recorder) {
        Recorder.Recording recording = recorder.record(recorder.get(MOVES));
        List<TabuSearch.TabuMove> moves = recording.all(TabuSearch.TabuMove.class);
        Storyboard storyboard = recorder.storyboard();
        IntStream.range(0, 2 * moves.size())
                .forEach(index -> storyboard.add(() -> frame(recorder.shop(), moves, index / 2, index % 2 == 1)));
        int tallied = recording.cut() ? moves.size() : recorder.get(MOVES);
        return storyboard.close(
                () -> new Trials(recorder)
                        .tally(
                                Tally.Contest.between(
                                        "Does going on past a local optimum pay?", "Tabu search", "Plain descent"),
                                4.0 * tallied * recorder.shop().jobCount(),
                                trial -> trial.makespan("descent", tallied, Map.of())
                                        - trial.makespan(solver(), tallied, Map.of())),
                recording.remark());
    }

    private static Frame frame(Shop shop, List<TabuSearch.TabuMove> moves, int index, boolean chosen) {
        TabuSearch.TabuMove move = moves.get(index);
        TimeScale scale = shop.scale();
        TabuSearch.Offer cheapest = move.cheapest().get(0);
        boolean aspires = move.chosen().tabu() && move.chosen().value() < move.aspiration();
        String made = Phrases.move(shop, move.chosen().move()) + " gives "
                + scale.format(move.chosen().value());
        String sentence = !chosen
                ? "Move " + (index + 1) + ": from " + scale.format(move.value()) + ", the best of " + move.moves()
                        + " moves would give " + scale.format(cheapest.value())
                        + (cheapest.tabu()
                                ? ", but it is tabu: it would break what recent moves have linked."
                                : ", and it is not tabu.")
                : aspires
                        ? made + ". It is tabu, but it beats the best until now, " + scale.format(move.aspiration())
                                + ", so aspiration allows it."
                        : move.chosen().tabu()
                                ? "Every move is tabu, so one is drawn by lot: " + made + "."
                                : made
                                        + (move.chosen().value() > move.value()
                                                ? ". That is worse than " + scale.format(move.value())
                                                        + ", but no allowed move is better, and standing still is not allowed."
                                                : ", the best of the allowed moves.")
                                        + " Its new links go on the list.";
        List<Long> values = Stream.concat(
                        Stream.of(moves.get(0).value()),
                        moves.stream().map(each -> each.chosen().value()))
                .toList();
        int earlier = index + 1 < moves.size() && chosen
                ? moves.stream()
                        .map(TabuSearch.TabuMove::order)
                        .toList()
                        .indexOf(moves.get(index + 1).order())
                : index + 1;
        String circle = earlier > index
                ? ""
                : " It had this order " + (earlier == 0 ? "at the start" : "after move " + earlier)
                        + " too: the list forgets.";
        Frame frame = new Frame(!chosen ? cheapest.tabu() ? 2 : 1 : aspires ? 3 : 4, sentence + circle, board -> {
            Board above = board.rows(0, 0.58);
            Plot.history(above.columns(0, 0.44), "Makespan", scale, values, chosen ? index + 1 : index);
            paintOffers(above.columns(0.44, 0.82), shop, move, chosen);
            Rows.paint(
                    above.columns(0.82, 1),
                    List.of("Tabu links, newest first"),
                    move.list().stream()
                            .map(link -> new Rows.Line(
                                    Rows.Look.PLAIN, Phrases.move(shop, link.replaceAll("(\\d+)", "job $1"))))
                            .toList());
            OrderChart.paint(
                    board.rows(0.57, 1),
                    shop,
                    move.order(),
                    chosen ? move.chosen().move() : "",
                    Collections.max(values));
        });
        return !chosen
                ? frame
                : frame.moving()
                        .after(Optional.of(Prediction.yesOrNo(
                                        "The best move gives " + scale.format(cheapest.value())
                                                + ", but is tabu. The best so far is " + scale.format(move.aspiration())
                                                + ". Is it allowed?",
                                        cheapest.value() < move.aspiration()))
                                .filter(asked -> cheapest.tabu()));
    }

    private static void paintOffers(Board board, Shop shop, TabuSearch.TabuMove move, boolean chosen) {
        Rows.paint(
                board,
                List.of("The best moves", "", "Gives"),
                Stream.concat(move.cheapest().stream(), Stream.of(move.chosen()).filter(offer -> chosen))
                        .distinct()
                        .map(offer -> new Rows.Line(
                                chosen && offer.equals(move.chosen())
                                        ? Rows.Look.CHOSEN
                                        : chosen && offer.tabu() && offer.value() >= move.aspiration()
                                                ? Rows.Look.REFUSED
                                                : Rows.Look.PLAIN,
                                Phrases.move(shop, offer.move()),
                                !offer.tabu()
                                        ? ""
                                        : chosen && offer.value() < move.aspiration() ? "tabu, but aspires" : "tabu",
                                shop.scale().format(offer.value())))
                        .toList());
    }
}
