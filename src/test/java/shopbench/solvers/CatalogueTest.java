package shopbench.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import shopbench.PlanningShops;
import shopbench.Shops;
import shopbench.model.Job;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Budget;
import shopbench.search.Ending;
import shopbench.search.Improvement;
import shopbench.search.Observer;
import shopbench.search.Parameter;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.search.StopSignal;

/** What every solver must do. */
class CatalogueTest {
    static Stream<Arguments> solversAndProblems() {
        return Arrays.stream(ShopKind.values())
                .flatMap(kind -> Arrays.stream(Objective.values())
                        .map(objective -> new Problem(shopFor(kind, objective), objective))
                        .flatMap(problem -> Catalogue.forProblem(problem).stream()
                                .map(solver -> Arguments.of(solver.spec().id(), problem))));
    }

    private static Shop shopFor(ShopKind kind, Objective objective) {
        Shop plain = kind.isFlowShop() ? Shops.uniformFlowShop(9, 8, 1).as(kind) : firstJobsOf(Shops.named("ta01"), 6);
        if (objective == Objective.LATE_JOBS) {
            // Each job could be on time alone, so that the bound does not settle the count.
            List<Job> tight = plain.jobs().stream()
                    .map(job -> new Job(job.name(), job.route(), 0, OptionalLong.of(job.totalTime()), 1))
                    .toList();
            return new Shop("tight", kind, tight, plain.machines(), plain.scale());
        }
        return objective.isAboutDueDates() ? Shops.enriched(plain, 1) : plain;
    }

    private static Shop firstJobsOf(Shop shop, int count) {
        return new Shop("part", shop.kind(), shop.jobs().subList(0, count), shop.machines(), shop.scale());
    }

    private static Request briefRun(String id, Problem problem) {
        boolean countsMoves = problem.shop().kind() == ShopKind.JOB
                && problem.objective() == Objective.MAKESPAN
                && Set.of("auto", "tabu").contains(id);
        return Shops.request(problem.shop(), problem.objective(), countsMoves ? 15_000 : 4);
    }

    @Property(seed = "5", tries = 100)
    void givesACheckedScheduleWithTheValueAndBoundItClaims(
            @ForAll long seed, @ForAll ShopKind kind, @ForAll Objective objective, @ForAll boolean rich) {
        int jobs = kind.isFlowShop() ? 6 : 3;
        Problem problem = new Problem(
                rich ? PlanningShops.mixed(kind, jobs, 3, seed) : Shops.random(kind, jobs, 3, seed), objective);
        long optimum = Shops.optimum(problem);
        for (Solver solver : Catalogue.forProblem(problem)) {
            Result result = solver.solve(
                    Shops.request(problem.shop(), objective, 5).withSeed(seed).withThreads(1 + (int) (seed & 1)));
            assertThat(objective.of(Schedule.of(result.schedule().plan()))).isEqualTo(result.value());
            assertThat(result.lowerBound()).isLessThanOrEqualTo(Math.min(optimum, result.value()));
            assertThat(result.optimal()).isEqualTo(result.value() == result.lowerBound());
            assertThat(result.iterations()).isLessThanOrEqualTo(5);
            assertThat(result.improvements().stream().map(Improvement::value))
                    .doesNotHaveDuplicates()
                    .isSortedAccordingTo(Comparator.reverseOrder())
                    .endsWith(result.value());
        }
    }

    @ParameterizedTest
    @MethodSource("solversAndProblems")
    void repeatsWithTheSameSeedBudgetAndThreads(String id, Problem problem) {
        for (int threads : new int[] {1, 3}) {
            Request request = briefRun(id, problem).withSeed(7).withThreads(threads);
            assertThat(Shops.solve(id, request).schedule())
                    .isEqualTo(Shops.solve(id, request).schedule());
        }
    }

    @ParameterizedTest
    @MethodSource("solversAndProblems")
    void isNeverWorseThanItsStart(String id, Problem problem) {
        Result start = Shops.solve("auto", briefRun("auto", problem));
        Result result = Shops.solve(id, briefRun(id, problem).withSeed(2).startingFrom(start.schedule()));
        assertThat(result.value()).isLessThanOrEqualTo(start.value());
        assertThat(result.improvements().get(0).value()).isEqualTo(start.value());
    }

    @ParameterizedTest
    @MethodSource("solversAndProblems")
    void stopsWhenToldAndKeepsItsBest(String id, Problem problem) {
        StopSignal stop = new StopSignal();
        List<Long> reported = new ArrayList<>();
        Observer stopAtOnce = new Observer() {
            @Override
            public void improved(Plan plan, Improvement improvement) {
                reported.add(improvement.value());
                stop.raise();
            }
        };
        Result result = Shops.solve(
                id,
                Request.of(problem)
                        .withBudget(Budget.ofIterations(Long.MAX_VALUE))
                        .stoppedBy(stop)
                        .observedBy(stopAtOnce));
        assertThat(result.ending()).isEqualTo(Ending.STOPPED);
        assertThat(result.value()).isEqualTo(Collections.min(reported));
    }

