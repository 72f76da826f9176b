package shopbench.solvers.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.BruteForce;
import shopbench.PlanningShops;
import shopbench.Shops;
import shopbench.model.Alternative;
import shopbench.model.Feature;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Objective;
import shopbench.model.Operation;
import shopbench.model.Permutations;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;
import shopbench.search.Improvement;
import shopbench.search.Observer;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.solvers.nowait.Delays;
import shopbench.solvers.nowait.PicardQueyranne;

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

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void thePicardQueyranneBoundIsTheValueOfTheThreeIndexLp(long seed) {
        Shop shop = Shops.uniformFlowShop(14, 10, seed).as(ShopKind.NO_WAIT);
        assertThat(PicardQueyranne.boundFor(new Problem(shop, Objective.FLOWTIME)))
                .hasValue((long) Math.ceil(threeIndexLp(shop) - 1e-6));
    }

    /** A variable for each job that follows each other job at each place, with the dummy before the first. */
    private static double threeIndexLp(Shop shop) {
        Loader.loadNativeLibraries();
        Delays delays = Delays.of(shop, () -> false).orElseThrow();
        int jobs = shop.jobCount();
        MPSolver lp = MPSolver.createSolver("GLOP");
        MPConstraint begins = lp.makeConstraint(1, 1);
        List<MPConstraint> once =
                Stream.generate(() -> lp.makeConstraint(1, 1)).limit(jobs).toList();
        List<MPConstraint> flows = Stream.generate(() -> lp.makeConstraint(0, 0))
                .limit((long) jobs * jobs)
                .toList();
        for (int place = 0; place < jobs; place++) {
            for (int job = 0; job < jobs; job++) {
                for (int before : place == 0 ? new int[] {jobs} : Permutations.identity(jobs)) {
                    MPVariable arc = lp.makeNumVar(0, before == job ? 0 : 1, "");
                    lp.objective().setCoefficient(arc, (double) (jobs - place) * delays.between(before, job));
                    once.get(job).setCoefficient(arc, 1);
                    (place == 0 ? begins : flows.get((place - 1) * jobs + before))
                            .setCoefficient(arc, place == 0 ? 1 : -1);
                    flows.get(place * jobs + job).setCoefficient(arc, place < jobs - 1 ? 1 : 0);
                }
            }
        }
        assertThat(lp.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
        return lp.objective().value() + shop.totalTime();
    }
}
