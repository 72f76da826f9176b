package shopbench.solvers.jobshop.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shopbench.Shops;
import shopbench.model.LowerBound;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Request;
import shopbench.solvers.jobshop.CriticalBlocks;
import shopbench.solvers.jobshop.DisjunctiveGraph;
import shopbench.solvers.jobshop.JobTimes;
import shopbench.solvers.jobshop.OperationOrders;
import shopbench.solvers.jobshop.Runs;

class TabuSolverTest {
    private record Move(int from, int to, int estimate) {}

    @Property(seed = "13", tries = 400)
    void blockMovesKeepTheGraphAcyclicAndItsTimesTrue(@ForAll long seed) {
        Shop shop = Shops.random(ShopKind.JOB, 8, 5, seed);
        SplittableRandom random = new SplittableRandom(seed);
        DisjunctiveGraph graph = new DisjunctiveGraph(new JobTimes(shop));
        graph.set(OperationOrders.of(Shops.randomSchedule(shop, seed)));
        CriticalBlocks path = new CriticalBlocks(graph.times.none, random);
        for (int step = 0; step < 30; step++) {
            List<Move> moves = movesOf(graph, path);
            if (moves.isEmpty()) {
                return;
            }
            assertThat(moves).allMatch(move -> move.estimate() == plainEstimate(graph, path, move));
            Move move = moves.get(random.nextInt(moves.size()));
            graph.move(
                    path.operationAt(move.from()),
                    path.operationAt(move.to()),
                    Integer.signum(move.to() - move.from()));

            if (step % 7 == 0) {
                graph.sortByHeads();
            }

            Schedule schedule = Schedule.of(Plan.ofOperationOrder(shop, graph.order()));
            assertThat((long) graph.makespan()).isEqualTo(schedule.makespan());
            assertThat(IntStream.range(0, shop.operationCount()))
                    .allMatch(operation -> graph.head(operation) == schedule.start(operation))
                    .allMatch(operation -> graph.tail[operation]
                            == graph.times.duration[operation]
                                    + Math.max(
                                            graph.tail[graph.times.jobNext[operation]],
                                            graph.tail[graph.machineNext[operation]]));
        }
    }

    @Property(seed = "15", tries = 400)
    void movesInAWindowLeaveTheRestAloneAndItKnowsTheTrueMakespan(@ForAll long seed) {
        Shop shop = Shops.random(ShopKind.JOB, 12, 6, seed);
        SplittableRandom random = new SplittableRandom(seed);
        DisjunctiveGraph graph = new DisjunctiveGraph(new JobTimes(shop));
        Window window = new Window(graph, random);
        BlockTabu search = new BlockTabu(graph, window, 2, 3, random);
        int[] start = OperationOrders.random(shop, random);
        search.startFrom(start);
        int from = random.nextInt(start.length);
        int to = random.nextInt(from, start.length) + 1;
        window.narrowTo(from, to);
        for (int step = 0; step == 0 || (step < 30 && search.step(0)); step++) {
            int[] order = graph.order();
            assertThat((long) window.makespan())
                    .isEqualTo(Runs.timed(shop, order).makespan());
            assertThat(Arrays.copyOf(order, from)).isEqualTo(Arrays.copyOf(start, from));
            assertThat(Arrays.copyOfRange(order, to, order.length))
                    .isEqualTo(Arrays.copyOfRange(start, to, order.length));
        }
    }

    @Test
    void windowsBringAShopOfSixHundredOperationsWithinFourPercentOfTheBestKnown() {
        assertThat(Shops.solve("tabu", Shops.request(Shops.named("ta42"), Objective.MAKESPAN, 300_000))
                        .value())
                .isBetween(1900L, 1937L * 104 / 100);
    }

    @Test
    void aSearchOfThreeThousandOperationsLastsUntilItIsNearTheBound() {
        Request request = Shops.request(Shops.twoSetJobShop(150, 20, 1), Objective.MAKESPAN, 300_000);

        assertThat(Shops.solve("tabu", request).value()).isLessThan(LowerBound.of(request.problem()) * 1035 / 1000);
    }

