package shopbench.solvers.nowait;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Shops;
import shopbench.io.BestKnown;
import shopbench.lab.Contender;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Request;

class NoWaitTest {
    @Provide
    Arbitrary<Objective> paperObjectives() {
        return Arbitraries.of(Objective.MAKESPAN, Objective.FLOWTIME);
    }

    private static Delays delaysOf(Shop shop) {
        return Delays.of(shop, () -> false).orElseThrow();
    }

    @Test
    void theExampleHasThePapersDelays() {
        Delays delays = delaysOf(Shops.named("example-no-wait"));
        int[][] pairs = {{0, 1}, {0, 2}, {1, 0}, {1, 2}, {2, 0}, {2, 1}};
        assertThat(Arrays.stream(pairs).map(pair -> delays.between(pair[0], pair[1])))
                .containsExactly(4, 2, 2, 1, 5, 6);
    }

    @Test
    void cheapestInsertionFromJobOneGivesThePapersOrder() {
        Shop shop = Shops.named("example-no-wait");
        int[] order = Construction.CHEAPEST_INSERTION
                .fromFirstJob(delaysOf(shop), Objective.FLOWTIME, () -> false)
                .toArray();
        assertThat(order).containsExactly(1, 0, 2);
        assertThat(Schedule.of(Plan.ofJobOrder(shop, order)).flowtime()).isEqualTo(27);
    }

    @Property(seed = "11")
    void everyMoveGivesADifferentOrderAtItsPrice(
            @ForAll long seed, @ForAll("paperObjectives") Objective objective, @ForAll MoveKind kind) {
        Shop shop = Shops.random(ShopKind.NO_WAIT, 8, 4, seed);
        int jobs = shop.jobCount();
        int[] order = Permutations.random(jobs, new SplittableRandom(seed));
        TourNeighbourhood neighbourhood = new TourNeighbourhood(delaysOf(shop), objective, kind, jobs);
        Set<Plan> neighbours = new HashSet<>();
        for (int move = 0; move < neighbourhood.moveCount(); move++) {
            neighbourhood.standOn(order);
            long price = neighbourhood.price(move);
            assertThat(neighbourhood.price(neighbourhood.cheapestMove())).isLessThanOrEqualTo(price);
            int[] removed = new int[4];
            int[] added = new int[4];
            int changed = neighbourhood.attributesOf(move, removed, added);
            neighbourhood.make(move);
            assertThat(Arrays.copyOf(removed, changed))
                    .containsExactlyInAnyOrder(edgesOnlyIn(order, neighbourhood.solution()));
            assertThat(Arrays.copyOf(added, changed))
                    .containsExactlyInAnyOrder(edgesOnlyIn(neighbourhood.solution(), order));
            Plan plan = Plan.ofJobOrder(shop, neighbourhood.solution());
            assertThat(objective.of(Schedule.of(plan))).isEqualTo(price).isEqualTo(neighbourhood.value());
            neighbours.add(plan);
        }
        assertThat(neighbours).hasSize(kind == MoveKind.SHIFT ? (jobs - 1) * (jobs - 1) : jobs * (jobs - 1) / 2);
    }

    private static IntStream edgesOf(int[] order) {
        int dummy = order.length;
        return IntStream.rangeClosed(0, dummy)
                .map(place -> (place == 0 ? dummy : order[place - 1]) * (dummy + 1)
                        + (place == dummy ? dummy : order[place]));
    }

    private static int[] edgesOnlyIn(int[] order, int[] other) {
        return edgesOf(order)
                .filter(edge -> edgesOf(other).noneMatch(same -> same == edge))
                .toArray();
    }

    @Test
    void nearestNeighbourFollowsTheShortestDelays() {
        // From J1 the delays are 4 and 2.
        Tour tour = Construction.NEAREST_NEIGHBOUR.fromFirstJob(
                delaysOf(Shops.named("example-no-wait")), Objective.FLOWTIME, () -> false);
        assertThat(tour.toArray()).containsExactly(0, 2, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "nearest-neighbour,25.81",
        "'pilot:base=nearest-neighbour,depth=1',19.15",
        "cheapest-insertion,3.21",
        "pilot:depth=1,0.93",
        "pilot,0.27",
        "descent:start=identity,2.63",
        "descent,2.06",
        "descent:neighbourhood=swap,2.72"
    })
    void theDeterministicMethodsGiveThePapersGapsOnTwentyJobs(String label, double papersGap) {
        Contender contender = Contender.parse(label);
        double gap = IntStream.rangeClosed(1, 30)
                .mapToObj(number -> Shops.named(String.format(Locale.ROOT, "ta%03d", number))
                        .as(ShopKind.NO_WAIT))
                .map(shop -> Shops.request(shop, Objective.FLOWTIME, 1000).withParameters(contender.parameters()))
                .mapToDouble(request -> 100.0
                                * Shops.solve(contender.solver(), request).value()
                                / BestKnown.of(request.problem()).orElseThrow().value()
                        - 100)
                .average()
                .orElseThrow();
        assertThat(gap).isCloseTo(papersGap, within(0.03));
    }

    @ParameterizedTest
    @ValueSource(strings = {"reactive-tabu", "strict-tabu", "annealing:reheatings=2"})
    void theSearchesReachTheOptimumOfTa001(String label) {
        Contender contender = Contender.parse(label);
        Request request = Shops.request(Shops.named("ta001").as(ShopKind.NO_WAIT), Objective.FLOWTIME, 20_000);
        assertThat(Shops.solve(contender.solver(), request.withParameters(contender.parameters()))
                        .value())
                .isEqualTo(15_674);
    }

    @Property(seed = "12")
    void anInsertionChangesTheValueAsPriced(@ForAll long seed, @ForAll("paperObjectives") Objective objective) {
        Shop shop = Shops.random(ShopKind.NO_WAIT, 8, 4, seed);
        SplittableRandom random = new SplittableRandom(seed);
        Tour tour = new Tour(delaysOf(shop), objective);
        for (int job = 0; job < shop.jobCount(); job++) {
            int place = 1 + random.nextInt(job + 1);
            long expected = tour.value()
                    + tour.insertionChange(job, place)
                    + (objective == Objective.FLOWTIME ? shop.jobs().get(job).totalTime() : 0);
            tour.insert(job, place);
            assertThat(tour.value()).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"FLOWTIME,15674", "MAKESPAN,1486"})
    void iteratedDescentReachesTheOptimumOfTa001(Objective objective, long optimum) {
        Request request = Shops.request(Shops.named("ta001").as(ShopKind.NO_WAIT), objective, 5000);
        assertThat(Shops.solve("iterated-descent", request).value()).isEqualTo(optimum);
    }
}
