package shopbench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shopbench.Shops;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Budget;
import shopbench.search.Ending;
import shopbench.search.Improvement;
import shopbench.search.Request;
import shopbench.search.Result;

class AutoSolverTest {
    private static Result solve(String name, ShopKind kind, Objective objective, long iterations) {
        return Shops.solve("auto", Shops.request(Shops.named(name).as(kind), objective, iterations));
    }

    @Property(seed = "61", tries = 120)
    void provesTheOptimumOfSmallFlowShops(@ForAll long seed, @ForAll boolean flowtime, @ForAll boolean noWait) {
        Request request = Shops.request(
                Shops.random(noWait ? ShopKind.NO_WAIT : ShopKind.PERMUTATION, 6, 4, seed),
                flowtime || noWait ? Objective.FLOWTIME : Objective.MAKESPAN,
                100_000);
        Result result = Shops.solve("auto", request);

        assertThat(result.value()).isEqualTo(Shops.optimum(request.problem()));
        assertThat(result.optimal()).isTrue();
    }

    @Test
    void provesTheFlowtimeOfTable6ForTa001() {
        Result result = solve("ta001", ShopKind.NO_WAIT, Objective.FLOWTIME, 100_000);

        assertThat(result.value()).isEqualTo(15674);
        assertThat(result.ending()).isEqualTo(Ending.OPTIMAL);
    }

    @Test
    void findsTheOptimalNoWaitMakespanOfTa041() {
        assertThat(solve("ta041", ShopKind.NO_WAIT, Objective.MAKESPAN, 50_000).value())
                .isEqualTo(4274);
    }

    @Test
    void aSmallJobShopEndsWithAProofThatNoBoundGives() {
        Problem problem = new Problem(Shops.uniformJobShop(6, 6, 1), Objective.MAKESPAN);
        Result result = Shops.solve(
                "auto", Request.of(problem).withThreads(1).withBudget(Budget.ofTime(Duration.ofMinutes(2))));

        assertThat(result.ending()).isEqualTo(Ending.OPTIMAL);
        assertThat(Bounds.byMethod(problem).values()).allMatch(bound -> bound < result.value());
    }

    @ParameterizedTest
    @EnumSource(ShopKind.class)
    void takesNoNoticeOfAShopsName(ShopKind kind) {
        Shop named = Shops.named("ta021").as(kind);
        Shop renamed = new Shop("other", kind, named.jobs(), named.machines(), named.scale());
        Function<Shop, List<Long>> course =
                shop -> Shops.solve("auto", Shops.request(shop, Objective.MAKESPAN, 50)).improvements().stream()
                        .map(Improvement::value)
                        .toList();

        assertThat(course.apply(renamed)).hasSizeGreaterThan(1).isEqualTo(course.apply(named));
    }
}
