package shopbench.learn.lessons.fusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static shopbench.learn.Films.byDefault;
import static shopbench.learn.Films.makespan;
import static shopbench.learn.Films.marks;
import static shopbench.learn.Films.record;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Shops;
import shopbench.chart.Theme;
import shopbench.io.export.SvgMarks;
import shopbench.lab.Excursion;
import shopbench.learn.Films;
import shopbench.learn.Lessons;
import shopbench.learn.drawing.Board;
import shopbench.learn.film.Film;
import shopbench.learn.film.Frame;
import shopbench.learn.film.Moment;
import shopbench.learn.lessons.Examples;
import shopbench.learn.recording.Recorder;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;
import shopbench.search.Run;
import shopbench.search.StopSignal;
import shopbench.search.Terrain;
import shopbench.search.Walk;

class FusionLessonTest {
    /** Pairs that two schedules put in different orders: of jobs in a flow shop, and else of each machine's operations. */
    private static long distance(Shop shop, List<Integer> first, List<Integer> second) {
        Schedule one = Schedule.of(Plan.ofJobNumbers(shop, first));
        Schedule other = Schedule.of(Plan.ofJobNumbers(shop, second));
        long pairs = 0;
        for (int a = 0; a < shop.operationCount(); a++) {
            for (int b = 0; b < a; b++) {
                boolean counted =
                        one.machine(a) == one.machine(b) && (!shop.kind().isFlowShop() || one.machine(a) == 0);
                pairs += counted && (one.start(a) < one.start(b)) != (other.start(a) < other.start(b)) ? 1 : 0;
            }
        }
        return pairs;
    }

    private static List<Breeding> breedings(String lesson, Map<String, String> settings, int generations) {
        return Breeding.allIn(record(lesson, Lessons.find(lesson).example(), settings, generations)
                .events());
    }

    @Test
    void aFrozenWalkIsNotSaidToPassAgainstAllOdds() {
        Film film = Films.film("msxf-flow", Examples.flowShop(6, 6, 2), Map.of("temperature", "0.001"));

        assertThat(Films.frames(film).stream().map(Frame::sentence))
                .anyMatch(sentence -> sentence.contains("skips ahead"))
                .noneMatch(sentence -> sentence.contains("and it passes"));
    }

    /** The example's first test is of a move that is 9 ticks worse, at a temperature of 5 ticks. */
    @ParameterizedTest
    @CsvSource({"1,9,5", "100,0.09,0.05"})
    void aTestsFormulaIsInTheShopsUnits(int ticksPerUnit, String worse, String temperature) {
        Shop example = Lessons.find("msxf-flow").example();
        Shop shop = new Shop("", example.kind(), example.jobs(), example.machines(), new TimeScale(ticksPerUnit));
        Frame test = Films.film("msxf-flow", shop, Map.of()).frame(3);

        assertThat(test.sentence()).contains(worse + " worse", "exp(−" + worse + "÷" + temperature + "), or 17%");
        assertThat(test.prediction().orElseThrow().question()).contains("At temperature " + temperature + ",");
    }

