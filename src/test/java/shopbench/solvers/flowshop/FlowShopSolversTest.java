package shopbench.solvers.flowshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Budget;
import shopbench.search.Request;
import shopbench.search.Result;

class FlowShopSolversTest {
    @ParameterizedTest
    @CsvSource({"ta001,1286", "ta011,1680", "ta021,2410"})
    void nehGivesThePublishedMakespans(String name, long makespan) {
        assertThat(Shops.solve("neh", Shops.request(Shops.named(name), Objective.MAKESPAN, 1))
                        .value())
                .isEqualTo(makespan);
    }

    @Test
    void nehInsertsByFlowtimeWhenThatIsTheObjective() {
        // On one machine every order has the same makespan, and shortest first has the least flowtime: 1 + 3 + 8.
        Shop shop = Shops.jobShop(new int[] {1, 2}, new int[] {1, 5}, new int[] {1, 1})
                .as(ShopKind.PERMUTATION);
        assertThat(Shops.solve("neh", Shops.request(shop, Objective.FLOWTIME, 1))
                        .value())
                .isEqualTo(12);
    }

    @Test
    void msxfGaReachesTheOptimumOfTa011() {
        Request request = Shops.request(Shops.named("ta011"), Objective.MAKESPAN, 1);
        assertThat(Shops.solve(
                                "msxf-ga",
                                request.withBudget(Budget.ofIterations(700).withTarget(1582)))
                        .value())
                .isEqualTo(1582);
    }

    @Property(seed = "6")
    void aRepresentativeMoveChangesMakespanAndDistanceAsPriced(@ForAll long seed) {
        Shop shop = Shops.random(ShopKind.PERMUTATION, 12, 6, seed);
        SplittableRandom random = new SplittableRandom(seed);
        int[] order = Permutations.random(shop.jobCount(), random);
        int[] reference = Permutations.random(shop.jobCount(), random);
        RepresentativeNeighbourhood neighbourhood =
                new RepresentativeNeighbourhood(new FlowTimes(shop), ScalarShiftKernel::new);
        neighbourhood.aimAt(reference);
        neighbourhood.standOn(order);
        assertThat(neighbourhood.moveCount() > 0).isEqualTo(shop.jobCount() > 1);
        for (int move = 0, count = neighbourhood.moveCount(); move < count; move++) {
            neighbourhood.standOn(order);
            long price = neighbourhood.price(move);
            long distance = neighbourhood.distance(order, reference) + neighbourhood.distanceChange(move);
            neighbourhood.make(move);
            assertThat(neighbourhood.solution()).isNotEqualTo(order);
            assertThat(Schedule.of(Plan.ofJobOrder(shop, neighbourhood.solution()))
                            .makespan())
                    .isEqualTo(price)
                    .isEqualTo(neighbourhood.value());
            assertThat(neighbourhood.distance(neighbourhood.solution(), reference))
                    .isEqualTo(distance);
        }
    }

    @Property(seed = "16", tries = 100)
    void theShiftKernelsFindTheSameRepresentatives(@ForAll long seed) {
        FlowTimes times = new FlowTimes(Shops.random(ShopKind.PERMUTATION, 40, 6, seed));
        int[] order = Permutations.random(times.jobs(), new SplittableRandom(seed));
        Function<ShiftKernel, List<String>> representatives = kernel -> {
            RepresentativeNeighbourhood neighbourhood = new RepresentativeNeighbourhood(times, () -> kernel);
            neighbourhood.standOn(order);
            return IntStream.range(0, neighbourhood.moveCount())
                    .mapToObj(move -> neighbourhood.price(move) + "/" + neighbourhood.distanceChange(move))
                    .toList();
        };
        assertThat(representatives.apply(WarmUp.loadVector(ShiftKernel.class)))
                .isEqualTo(representatives.apply(new ScalarShiftKernel()));
    }

    @Property(seed = "17")
    void aSwapChangesTheMakespanAsPriced(@ForAll long seed) {
        Shop shop = Shops.random(ShopKind.PERMUTATION, 8, 4, seed);
        SwapNeighbourhood swaps = new SwapNeighbourhood(new FlowTimes(shop));
        Set<Plan> neighbours = new HashSet<>();
        for (int move = 0; move < swaps.moveCount(); move++) {
            swaps.standOn(Permutations.identity(shop.jobCount()));
            long price = swaps.price(move);
            swaps.make(move);
            Plan plan = Plan.ofJobOrder(shop, swaps.solution());
            assertThat(Schedule.of(plan).makespan()).isEqualTo(price).isEqualTo(swaps.value());
            neighbours.add(plan);
        }
        assertThat(neighbours).hasSize(shop.jobCount() * (shop.jobCount() - 1) / 2);
    }

    @Property(seed = "18")
    void johnsonsRuleIsOptimalOnTwoMachines(@ForAll long seed) {
        Request request = Shops.request(Shops.random(ShopKind.PERMUTATION, 6, 2, seed), Objective.MAKESPAN, 1);
        Result result = Shops.solve("johnson", request);
        assertThat(result.value()).isEqualTo(Shops.optimum(request.problem()));
        assertThat(result.optimal()).isTrue();
    }

    @Test
    void theSortingRulesOrderTheExample() {
        // The jobs are (3, 3, 2), (2, 4, 1), (1, 3, 3) and (3, 1, 2).
        FlowTimes times = new FlowTimes(Shops.named("example-flow"));
        // Slopes, last time less first: -1, -1, 2, -1.
        assertThat(SortingRules.palmer(times)).containsExactly(2, 0, 1, 3);
        // Only J3 is shorter on the first machine than on the last. The others' shortest pairs are 5, 5 and 3.
        assertThat(SortingRules.gupta(times)).containsExactly(2, 0, 1, 3);
        // By the last machine alone the others have 2, 1 and 2; by the last two, 5, 5 and 3.
        assertThat(SortingRules.johnson(times, 1)).containsExactly(2, 0, 3, 1);
        assertThat(SortingRules.johnson(times, 2)).containsExactly(2, 0, 1, 3);
    }

    @ParameterizedTest
    @CsvSource({"palmer,1384", "cds,1390", "gupta,1425"})
    void theClassicalHeuristicsGiveTheirKnownMakespansOnTa001(String solver, long makespan) {
        assertThat(Shops.solve(solver, Shops.request(Shops.named("ta001"), Objective.MAKESPAN, 1))
                        .value())
                .isEqualTo(makespan);
    }

    @ParameterizedTest
    @CsvSource({"tsa,5000", "iterated-greedy,1000"})
    void theLocalSearchesComeWithinOnePercentOnTa011(String solver, long iterations) {
        assertThat(Shops.solve(solver, Shops.request(Shops.named("ta011"), Objective.MAKESPAN, iterations))
                        .value())
                .isBetween(1582L, 1597L);
    }

    @Test
    void thePrecedenceDistanceCountsReversedPairs() {
        RepresentativeNeighbourhood neighbourhood =
                new RepresentativeNeighbourhood(new FlowTimes(Shops.named("example-flow")), ScalarShiftKernel::new);
        assertThat(neighbourhood.distance(new int[] {0, 1, 2, 3}, new int[] {3, 2, 1, 0}))
                .isEqualTo(6);
        assertThat(neighbourhood.distance(new int[] {0, 1, 2, 3}, new int[] {1, 2, 0, 3}))
                .isEqualTo(2);
    }
}
