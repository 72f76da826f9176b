package shopbench.solvers.nowait;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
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
import shopbench.search.Request;

class NoWaitTest {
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
        int[] order = CheapestInsertion.complete(delaysOf(shop), Objective.FLOWTIME, new int[] {0}, () -> false);
        assertThat(order).containsExactly(1, 0, 2);
        assertThat(Schedule.of(Plan.ofJobOrder(shop, order)).flowtime()).isEqualTo(27);
    }

    @Property(seed = "11")
    void everyMoveGivesADifferentOrderAtItsPrice(
            @ForAll long seed, @ForAll Objective objective, @ForAll MoveKind kind) {
        Shop shop = Shops.random(ShopKind.NO_WAIT, 8, 4, seed);
        int jobs = shop.jobCount();
        int[] order = Permutations.random(jobs, new SplittableRandom(seed));
        TourNeighbourhood neighbourhood = new TourNeighbourhood(delaysOf(shop), objective, kind, jobs);
        Set<Plan> neighbours = new HashSet<>();
        for (int move = 0; move < neighbourhood.moveCount(); move++) {
            neighbourhood.standOn(order);
            long price = neighbourhood.price(move);
            assertThat(neighbourhood.price(neighbourhood.cheapestMove())).isLessThanOrEqualTo(price);
            neighbourhood.make(move);
            Plan plan = Plan.ofJobOrder(shop, neighbourhood.solution());
            assertThat(objective.of(Schedule.of(plan))).isEqualTo(price).isEqualTo(neighbourhood.value());
            neighbours.add(plan);
        }
        assertThat(neighbours).hasSize(kind == MoveKind.SHIFT ? (jobs - 1) * (jobs - 1) : jobs * (jobs - 1) / 2);
    }

    @Property(seed = "12")
    void anInsertionChangesTheValueAsPriced(@ForAll long seed, @ForAll Objective objective) {
        Shop shop = Shops.random(ShopKind.NO_WAIT, 8, 4, seed);
        SplittableRandom random = new SplittableRandom(seed);
        Tour tour = new Tour(delaysOf(shop), objective);
        for (int job = 0; job < shop.jobCount(); job++) {
            int place = 1 + random.nextInt(job + 1);
            long expected = tour.value() + tour.insertionChange(job, place);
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
