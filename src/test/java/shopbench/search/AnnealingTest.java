package shopbench.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

class AnnealingTest {
    private static List<Annealing.Temperature> stages(Map<String, String> parameters) {
        List<Annealing.Temperature> stages = new ArrayList<>();
        Observer listener = new Observer() {
            @Override
            public boolean wantsEvents() {
                return true;
            }

            @Override
            public void event(Event event) {
                if (event instanceof Annealing.Temperature stage) {
                    stages.add(stage);
                }
            }
        };
        Shop shop = Shops.named("ta011").as(ShopKind.NO_WAIT);
        Shops.solve(
                "annealing",
                Shops.request(shop, Objective.FLOWTIME, 10_000)
                        .withParameters(parameters)
                        .observedBy(listener));
        return stages;
    }

    @Test
    void beginsAtTheWantedAcceptanceCoolsGeometricallyAndEndsFrozen() {
        List<Annealing.Temperature> stages = stages(Map.of());
        assertThat(stages.get(0).accepted()).isCloseTo(0.4, within(0.08));
        assertThat(stages.get(10).temperature())
                .isCloseTo(stages.get(0).temperature() * Math.pow(0.95, 10), within(1e-6));
        assertThat(stages.get(stages.size() - 1).accepted()).isLessThan(0.02);
    }

    @Test
    void reheatsToHalfTheLastStart() {
        double[] temperatures = stages(Map.of("reheatings", "2", "reheat", "half")).stream()
                .mapToDouble(Annealing.Temperature::temperature)
                .toArray();
        assertThat(IntStream.range(1, temperatures.length)
                        .filter(stage -> temperatures[stage] > temperatures[stage - 1])
                        .mapToObj(stage -> temperatures[stage]))
                .containsExactly(temperatures[0] / 2, temperatures[0] / 4);
    }
}