    @Test
    void everyWindowHoldsATurnOfAPathThatMostlyRunsAlongOneMachine() {
        // The first machine has all the critical work but the last job's second step.
        Shop shop = Shops.jobShop(
                Stream.generate(() -> new int[] {1, 9, 2, 1}).limit(2000).toArray(int[][]::new));
        SplittableRandom random = new SplittableRandom(1);
        DisjunctiveGraph graph = new DisjunctiveGraph(new JobTimes(shop));
        Window window = new Window(graph, random);
        WindowChoice windows = new WindowChoice(graph, window, random);
        BlockTabu search = new BlockTabu(graph, window, 2, 3, random);
        for (int draw = 0; draw < 50; draw++) {
            search.startFrom(Permutations.identity(shop.operationCount()));
            windows.narrow();
            assertThat(search.step(0)).isTrue();
        }
    }

    private static List<Move> movesOf(DisjunctiveGraph graph, CriticalBlocks path) {
        List<Move> moves = new ArrayList<>();
        path.trace(graph.times, graph.end, graph.machinePrevious, graph.makespan(), (front, rear, opens, closes) -> {
            for (boolean atRear : List.of(true, false)) {
                BlockMoves side = new BlockMoves(
                        graph, path, atRear, (from, to, estimate) -> moves.add(new Move(from, to, estimate)));
                side.toRear(atRear ? rear : front, rear - front);
                side.fromRear(atRear ? rear : front, rear - front);
            }
        });
        return moves;
    }

    /** Balas and Vazacopoulos' own procedure: time the stretch in its new order, forwards and then backwards. */
    private static int plainEstimate(DisjunctiveGraph graph, CriticalBlocks path, Move move) {
        int first = Math.min(move.from(), move.to());
        int[] stretch = IntStream.rangeClosed(first, Math.max(move.from(), move.to()))
                .map(path::operationAt)
                .toArray();
        int end = graph.end[graph.machinePrevious[stretch[0]]];
        int tail = graph.tail[graph.machineNext[stretch[stretch.length - 1]]];
        Permutations.shift(stretch, move.from() - first, move.to() - first);
        int[] heads = new int[stretch.length];
        for (int place = 0; place < stretch.length; place++) {
            heads[place] = Math.max(end, graph.end[graph.times.jobPrevious[stretch[place]]]);
            end = heads[place] + graph.times.duration[stretch[place]];
        }
        int longest = 0;
        for (int place = stretch.length - 1; place >= 0; place--) {
            tail = Math.max(tail, graph.tail[graph.times.jobNext[stretch[place]]])
                    + graph.times.duration[stretch[place]];
            longest = Math.max(longest, heads[place] + tail);
        }
        return longest;
    }

    @Test
    void undoingAMoveIsTabuUntilItIsForgotten() {
        // Both jobs pass M2, which holds a block in the middle of the path, whose swap can be undone.
        Shop shop = Shops.jobShop(new int[] {1, 1, 2, 9, 3, 1}, new int[] {4, 1, 2, 9, 5, 1});
        SplittableRandom random = new SplittableRandom(1);
        DisjunctiveGraph graph = new DisjunctiveGraph(new JobTimes(shop));
        graph.set(Permutations.identity(6));
        CriticalBlocks path = new CriticalBlocks(6, random);
        TabuArcs memory = new TabuArcs(path, 3, 3, random);
        Move swap = movesOf(graph, path).get(0);

        assertThat(memory.forbids(swap.from(), swap.to())).isFalse();
        memory.record(swap.from(), swap.to());
        graph.move(path.operationAt(swap.from()), path.operationAt(swap.to()), 1);
        Move back = movesOf(graph, path).get(0);
        assertThat(memory.forbids(back.from(), back.to())).isTrue();
        memory.forget();
        assertThat(memory.forbids(back.from(), back.to())).isFalse();
    }

    @Test
    void thePreemptiveBoundSeesWhatOneEarlyShortJobHidesFromTheMachineBound() {
        // Two jobs reach M1 at 5 and leave it 5 to do after: 5 + 10 + 5. The third has no head and no tail.
        Shop shop = Shops.jobShop(new int[] {2, 5, 1, 5, 3, 5}, new int[] {4, 5, 1, 5, 5, 5}, new int[] {1, 1});
        Problem problem = new Problem(shop, Objective.MAKESPAN);

        assertThat(LowerBound.of(problem)).isEqualTo(15);
        assertThat(PreemptiveBound.boundFor(problem)).hasValue(20);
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
