package shopbench.solvers.flowshop.beam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Memory;
import shopbench.search.Result;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.solvers.flowshop.WarmUp;

class ForecastTest {
    private static Result pass(Shop shop, Objective objective, int width, int threads, Kernel kernel) {
        return new Solver() {
            @Override
            public SolverSpec spec() {
                return new BeamSolver().spec();
            }

            @Override
            public void search(Run run) {
                try (Beam beam = new Beam(run, Memory.forASolver())) {
                    Forecast forecast = Forecast.of(objective, beam.times, new double[Forecast.WHIMS]);
                    new BeamPass(beam, new Guidance(() -> kernel, forecast::at), width).search(new int[0], new int[0]);
                }
            }
        }.solve(Shops.request(shop, objective, 1).withThreads(threads));
    }

    @Property(seed = "62", tries = 40)
    void neitherTheKernelNorTheThreadsChangeTheResult(@ForAll long seed, @ForAll boolean flowtime) {
        Shop shop = Shops.random(ShopKind.PERMUTATION, 70, 9, seed);
        Objective objective = flowtime ? Objective.FLOWTIME : Objective.MAKESPAN;

        assertThat(pass(shop, objective, 6, 1, WarmUp.loadVector(Kernel.class)).schedule())
                .isEqualTo(pass(shop, objective, 6, 2, new ScalarKernel()).schedule());
    }

    /** @param slowest every eighth machine's times are so many tenths of the others' */
    @ParameterizedTest
    @ValueSource(ints = {10, 14})
    void isAheadOfG4OnALongLineWhetherOrNotItIsBalanced(int slowest) {
        SplittableRandom random = new SplittableRandom(3);
        Shop shop = Shops.jobShop(Stream.generate(() -> IntStream.range(0, 40)
                                .flatMap(machine -> IntStream.of(
                                        machine + 1, random.nextInt(1, 100) * (machine % 8 == 5 ? slowest : 10) / 10))
                                .toArray())
                        .limit(120)
                        .toArray(int[][]::new))
                .as(ShopKind.PERMUTATION);
        Result paper = Shops.solve(
                "beam",
                Shops.request(shop, Objective.MAKESPAN, 1).withParameters(Map.of("width", "32", "kernel", "scalar")));

        assertThat(pass(shop, Objective.MAKESPAN, 32, 1, new ScalarKernel()).value())
                .isLessThan(paper.value());
    }

    @Test
    void buffersCountUpToTheirCapsSinglyAndInPairs() {
        // Singly 5, 30 and 0, capped at 10; in pairs 5, 35 and 30, capped at 32.
        assertThat(new Buffers(10, 1, 32, 100).worthOf(new int[] {20, 25, 55, 55}))
                .isEqualTo(15 + 100 * 67);
    }

    @ParameterizedTest
    @EnumSource(names = {"MAKESPAN", "FLOWTIME"})
    void beatsThePapersGuideAtTheSameWidthOnTa101(Objective objective) {
        Shop shop = Shops.named("ta101");
        Result paper = Shops.solve(
                "beam", Shops.request(shop, objective, 1).withParameters(Map.of("width", "32", "kernel", "scalar")));

        assertThat(pass(shop, objective, 32, 1, new ScalarKernel()).value()).isLessThan(paper.value());
    }
}
