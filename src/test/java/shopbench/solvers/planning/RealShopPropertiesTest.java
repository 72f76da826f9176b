package shopbench.solvers.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shopbench.BruteForce;
import shopbench.PlanningShops;
import shopbench.RealShops;
import shopbench.Shops;
import shopbench.model.Feature;
import shopbench.model.Job;
import shopbench.model.LowerBound;
import shopbench.model.Objective;
import shopbench.model.Operation;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Result;

/** Random shops that mix all the rules. Each schedule here has passed the checker. */
class RealShopPropertiesTest {
    private static Shop tiny(long seed) {
        return RealShops.mixed(seed % 2 == 0 ? 3 : 2, seed % 2 == 0 ? 2 : 3, seed)
                .shop();
    }

    private static List<Long> valueOf(Schedule schedule, Objective objective) {
        return List.of(objective.of(schedule), objective.tieBreak(schedule.makespan()));
    }

    @Property(seed = "51", tries = 250)
    void autoFindsWhatBruteForceFindsAndTheBoundHolds(@ForAll long seed, @ForAll Objective objective) {
        Problem problem = new Problem(tiny(seed), objective);
        Schedule best = BruteForce.best(problem);
        assertThat(LowerBound.of(problem)).isLessThanOrEqualTo(objective.of(best));
        assertThat(valueOf(
                        Shops.solve("auto", Shops.request(problem.shop(), objective, 3000))
                                .schedule(),
                        objective))
                .isEqualTo(valueOf(best, objective));
    }

    /** Its model shares nothing with the timing, so this also shows that the timing leaves no earlier start unused. */
    @Property(seed = "52", tries = 250)
    void cpSatProvesWhatBruteForceFinds(@ForAll long seed, @ForAll Objective objective) {
        Problem problem = new Problem(tiny(seed), objective);
        Assume.that(!Feature.SETUPS_AROUND_ZERO_TIMES.isIn(problem.shop()));
        Result result = Shops.solve("cp-sat", Shops.request(problem.shop(), objective, 3000));
        assertThat(valueOf(result.schedule(), objective)).isEqualTo(valueOf(BruteForce.best(problem), objective));
        assertThat(result.optimal()).isTrue();
    }

    @Property(seed = "61", tries = 60)
    void aFlowShopWithWaitsIsSolvedToo(@ForAll long seed, @ForAll Objective objective) {
        Shop base = PlanningShops.mixed(ShopKind.PERMUTATION, 4, 3, seed);
        Assume.that(!Feature.SETUPS_AROUND_ZERO_TIMES.isIn(base));
        SplittableRandom random = new SplittableRandom(seed);
        List<Job> jobs = base.jobs().stream()
                .map(job -> new Job(
                        job.name(),
                        job.route().stream()
                                .map(step -> new Operation(
                                        step.alternatives(), step.whole(), random.nextInt(80), Optional.empty()))
                                .toList(),
                        job.release(),
                        job.due(),
                        job.weight(),
                        job.family()))
                .toList();
        Shop shop = new Shop("waits", ShopKind.PERMUTATION, jobs, base.machines(), base.scale());
        List<Long> best = valueOf(BruteForce.best(new Problem(shop, objective)), objective);
        for (String solver : List.of("auto", "cp-sat")) {
            assertThat(valueOf(
                            Shops.solve(solver, Shops.request(shop, objective, 3000))
                                    .schedule(),
                            objective))
                    .as(solver)
                    .isEqualTo(best);
        }
    }

    @Property(seed = "53", tries = 80)
    void everyRuleAndTheSearchKeepAllRulesOfLargerShops(@ForAll long seed, @ForAll Objective objective) {
        LocalSearchTest.assertNoRuleBeatsTheSearch(RealShops.mixed(12, 5, seed), objective);
    }
}
