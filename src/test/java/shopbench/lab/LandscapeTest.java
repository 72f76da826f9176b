package shopbench.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.search.StopSignal;

class LandscapeTest {
    private static Landscape sample(int threads) {
        return new LandscapeSampler(30, 20, 5, 1)
                .sample(Shops.uniformFlowShop(8, 5, 1), threads, new StopSignal(), () -> {});
    }

    private static long distance(List<Integer> first, List<Integer> second) {
        return first.stream()
                .mapToLong(a -> first.stream()
                        .filter(b -> first.indexOf(a) < first.indexOf(b) && second.indexOf(a) > second.indexOf(b))
                        .count())
                .sum();
    }

    @Test
    void makespansAndMeanDistancesAreTheTrueOnes() {
        Landscape landscape = sample(2);

        assertThat(landscape.best()).isEqualTo(Shops.optimum(new Problem(landscape.shop(), Objective.MAKESPAN)));
        assertThat(landscape.optima()).hasSizeGreaterThan(5).allSatisfy(optimum -> {
            assertThat(optimum.makespan())
                    .isEqualTo(Schedule.of(Plan.ofJobNumbers(landscape.shop(), optimum.order()))
                            .makespan());
            assertThat(optimum.meanDistance() * (landscape.optima().size() - 1))
                    .isCloseTo(
                            (double) landscape.optima().stream()
                                    .mapToLong(other -> distance(optimum.order(), other.order()))
                                    .sum(),
                            within(1e-6));
            assertThat(optimum.bestDistance() == 0).isEqualTo(optimum.makespan() == landscape.best());
        });
    }

    @Test
    void threadsChangeNothing() {
        assertThat(sample(1)).isEqualTo(sample(3));
    }

    @Test
    void theRandomisationTestTellsALineFromNoise() {
        double[] x = IntStream.range(0, 20).asDoubleStream().toArray();
        double[] arch = Arrays.stream(x).map(value -> Math.abs(value - 9.5)).toArray();

        assertThat(Correlation.of(x, x, 1).pValue()).isEqualTo(1.0 / (Correlation.SHUFFLES + 1));
        assertThat(Correlation.of(x, arch, 1).pValue()).isBetween(0.4, 0.6);
        assertThat(Correlation.of(new double[] {1, 2, 3}, new double[] {1, 3, 2}, 1))
                .hasToString("0.50");
    }
}
