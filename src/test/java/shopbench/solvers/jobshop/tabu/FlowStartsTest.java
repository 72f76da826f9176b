package shopbench.solvers.jobshop.tabu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static shopbench.solvers.jobshop.Runs.timed;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shopbench.Shops;
import shopbench.model.LowerBound;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.solvers.jobshop.JobTimes;
import shopbench.solvers.jobshop.OperationOrders;

class FlowStartsTest {
    @Property(seed = "71", tries = 200)
    void theRelaxationWeighsEachPlaceAsASumOverItsPathsWould(@ForAll long seed) {
        Shop shop = Shops.random(ShopKind.JOB, 6, 5, seed);
        JobTimes times = new JobTimes(shop);
        int[] order = Permutations.random(shop.jobCount(), new SplittableRandom(seed));
        double[] weights = new FlowRelaxation(times).weightsWithLastJobAt(order);
        for (int place = 0; place < order.length; place++) {
            int[] moved = order.clone();
            Permutations.shift(moved, order.length - 1, place);
            assertThat(weights[place]).isCloseTo(pathByPath(times, moved), withinPercentage(1e-7));
        }
    }

    private static double pathByPath(JobTimes times, int[] order) {
        double weight = 0;
        for (int place = 0; place < order.length; place++) {
            int[] route = times.routeOf(order[place]).toArray();
            for (int from = 0; from < route.length; from++) {
                int length = workOn(times, times.machine[route[from]], Arrays.stream(order, 0, place));
                for (int to = from; to < route.length; to++) {
                    length += times.duration[route[to]];
                    int after = workOn(times, times.machine[route[to]], Arrays.stream(order, place + 1, order.length));
                    weight += Math.exp((length + after) / Math.max(1e-9, 4 * times.meanDuration()));
                }
            }
        }
        return weight;
    }

    private static int workOn(JobTimes times, int machine, IntStream jobs) {
        return jobs.flatMap(times::routeOf)
                .filter(operation -> times.machine[operation] == machine)
                .map(operation -> times.duration[operation])
                .sum();
    }

    @Property(seed = "72", tries = 200)
    void noOperationOfANonDelayScheduleWaitsWhileItsMachineIsIdle(@ForAll long seed) {
        Shop shop = Shops.random(ShopKind.JOB, 7, 5, seed);
        JobTimes times = new JobTimes(shop);
        Schedule schedule =
                timed(shop, NonDelay.dispatch(times, OperationOrders.random(shop, new SplittableRandom(seed))));
        for (int operation = 0; operation < times.none; operation++) {
            int[] rivals = times.onMachine[times.machine[operation]];
            long start = schedule.start(operation);
            for (long time = start - schedule.waitBefore(operation); time < start; time++) {
                long now = time;
                assertThat(Arrays.stream(rivals))
                        .anyMatch(rival -> schedule.start(rival) <= now && now < schedule.end(rival));
            }
        }
    }

    @Test
    void areForShopsWhoseRoutesShareADirection() {
        assertThat(FlowStarts.of(Shops.twoSetJobShop(20, 10, 1))).isPresent();
        assertThat(FlowStarts.of(Shops.named("ta031").as(ShopKind.JOB))).isPresent();
        assertThat(FlowStarts.of(Shops.named("ta41"))).isEmpty();
    }

    @Test
    void bringALongShopOfTwoSetsNearItsBoundAtOnce() {
        // Under mwkr the second set stands idle for half of the time, and tabu search cannot mend that.
        Shop shop = Shops.twoSetJobShop(200, 10, 1);
        assertThat(Shops.solve("tabu", Shops.request(shop, Objective.MAKESPAN, 1000))
                        .value())
                .isLessThan(LowerBound.of(new Problem(shop, Objective.MAKESPAN)) * 105 / 100);
    }

    @Test
    void theWeightsOfThousandsOfJobsStayFinite() {
        JobTimes times = new JobTimes(Shops.twoSetJobShop(5000, 4, 1));
        assertThat(Arrays.stream(new FlowRelaxation(times).weightsWithLastJobAt(Permutations.identity(5000))))
                .allMatch(weight -> weight > 0 && Double.isFinite(weight));
    }
}
