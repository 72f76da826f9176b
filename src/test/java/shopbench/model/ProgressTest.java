package shopbench.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import shopbench.Folders;
import shopbench.RealShops;
import shopbench.Shops;
import shopbench.search.Ending;
import shopbench.search.Request;
import shopbench.search.Result;

/** Reports by lot, which contradict the plan, the shifts, the routes and each other. */
class ProgressTest {
    /** Some of the plan as it was made, and some of anything. */
    static Schedule reportedOn(Schedule planned, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Shop shop = planned.shop();
        long now = random.nextLong(planned.makespan() + 2);
        List<Actual> actuals = new ArrayList<>();
        for (int operation = 0; operation < shop.operationCount(); operation++) {
            if (random.nextInt(8) < (planned.start(operation) < now ? 6 : 1)) {
                long start =
                        random.nextBoolean() ? Math.min(now, planned.start(operation)) : now - random.nextInt(-5, 200);
                actuals.add(new Actual(
                        operation,
                        shop.kind().isFlowShop() || random.nextInt(4) > 0
                                ? planned.machine(operation)
                                : random.nextInt(shop.machineCount()),
                        planned.operator(operation),
                        start,
                        random.nextBoolean() ? OptionalLong.of(start + random.nextInt(60)) : OptionalLong.empty(),
                        random.nextBoolean() ? OptionalLong.of(random.nextInt(90)) : OptionalLong.empty()));
            }
        }
        return actuals.isEmpty()
                ? planned
                : Fit.of(shop.withProgress(now, actuals), now, Booking.allOf(planned))
                        .schedule();
    }

    private static void assertKeepsItsFacts(Schedule schedule, Shop shop) {
        for (Actual actual : shop.progress().actuals()) {
            int operation = actual.operation();
            assertThat(List.of((long) schedule.machine(operation), schedule.start(operation), schedule.end(operation)))
                    .containsExactly(
                            (long) actual.machine(),
                            actual.start(),
                            actual.end().orElse(shop.progress().end(operation)));
        }
    }

    private static void solveAndExplain(Schedule reported, long seed) {
        Shop shop = reported.shop();
        assertKeepsItsFacts(reported, shop);
        Objective objective = List.of(Objective.values()).get((int) (seed % Objective.values().length));
        for (String solver : List.of("auto", "dispatch", "local-search")) {
            Result result = Shops.solve(
                    solver, Shops.request(shop, objective, 30).withThreads(1).startingFrom(reported));
            Schedule solved = result.schedule();
            assertKeepsItsFacts(solved, shop);
            assertThat(result.value()).isBetween(result.lowerBound(), objective.of(reported));
            assertThat(CriticalPath.of(solved).operations()).isNotEmpty();
            solved.lateJobs()
                    .forEach(job -> assertThat(new Waits(solved).whyLate(job)).isNotEmpty());
            assertThat(MachineLoad.allOf(solved)).allMatch(load -> load.work() >= 0);
        }
    }

    @Test
    void noSolverMovesAFactInAJobShop() {
        LongStream.range(0, Long.getLong("seeds", 150))
                .forEach(seed -> solveAndExplain(reportedOn(RealShops.mixed(6, 4, seed), seed), seed));
    }

    @Test
    void norInAFlowShop() {
        for (long seed = 0; seed < Long.getLong("seeds", 150) / 5; seed++) {
            Shop shop = Shops.named(seed % 2 == 0 ? "paint-line" : "batch-plant");
            Schedule planned = Schedule.of(Plan.initial(shop));
            int pinned = (int) seed % shop.operationCount();
            solveAndExplain(
                    reportedOn(
                            seed % 4 == 0 ? Replanning.pin(planned, operation -> operation == pinned) : planned, seed),
                    seed);
        }
    }

    /** Ten of work were planned for each of two steps. The first is not reported, and the second runs until 25. */
    @Test
    void aStepThatWasPassedByIsStillPlannedAndHoldsUpTheRest() {
        Shop shop = Shop.ofRoutes(
                "passed",
                List.of(List.of(Operation.on(1, 10), Operation.on(0, 10), Operation.on(2, 10))),
                3,
                TimeScale.WHOLE_UNITS);

        Schedule schedule = Schedule.of(Plan.initial(shop.withProgress(20, List.of(Actual.started(1, 0, 5, 5)))));

        assertThat(Folders.starts(schedule)).containsExactly(20L, 5L, 30L);
        assertThat(schedule.end(1)).isEqualTo(25);
    }

    @Test
    void theOpenWorkOfASmallShopIsSolvedAndProved() {
        Shop shop = Shops.named("example-job");
        Shop reported = shop.withProgress(4, List.of(Actual.done(0, shop.usualMachine(0), 0, 4)));

        Result result = Shops.solve(
                "auto", Request.of(new Problem(reported, Objective.MAKESPAN)).withThreads(1));

        assertThat(result.ending()).isEqualTo(Ending.OPTIMAL);
        assertThat(result.schedule().end(0)).isEqualTo(4);
    }
}
