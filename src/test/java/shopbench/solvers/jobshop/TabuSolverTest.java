package shopbench.solvers.jobshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Request;

class TabuSolverTest {
    @Property(seed = "13", tries = 400)
    void blockMovesKeepTheGraphAcyclicAndItsTimesTrue(@ForAll long seed) {
        Shop shop = Shops.random(ShopKind.JOB, 8, 5, seed);
        SplittableRandom random = new SplittableRandom(seed);
        DisjunctiveGraph graph = new DisjunctiveGraph(new JobTimes(shop));
        BlockNeighbourhood neighbourhood = new BlockNeighbourhood(graph, BlockNeighbourhood.Moves.N7, random);
        neighbourhood.standOn(OperationOrders.of(Shops.randomSchedule(shop, seed)));
        for (int step = 0; step < 30 && neighbourhood.moveCount() > 0; step++) {
            int move = random.nextInt(neighbourhood.moveCount());
            int first = neighbourhood.operationAt(neighbourhood.from(move));
            int second = neighbourhood.operationAt(neighbourhood.to(move));
            boolean adjacent = Math.abs(neighbourhood.from(move) - neighbourhood.to(move)) == 1;
            long estimate = neighbourhood.price(move);
            neighbourhood.make(move);

            Schedule schedule = Schedule.of(Plan.ofOperationOrder(shop, neighbourhood.solution()));
            assertThat(neighbourhood.value()).isEqualTo(schedule.makespan());
            for (int operation = 0; operation < shop.operationCount(); operation++) {
                assertThat((long) graph.head(operation)).isEqualTo(schedule.start(operation));
                assertThat(graph.tail[operation])
                        .isEqualTo(graph.times.duration[operation]
                                + Math.max(
                                        graph.tail[graph.times.jobNext[operation]],
                                        graph.tail[graph.machineNext[operation]]));
            }
            if (adjacent) {
                // For a swap the estimate is exactly the longest path through the two.
                assertThat(estimate)
                        .isEqualTo(Math.max(
                                graph.head(first) + graph.tail[first], graph.head(second) + graph.tail[second]));
            }
        }
    }

    @Test
    void undoingAMoveIsTabuUntilItsTenureEnds() {
        // Both jobs pass M1, M2 and M3, so M2 holds a block in the middle of the path, whose swap can be undone.
        Shop shop = Shops.jobShop(new int[] {1, 1, 2, 9, 3, 1}, new int[] {4, 1, 2, 9, 5, 1});
        SplittableRandom random = new SplittableRandom(1);
        BlockNeighbourhood neighbourhood =
                new BlockNeighbourhood(new DisjunctiveGraph(new JobTimes(shop)), BlockNeighbourhood.Moves.N7, random);
        TabuArcs memory = new TabuArcs(neighbourhood, 3, random);
        neighbourhood.standOn(Permutations.identity(6));
        assertThat(memory.forbids(0)).isFalse();
        memory.record(0);
        neighbourhood.make(0);
        assertThat(memory.forbids(0)).isTrue();
        memory.forget();
        assertThat(memory.forbids(0)).isFalse();
    }

    @Test
    void comesWithinOnePercentOfTheOptimumOfTa01() {
        assertThat(Shops.solve("tabu", Shops.request(Shops.named("ta01"), Objective.MAKESPAN, 300_000))
                        .value())
                .isBetween(1231L, 1243L);
    }

    @Property(seed = "14", tries = 60)
    void findsTheOptimumOfTinyShops(@ForAll long seed) {
        Request request = Shops.request(Shops.random(ShopKind.JOB, 3, 3, seed), Objective.MAKESPAN, 3000);
        assertThat(Shops.solve("tabu", request.withParameters(Map.of("patience", "20")))
                        .value())
                .isEqualTo(Shops.optimum(request.problem()));
    }
}
