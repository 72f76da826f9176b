package shopbench.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static shopbench.learn.Films.makespan;
import static shopbench.learn.Films.record;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Shops;
import shopbench.io.files.Json;
import shopbench.learn.recording.Recorder;
import shopbench.learn.recording.Take;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.search.AdaptiveTabuSearch;
import shopbench.search.Budget;
import shopbench.search.Parameter;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.search.Solver;
import shopbench.search.TabuSearch;
import shopbench.solvers.Catalogue;
import shopbench.solvers.flowshop.NehSolver;
import shopbench.solvers.nowait.Delays;

/** What the lessons show is held to the algorithms, by sums of the test's own. */
class EventsTest {
    @Test
    void nehTakesTheBestOfTheInsertionsThatItShows() {
        Recorder.Recording recording = record("neh", 1);
        Shop shop = recording.result().schedule().shop();
        List<Integer> order = new ArrayList<>();
        for (NehSolver.Insertion insertion : recording.all(NehSolver.Insertion.class)) {
            assertThat(insertion.values()).hasSize(order.size() + 1);
            assertThat(insertion.values().get(insertion.place() - 1)).isEqualTo(Collections.min(insertion.values()));
            order.add(insertion.place() - 1, insertion.job());
        }

        assertThat(makespan(shop, order)).isEqualTo(recording.result().value());
    }

    @Test
    void tabuSearchMakesTheBestMoveThatIsAllowedOrAspires() {
        Shop shop = Lessons.find("tabu").example();
        List<TabuSearch.TabuMove> moves = record("tabu", 30).all(TabuSearch.TabuMove.class);

        assertThat(moves)
                .hasSize(30)
                .anyMatch(move -> move.chosen().tabu())
                .anyMatch(move -> move.chosen().value() > move.value());
        assertThat(moves).allSatisfy(move -> {
            assertThat(move.value()).isEqualTo(makespan(shop, move.order()));
            assertThat(move.cheapest())
                    .filteredOn(offer -> offer.value() < move.chosen().value())
                    .allMatch(offer -> offer.tabu() && offer.value() >= move.aspiration());
        });
    }

    @Test
    void tsaUsesItsBufferOnlyWithoutNeighbours() {
        List<AdaptiveTabuSearch.TsaMove> moves = record("tsa", 30).all(AdaptiveTabuSearch.TsaMove.class);

        assertThat(moves).hasSize(30).anyMatch(move -> move.distance() > 0).allSatisfy(move -> {
            assertThat(move.candidates())
                    .allMatch(each -> each.near()
                            == (each.value() != move.value() && each.value() <= move.value() + move.distance()));
            AdaptiveTabuSearch.Candidate made = move.candidates().get(move.chosen());
            assertThat(move.candidates())
                    .noneMatch(each -> each.near() == made.near() ? each.value() < made.value() : each.near());
        });
    }

    @Test
    void theDelaysAreTheDistancesBetweenStartsInTheSchedule() {
        Recorder.Recording recording = record("delays", 1);
        Schedule schedule = recording.result().schedule();
        List<Integer> order = schedule.plan().jobNumbers();
        IntFunction<Long> start = place -> schedule.start(schedule.shop().firstOperation(order.get(place) - 1));

        assertThat(recording.all(Delays.Delay.class))
                .containsAll(IntStream.range(1, order.size())
                        .mapToObj(place -> new Delays.Delay(order.get(place - 1), order.get(place), (int)
                                (start.apply(place) - start.apply(place - 1))))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"beam", "msxf-flow", "msmf-job", "neh", "giffler-thompson", "tabu", "tsa", "delays"})
    void recordingChangesNoResult(String id) {
        Take take = new Take(
                Lessons.find(id),
                Shops.named(id.equals("msmf-job") || id.startsWith("giffler") ? "ta01" : "ta011"),
                Map.of(),
                1,
                List.of());
        Recorder.Recording heard = record(id, take.shop(), Map.of(), 6);
        Solver solver = Catalogue.find(take.lesson().solver(), take.problem());
        Map<String, String> parameters = new HashMap<>(take.settled());
        parameters
                .keySet()
                .retainAll(
                        solver.spec().parameters().stream().map(Parameter::key).toList());
        Result unheard = solver.solve(Request.of(take.problem())
                .withThreads(1)
                .withSeed(1)
                .withParameters(parameters)
                .withBudget(Budget.ofIterations(6)));

        assertThat(heard.events()).isNotEmpty();
        assertThat(heard.result().schedule()).isEqualTo(unheard.schedule());
        assertThat(heard.result().iterations()).isEqualTo(unheard.iterations());
    }

    @Test
    void aLargeShopIsCutAtTheBoundAndSaysSo() {
        Recorder.Recording recording = record("beam", Shops.named("ta111"), Map.of(), 7);

        assertThat(recording.events().stream()
                        .mapToLong(event -> Json.write((Record) event).length())
                        .sum())
                .isBetween(Recorder.MOST_CHARACTERS, Recorder.MOST_CHARACTERS + 100_000);
        assertThat(recording.remark()).contains("only the beginning");
    }
}
