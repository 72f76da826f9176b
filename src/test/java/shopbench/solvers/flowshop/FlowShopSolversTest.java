package shopbench.solvers.flowshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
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
        RepresentativeNeighbourhood neighbourhood = new RepresentativeNeighbourhood(new FlowTimes(shop));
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

    @Test
    void thePrecedenceDistanceCountsReversedPairs() {
        RepresentativeNeighbourhood neighbourhood =
                new RepresentativeNeighbourhood(new FlowTimes(Shops.named("example-flow")));
        assertThat(neighbourhood.distance(new int[] {0, 1, 2, 3}, new int[] {3, 2, 1, 0}))
                .isEqualTo(6);
        assertThat(neighbourhood.distance(new int[] {0, 1, 2, 3}, new int[] {1, 2, 0, 3}))
                .isEqualTo(2);
    }
}