    @ParameterizedTest
    @CsvSource({"msxf-flow,1", "msxf-job,1", "msmf-flow,-1", "msmf-job,-1"})
    void walksShowTrueDistancesMakespansAndChances(String lesson, int sign) {
        Shop shop = Lessons.find(lesson).example();
        List<Breeding> breedings = Breeding.allIn(record(lesson, 3).events());

        assertThat(breedings).hasSize(3);
        for (Breeding breeding : breedings) {
            List<Walk.Point> unguided =
                    breeding.unguided(new Recorder(Films.usualTake(lesson), new StopSignal(), share -> {}));
            assertThat(unguided).hasSameSizeAs(breeding.path());
            for (Walk.Point point :
                    Stream.concat(breeding.path().stream(), unguided.stream()).toList()) {
                assertThat(point.value()).isEqualTo(makespan(shop, point.order()));
                assertThat(point.fromFirst())
                        .isEqualTo(distance(
                                shop, point.order(), breeding.begin().first().order()));
                assertThat(point.fromSecond())
                        .isEqualTo(distance(
                                shop, point.order(), breeding.begin().second().order()));
            }
            for (Walk.MsxfStep step : breeding.steps()) {
                long before = breeding.path().get(step.step() - 1).value();
                assertThat(step.ranked())
                        .isSortedAccordingTo(Comparator.comparingInt(neighbour -> sign * neighbour.distanceChange()));
                assertThat(step.ranked())
                        .isSortedAccordingTo(Comparator.comparingDouble(neighbour -> -neighbour.chance()));
                assertThat(step.tests())
                        .allSatisfy(test -> assertThat(test.chance())
                                .isCloseTo(Math.min(1, Math.exp((before - test.value()) / 5.0)), within(1e-9)));
                assertThat(step.tests().get(step.tests().size() - 1).value())
                        .isEqualTo(step.reached().value());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"msxf-flow", "msxf-job", "msmf-job"})
    void everyMoveChangesTheScheduleAndIsMarkedOnItsCriticalBlock(String lesson) {
        Shop shop = Lessons.find(lesson).example();
        for (Breeding breeding : breedings(lesson, Map.of(), 5)) {
            for (Walk.MsxfStep step : breeding.steps()) {
                List<Integer> from = breeding.path().get(step.step() - 1).order();
                Schedule before = Schedule.of(Plan.ofJobNumbers(shop, from));
                assertThat(distance(shop, from, step.reached().order())).isPositive();
                for (Walk.Test test : step.tests()) {
                    int moved = test.shift().operation() - 1;
                    List<Integer> block = test.shift().block().stream()
                            .map(number -> number - 1)
                            .sorted(Comparator.comparingLong(before::start))
                            .toList();
                    assertThat(test.move()).startsWith("job " + (shop.jobOf(moved) + 1) + " ");
                    assertThat(step.blocks()).contains(test.shift().block());
                    assertThat(block)
                            .hasSizeGreaterThan(1)
                            .contains(moved)
                            .allMatch(operation -> before.machine(operation) == before.machine(moved));
                    assertThat(IntStream.range(1, block.size()))
                            .allMatch(place -> before.end(block.get(place - 1)) == before.start(block.get(place)));
                }
            }
        }
    }

    @Test
    void theFirstParentsAreLocalOptima() {
        Shop shop = Lessons.find("msxf-flow").example();
        Walk.WalkBegin parents = breedings("msxf-flow", Map.of(), 1).get(0).begin();
        new Excursion() {
            @Override
            public <S> void explore(Run run, Terrain<S> terrain) {
                for (Walk.Point parent : List.of(parents.first(), parents.second())) {
                    terrain.neighbourhood().standOn(terrain.fromPlan().apply(Plan.ofJobNumbers(shop, parent.order())));
                    assertThat(terrain.neighbourhood()
                                    .price(terrain.neighbourhood().cheapestMove()))
                            .isGreaterThanOrEqualTo(parent.value());
                }
            }
        }.make(Shops.request(shop, Objective.MAKESPAN, 1));
    }

    @Test
    void rankingBySignKeepsOnlyTheOrderOfTheSigns() {
        assertThat(breedings("msxf-job", Map.of("ranking", "sign", "min-distance", "0"), 3).stream()
                        .flatMap(breeding -> breeding.steps().stream())
                        .map(step -> step.ranked().stream()
                                .map(Walk.Neighbour::distanceChange)
                                .toList()))
                .allSatisfy(
                        changes -> assertThat(changes).isSortedAccordingTo(Comparator.comparingInt(Integer::signum)))
                .anyMatch(changes -> !changes.equals(changes.stream().sorted().toList()));
    }

    @Test
    void eachPaperHasItsOwnMutant() {
        Predicate<Breeding> takesTheBest =
                breeding -> breeding.end().orElseThrow().child().value() == Breeding.bestOf(breeding.path());
        assertThat(breedings("msmf-job", Map.of(), 8)).hasSize(8).allMatch(takesTheBest);
        assertThat(breedings("msmf-flow", Map.of(), 8)).anyMatch(takesTheBest.negate());
    }

    @ParameterizedTest
    @ValueSource(strings = {"msxf-flow", "msxf-job"})
    void whatTheChildTookAddsUpToItsDistances(String lesson) {
        Breeding breeding = breedings(lesson, Map.of(), 1).get(0);
        Walk.Point child = breeding.end().orElseThrow().child();
        Inheritance took = Inheritance.of(Lessons.find(lesson).example(), breeding.begin(), child);
        assertThat(took.fromSecond())
                .isNotEmpty()
                .hasSize((int) child.fromFirst() - took.own().size());
        assertThat(took.fromFirst())
                .isNotEmpty()
                .hasSize((int) child.fromSecond() - took.own().size());
    }

    @Test
    void theCrossingsThatAreDrawnAreTheDistance() {
        Walk.WalkBegin parents = breedings("msxf-job", Map.of(), 1).get(0).begin();
        List<String> marks = SvgMarks.of(pen -> new Strips(
                        Board.blank(pen, Theme.LIGHT, 1200, 240, Board.NOTHING, 1),
                        Lessons.find("msxf-job").example())
                .paint(parents, new Strips.Strip("Now", parents.first()), -1));
        long single = marks.stream().filter(mark -> mark.contains("rx='3.5'")).count();
        int numbered = marks.stream()
                .filter(mark -> mark.contains("font-size='13'"))
                .mapToInt(mark -> Integer.parseInt(mark.replaceAll("<[^>]*>", "")))
                .sum();
        assertThat(single + numbered).isEqualTo(parents.first().fromSecond()).isPositive();
    }

    @Test
    void aRefusedNeighbourSlidesFromTheTopOfTheListToItsBack() {
        Film film = byDefault("msxf-flow");
        assertThat(film.frame(3).sentence()).startsWith("Rank 1 is drawn").contains("it fails");
        ToDoubleBiFunction<String, Double> heightOf =
                (rank, phase) -> marks(film, Moment.at(3).atPhase(phase)).stream()
                        .filter(mark -> mark.contains(">" + rank + ". J"))
                        .mapToDouble(mark -> Double.parseDouble(mark.replaceAll(".* y='([\\d.]+)'.*", "$1")))
                        .findFirst()
                        .orElseThrow();
        assertThat(heightOf.applyAsDouble("1", 0.0))
                .isLessThan(heightOf.applyAsDouble("2", 0.0))
                .isEqualTo(heightOf.applyAsDouble("2", 1.0));
        assertThat(heightOf.applyAsDouble("1", 1.0)).isGreaterThan(heightOf.applyAsDouble("7", 1.0));
    }
}
