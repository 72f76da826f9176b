package shopbench.solvers.jobshop.active;

import static org.assertj.core.api.Assertions.assertThat;
import static shopbench.solvers.jobshop.Runs.timed;
import static shopbench.solvers.jobshop.Runs.withRun;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shopbench.Shops;
import shopbench.model.CriticalPath;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.solvers.jobshop.JobTimes;
import shopbench.solvers.jobshop.OperationOrders;

class ActiveSchedulesTest {
    /** No operation fits into an earlier gap of its machine. */
    private static void assertActive(Schedule schedule) {
        for (int operation = 0; operation < schedule.shop().operationCount(); operation++) {
            int machine = schedule.machine(operation);
            long ready = schedule.start(operation) - schedule.waitBefore(operation);
            long length = schedule.end(operation) - schedule.start(operation);
            long free = 0;
            for (int place = 0; length > 0 && place < schedule.plan().placeOf(machine, operation); place++) {
                int other = schedule.plan().operationAt(machine, place);
                assertThat(Math.max(free, ready) + length)
                        .isGreaterThanOrEqualTo(
                                schedule.start(other) + (schedule.end(other) > schedule.start(other) ? 1 : 0));
                free = schedule.end(other);
            }
        }
    }

    @Property(seed = "19")
    void gifflerThompsonMakesAnyOrderActiveAndNoLonger(@ForAll long seed) {
        Shop shop = Shops.random(ShopKind.JOB, 7, 5, seed);
        withRun(shop, seed, run -> {
            int[] order = OperationOrders.random(shop, run.random());
            GifflerThompson builder = new GifflerThompson(new JobTimes(shop), run);
            long makespan = builder.activate(order);
            assertThat(makespan)
                    .isEqualTo(timed(shop, builder.order).makespan())
                    .isLessThanOrEqualTo(timed(shop, order).makespan());
            assertActive(timed(shop, builder.order));
        });
    }

    @Test
    void reversalImprovesTheScheduleOfFigure714() {
        Shop shop = Shops.jobShop(new int[] {2, 3, 1, 4}, new int[] {2, 2, 1, 4});
        withRun(shop, 1, run -> {
            ActiveCbNeighbourhood neighbourhood = new ActiveCbNeighbourhood(run);
            // J1 first on M2, and J2 first on M1.
            neighbourhood.standOn(new DirectedOrder(new int[] {0, 2, 3, 1}, false));
            assertThat(neighbourhood.value()).isEqualTo(13);
            neighbourhood.standOn(neighbourhood.solution().turned());
            assertThat(neighbourhood.value()).isEqualTo(10);
            assertThat(Schedule.of(neighbourhood.solution().toPlan(shop)).makespan())
                    .isEqualTo(10);
        });
    }

    @Property(seed = "20")
    void anActiveCbMoveGivesAnActiveScheduleAtItsPrice(@ForAll long seed, @ForAll boolean reversed) {
        Shop shop = Shops.random(ShopKind.JOB, 7, 5, seed);
        withRun(shop, seed, run -> {
            ActiveCbNeighbourhood neighbourhood = new ActiveCbNeighbourhood(run);
            DirectedOrder start = new DirectedOrder(OperationOrders.random(shop, run.random()), false);
            neighbourhood.standOn(reversed ? start.turned() : start);
            for (int step = 0; step < 10 && neighbourhood.moveCount() > 0; step++) {
                int move = run.random().nextInt(neighbourhood.moveCount());
                Plan before = neighbourhood.solution().toPlan(shop);
                long price = neighbourhood.price(move);
                neighbourhood.cheapestMove();
                neighbourhood.make(move);
                Schedule schedule = Schedule.of(neighbourhood.solution().toPlan(shop));
                assertThat(schedule.makespan()).isEqualTo(price).isEqualTo(neighbourhood.value());
                assertThat(schedule.plan()).isNotEqualTo(before);
                if (!reversed) {
                    assertActive(schedule);
                }
            }
        });
    }

    @Property(seed = "23", tries = 100)
    void theActiveCbNeighbourhoodHasEveryMoveThatChangesTheSchedule(@ForAll long seed) {
        // With times this varied there is one critical path.
        SplittableRandom random = new SplittableRandom(seed);
        Shop shop = Shops.jobShop(Stream.generate(() -> Arrays.stream(Permutations.random(5, random))
                        .flatMap(machine -> IntStream.of(machine + 1, random.nextInt(1, 1_000_000)))
                        .toArray())
                .limit(7)
                .toArray(int[][]::new));
        withRun(shop, seed, run -> {
            ActiveCbNeighbourhood neighbourhood = new ActiveCbNeighbourhood(run);
            GifflerThompson builder = new GifflerThompson(new JobTimes(shop), run);
            neighbourhood.standOn(new DirectedOrder(OperationOrders.random(shop, random), false));
            for (int step = 0; step < 10 && neighbourhood.moveCount() > 0; step++) {
                int[] order = neighbourhood.solution().operations();
                int changing = 0;
                for (CriticalPath.Block block :
                        CriticalPath.of(timed(shop, order)).blocks()) {
                    List<Integer> members = block.operations();
                    for (int moved : members) {
                        for (int goal : members.size() == 2
                                ? members.subList(1, 2)
                                : List.of(members.get(0), members.get(members.size() - 1))) {
                            int[] wanted = order.clone();
                            Permutations.shift(
                                    wanted, Permutations.inverse(order)[moved], Permutations.inverse(order)[goal]);
                            builder.activate(wanted);
                            changing += Arrays.equals(builder.order, order) ? 0 : 1;
                        }
                    }
                }
                assertThat(neighbourhood.moveCount()).isEqualTo(changing);
                neighbourhood.make(random.nextInt(changing));
            }
        });
    }

    @Property(seed = "24", tries = 100)
    void anActiveSchedulesPlanLeadsBackToItFromEitherSide(@ForAll long seed, @ForAll boolean reversed) {
        Shop shop = Shops.named("ta01");
        withRun(shop, seed, run -> {
            ActiveCbNeighbourhood neighbourhood = new ActiveCbNeighbourhood(run);
            DirectedOrder start = new DirectedOrder(OperationOrders.random(shop, run.random()), false);
            neighbourhood.standOn(reversed ? start.turned() : start);
            Plan plan = neighbourhood.solution().toPlan(shop);
            neighbourhood.standOn(neighbourhood.solutionOf(plan));
            assertThat(neighbourhood.solution().toPlan(shop)).isEqualTo(plan);
        });
    }

    @Test
    void theDgDistanceCountsReversedArcsWhicheverWayAScheduleFaces() {
        Shop shop = Shops.named("example-job");
        withRun(shop, 1, run -> {
            ActiveCbNeighbourhood neighbourhood = new ActiveCbNeighbourhood(run);
            DirectedOrder listed = new DirectedOrder(Permutations.identity(9), false);
            // J3 goes before both others on each of the three machines.
            DirectedOrder thirdFirst = new DirectedOrder(new int[] {6, 7, 8, 0, 1, 2, 3, 4, 5}, false);
            assertThat(neighbourhood.distance(listed, thirdFirst)).isEqualTo(6);
            assertThat(neighbourhood.distance(listed.turned(), thirdFirst)).isEqualTo(6);
            assertThat(neighbourhood.distance(listed, listed.turned())).isZero();
        });
    }
}
