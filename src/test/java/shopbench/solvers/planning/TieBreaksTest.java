package shopbench.solvers.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shopbench.BruteForce;
import shopbench.RealShops;
import shopbench.Shops;
import shopbench.Variations;
import shopbench.model.Actual;
import shopbench.model.Compaction;
import shopbench.model.CompactionTest;
import shopbench.model.Differences;
import shopbench.model.Feature;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Objective;
import shopbench.model.Operation;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;
import shopbench.search.Budget;
import shopbench.search.Ending;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.search.Solver;
import shopbench.solvers.Catalogue;

class TieBreaksTest {
    /** One machine has work for 100 in all, and the other a long job and a short one. */
    private static final Shop SLACK = Shops.jobShop(new int[] {1, 100}, new int[] {2, 30}, new int[] {2, 10});

    @Test
    void theFlowtimeIsShortenedAfterTheMakespanIsProved() {
        Result result = Shops.solve(
                "auto",
                Request.of(new Problem(SLACK, Objective.MAKESPAN)).withBudget(Budget.ofIterations(Long.MAX_VALUE)));

        assertThat(result.ending()).isEqualTo(Ending.OPTIMAL);
        assertThat(result.schedule().flowtime()).isEqualTo(100 + 10 + 40);
    }

    @ParameterizedTest
    @CsvSource({"auto, false", "auto, true", "local-search, false"})
    void aSearchThatTheLimitCutsShortSaysSoThoughItsTieBreaksFinish(String solver, boolean begun) {
        Shop plain = Shops.uniformJobShop(4, 4, 2);
        Shop shop = begun ? plain.withProgress(1, List.of(Actual.started(0, plain.usualMachine(0), 0, 2))) : plain;

        Result result = Shops.solve(solver, Shops.request(shop, Objective.MAKESPAN, 50_000));

        assertThat(result.iterations()).isLessThan(50_000);
        assertThat(result.ending()).isEqualTo(Ending.ITERATIONS);
    }

    @Test
    void aReplanningLeavesAnEquallyGoodPlanAloneThoughItsFlowtimeIsLonger() {
        Schedule issued = Schedule.of(Plan.asListed(SLACK.withPins(5, List.of())));

        assertThat(Shops.solve(
                                "auto",
                                Shops.request(issued.shop(), Objective.MAKESPAN, 500)
                                        .startingFrom(issued))
                        .schedule())
                .isEqualTo(issued);
    }

    /** On M1 the urgent job must go first. The thirty jobs on the other machines have time, and stand in no good order. */
    @Test
    void aReplanningMovesOnlyWhatItMust() {
        List<Job> jobs = new ArrayList<>(List.of(
                new Job("long", List.of(Operation.on(0, 900)), 0, OptionalLong.of(5000), 1),
                new Job("urgent", List.of(Operation.on(0, 10)), 0, OptionalLong.of(20), 1)));
        IntStream.range(0, 30)
                .forEach(index -> jobs.add(new Job(
                        "J" + index,
                        List.of(Operation.on(1 + index % 2, 1 + index * 7 % 20), Operation.on(3, 5)),
                        0,
                        OptionalLong.of(800),
                        1)));
        Shop shop =
                new Shop("rush", ShopKind.JOB, jobs, Machine.numbered(4), TimeScale.WHOLE_UNITS).withPins(5, List.of());
        Schedule issued = Compaction.of(Schedule.of(Plan.asListed(shop)));

        Result result = Shops.solve(
                "auto", Shops.request(shop, Objective.TARDINESS, 3000).startingFrom(issued));

        assertThat(result.value()).isZero();
        assertThat(new Differences(issued, result.schedule()).jobs()).containsExactly(0, 1);
    }

    @Test
    void theMakespanIsShortenedOnceNoJobIsLate() {
        Shop plain = Shops.uniformJobShop(8, 6, 2);
        Schedule best = Shops.solve("auto", Shops.request(plain, Objective.MAKESPAN, 50_000))
                .schedule();
        Shop dated = Variations.withJobs(
                plain,
                job -> new Job(
                        job.name(),
                        job.route(),
                        0,
                        OptionalLong.of(best.endOfJob(plain.jobs().indexOf(job)) + 100),
                        1));

        Result result = Shops.solve("auto", Shops.request(dated, Objective.TARDINESS, 10_000));

        assertThat(result.value()).isZero();
        assertThat(result.schedule().makespan()).isEqualTo(best.makespan());
    }

    @Property(seed = "74", tries = 150)
    void autoFindsTheFlowtimeThatBruteForceFindsAmongEquals(@ForAll long seed, @ForAll Objective objective) {
        Problem problem = new Problem(RealShops.mixed(3, 2, seed).shop(), objective);

        assertThat(Shops.solve("auto", Shops.request(problem.shop(), objective, 2000))
                        .schedule()
                        .flowtime())
                .isEqualTo(BruteForce.best(problem).flowtime());
    }

    @Property(seed = "75", tries = 40)
    void noSolverLeavesWorkThatFitsEarlier(@ForAll long seed, @ForAll boolean real) {
        Shop shop = real ? RealShops.mixed(4, 3, seed).shop() : Shops.random(ShopKind.JOB, 4, 4, seed);
        Assume.that(!Feature.SETUPS_AROUND_ZERO_TIMES.isIn(shop));
        Request request = Shops.request(shop, Objective.usualFor(shop), 3);
        for (Solver solver : Catalogue.forProblem(request.problem())) {
            assertThat(CompactionTest.couldGoEarlier(solver.solve(request).schedule()))
                    .as(solver.spec().id())
                    .isEmpty();
        }
    }
}
