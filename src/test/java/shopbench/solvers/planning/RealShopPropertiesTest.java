package shopbench.solvers.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shopbench.BruteForce;
import shopbench.RealShops;
import shopbench.Shops;
import shopbench.model.Feature;
import shopbench.model.LowerBound;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.search.Request;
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

    /** A run refuses a claimed value that the checked schedule does not have, so this holds the partial retiming to the full one. */
    @Property(seed = "53", tries = 80)
    void everyRuleAndTheSearchKeepAllRulesOfLargerShops(@ForAll long seed, @ForAll Objective objective) {
        Schedule witness = RealShops.mixed(12, 5, seed);
        Request request = Shops.request(witness.shop(), objective, 100).startingFrom(witness);
        long bestRule = Stream.of(Rule.values())
                .filter(rule -> rule != Rule.RANDOM)
                .mapToLong(rule -> Shops.solve("dispatch", request.withParameters(Map.of("rule", rule.id())))
                        .value())
                .min()
                .orElseThrow();
        assertThat(Shops.solve("auto", request).value()).isLessThanOrEqualTo(bestRule);
    }
}
