package shopbench.solvers.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shopbench.BruteForce;
import shopbench.PlanningShops;
import shopbench.Shops;
import shopbench.model.Alternative;
import shopbench.model.Feature;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Objective;
import shopbench.model.Operation;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;
import shopbench.search.Improvement;
import shopbench.search.Observer;
import shopbench.search.Request;
import shopbench.search.Result;

class CpSatTest {
    @Property(seed = "26", tries = 120)
    void provesTheOptimumThatBruteForceFinds(
            @ForAll long seed, @ForAll ShopKind kind, @ForAll Objective objective, @ForAll boolean rich) {
        int jobs = kind.isFlowShop() ? 5 : 3;
        Shop shop = rich ? PlanningShops.mixed(kind, jobs, 3, seed) : Shops.random(kind, jobs, 3, seed);
        Request request = Shops.request(shop, objective, 1000);
        if (Feature.SETUPS_AROUND_ZERO_TIMES.isIn(shop)) {
            assertThatThrownBy(() -> Shops.solve("cp-sat", request))
                    .hasMessageContaining("operations that take no time");
            return;
        }
        Result result = Shops.solve("cp-sat", request);
        Schedule best = BruteForce.best(request.problem());
        assertThat(result.optimal()).isTrue();
        assertThat(result.value()).isEqualTo(objective.of(best));
        assertThat(objective.tieBreak(result.schedule().makespan())).isEqualTo(objective.tieBreak(best.makespan()));
    }

    @Test
    void usesAnAlternativeThatDispatchingPassesOver() {
        // A is quicker on M1, but B can use nothing else: A on M2 ends at 5, and both on M1 at 8.
        List<Job> jobs = List.of(
                Job.of("A", List.of(new Operation(List.of(new Alternative(0, 4), new Alternative(1, 5))))),
                Job.of("B", List.of(Operation.on(0, 4))));
        Shop shop = new Shop("two", ShopKind.JOB, jobs, Machine.numbered(2), TimeScale.WHOLE_UNITS);
        assertThat(Shops.solve("cp-sat", Shops.request(shop, Objective.MAKESPAN, 1000))
                        .improvements())
                .extracting(Improvement::value)
                .containsExactly(8L, 5L);
    }

    @Test
    void streamsSchedulesAndBoundsOnItsWayToTheProof() {
        List<Long> bounds = new ArrayList<>();
        Request request = Shops.request(Shops.named("ta001").as(ShopKind.NO_WAIT), Objective.MAKESPAN, 10_000)
                .observedBy(new Observer() {
                    @Override
                    public void bounded(long lowerBound) {
                        bounds.add(lowerBound);
                    }
                });
        Result result = Shops.solve("cp-sat", request);
        assertThat(result.value()).isEqualTo(1486);
        assertThat(result.improvements()).hasSizeGreaterThan(1);
        assertThat(bounds).hasSizeGreaterThan(2).isSorted().endsWith(1486L);
    }

    @ParameterizedTest
    @EnumSource(
            value = Objective.class,
            names = {"FLOWTIME", "TARDINESS"})
    void provesANoWaitShopOfNineJobsInAFewUnitsOfWork(Objective objective) {
        Shop shop = Shops.enriched(Shops.uniformFlowShop(9, 10, 5).as(ShopKind.NO_WAIT), 5);
        Result result = Shops.solve("cp-sat", Shops.request(shop, objective, 300));
        assertThat(result.optimal()).isTrue();
        assertThat(Shops.solve("auto", Shops.request(shop, objective, 20_000)).value())
                .isEqualTo(result.value());
    }
}
