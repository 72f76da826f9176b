package shopbench.solvers.jobshop.bottleneck;

import static org.assertj.core.api.Assertions.assertThat;
import static shopbench.solvers.jobshop.Runs.timed;
import static shopbench.solvers.jobshop.Runs.withRun;

import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Scored;
import shopbench.solvers.jobshop.JobTimes;

class ShiftingBottleneckTest {
    @Property(seed = "22", tries = 500)
    void carlierFindsTheOptimum(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] heads = random.ints(random.nextInt(1, 7), 0, 25).toArray();
        int[] durations = random.ints(heads.length, 0, 10).toArray();
        int[] tails = random.ints(heads.length, 0, 25).toArray();
        Scored<int[]> solved = Carlier.solve(heads, durations, tails, () -> {});
        assertThat(solved.value())
                .isEqualTo(Carlier.valueOf(solved.solution(), heads, durations, tails))
                .isEqualTo(leastOverOrders(
                        Permutations.identity(heads.length),
                        0,
                        order -> Carlier.valueOf(order, heads, durations, tails)));
    }

    private static long leastOverOrders(int[] order, int fixed, ToLongFunction<int[]> value) {
        long least = fixed == order.length ? value.applyAsLong(order) : Long.MAX_VALUE;
        for (int next = fixed; next < order.length; next++) {
            Permutations.swap(order, fixed, next);
            least = Math.min(least, leastOverOrders(order, fixed + 1, value));
            Permutations.swap(order, fixed, next);
        }
        return least;
    }

    @Property(seed = "23", tries = 300)
    void shiftingBottleneckNeverClosesACycle(@ForAll long seed) {
        Shop shop = Shops.random(ShopKind.JOB, 10, 6, seed);
        withRun(shop, seed, run -> {
            Scored<int[]> built = new ShiftingBottleneck(new JobTimes(shop), run)
                    .inOrder(Permutations.random(shop.machineCount(), run.random()));
            assertThat(timed(shop, built.solution()).makespan()).isEqualTo(built.value());
        });
    }

    @Test
    void shiftingBottleneckSolvesTheExample() {
        assertThat(Shops.solve("shifting-bottleneck", Shops.request(Shops.named("example-job"), Objective.MAKESPAN, 1))
                        .value())
                .isEqualTo(12);
    }
}