    @ParameterizedTest
    @MethodSource("solversAndProblems")
    void hasAScheduleEvenIfStoppedBeforeItBegan(String id, Problem problem) {
        Request request = Request.of(problem);
        request.stop().raise();
        assertThat(Shops.solve(id, request).schedule().shop()).isEqualTo(problem.shop());
    }

    @ParameterizedTest
    @MethodSource("solversAndProblems")
    void givesTheSameResultWhileItsEventsAreHeard(String id, Problem problem) {
        Observer listener = new Observer() {
            @Override
            public boolean wantsEvents() {
                return true;
            }
        };
        assertThat(Shops.solve(id, briefRun(id, problem).observedBy(listener)).schedule())
                .isEqualTo(Shops.solve(id, briefRun(id, problem)).schedule());
    }

    /** Every word of every choice, one at a time. */
    @ParameterizedTest
    @MethodSource("solversAndProblems")
    void everyVariantRuns(String id, Problem large) {
        Shop shop = Shops.random(large.shop().kind(), 9, 6, 13);
        Problem problem = new Problem(shop, large.objective());
        for (Parameter<?> parameter : Catalogue.find(id, problem).spec().parameters()) {
            for (String choice : parameter.choices()) {
                if (problem.objective() == Objective.MAKESPAN
                        || !Set.of("both", "gap").contains(choice)) {
                    Result result = Shops.solve(
                            id,
                            Shops.request(shop, problem.objective(), 6)
                                    .withParameters(Map.of(parameter.key(), choice)));
                    assertThat(result.parameters()).containsEntry(parameter.key(), choice);
                    assertThat(result.iterations() > 0 || result.optimal() || id.equals("descent"))
                            .isTrue();
                }
            }
        }
    }

    @Test
    void endsAtTheTarget() {
        Request request = Request.of(new Problem(Shops.named("ta01"), Objective.MAKESPAN));
        Result result = Shops.solve(
                "tabu", request.withBudget(Budget.ofIterations(Long.MAX_VALUE).withTarget(1300)));
        assertThat(result.ending()).isEqualTo(Ending.TARGET);
        assertThat(result.value()).isLessThanOrEqualTo(1300);
    }

    @ParameterizedTest
    @EnumSource(ShopKind.class)
    void solvesARouteWithAZeroTime(ShopKind kind) {
        Shop shop = Shops.jobShop(new int[] {1, 3, 2, 0, 3, 2}, new int[] {1, 1, 2, 4, 3, 1})
                .as(kind);
        Request request = Shops.request(shop, Objective.MAKESPAN, 20);
        assertThat(Shops.solve("auto", request).value()).isEqualTo(Shops.optimum(request.problem()));
    }

    @Test
    void autoTakesTimesTooLargeForTheKernels() {
        Shop shop = Shops.jobShop(new int[] {1, 2_000_000_000, 2, 5}, new int[] {1, 7, 2, 2_000_000_000})
                .as(ShopKind.PERMUTATION);
        Request request = Shops.request(shop, Objective.MAKESPAN, 1);
        assertThat(Shops.solve("auto", request).value()).isEqualTo(2_000_000_012L);
        assertThatThrownBy(() -> Shops.solve("beam", request)).hasMessageContaining("more than a billion");
    }

    @Test
    void aSolverThatCannotTakeTheShopNamesThoseThatCan() {
        assertThatThrownBy(() -> Catalogue.find("beam", new Problem(Shops.named("ta01"), Objective.MAKESPAN)))
                .hasMessageContainingAll("beam does not solve a job shop", "auto", "tabu", "dispatch");
    }

    @Test
    void aParameterOutOfRangeIsRefusedWithItsRange() {
        Request request = Shops.request(Shops.named("ta001"), Objective.MAKESPAN, 1);
        assertThatThrownBy(() -> Shops.solve("msxf-ga", request.withParameters(Map.of("population", "1"))))
                .hasMessage("population cannot be '1'. Give a whole number from 2 to 1000.");
        assertThatThrownBy(() -> Shops.solve("neh", request.withParameters(Map.of("width", "1"))))
                .hasMessage("neh has no parameter 'width'. It takes none.");
    }

    @Test
    void aFalseClaimIsCaught() {
        Solver liar = new Solver() {
            @Override
            public SolverSpec spec() {
                return Catalogue.all().get(0).spec();
            }

            @Override
            public void search(Run run) {
                run.offer(17, () -> Plan.asListed(run.shop()));
            }
        };
        assertThatThrownBy(() -> liar.solve(Shops.request(Shops.named("example-flow"), Objective.MAKESPAN, 1)))
                .hasMessageContainingAll("claimed the value 17", "has the value 18");
    }
}
