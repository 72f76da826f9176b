package shopbench.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shopbench.Shops;
import shopbench.io.BestKnown;

class ScheduleTest {
    @Test
    void timesTheFlowShopExample() {
        Schedule schedule = Schedule.of(Plan.asListed(Shops.named("example-flow")));
        assertThat(schedule.makespan()).isEqualTo(18);
        assertThat(schedule.flowtime()).isEqualTo(53);
        // 28 units of work on three machines.
        assertThat(schedule.utilisation()).isEqualTo(28.0 / 54);
    }

    @Test
    void timesTheNoWaitExample() {
        assertThat(Schedule.of(Plan.ofJobOrder(Shops.named("example-no-wait"), 0, 2, 1))
                        .flowtime())
                .isEqualTo(31);
    }

    @Test
    void decodesTheJobShopExample() {
        Plan plan = Plan.ofJobSequence(Shops.named("example-job"), 0, 2, 1, 0, 2, 1, 1, 0, 2);
        assertThat(Schedule.of(plan).makespan()).isEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource({
        "example-flow,MAKESPAN,14",
        "example-flow,FLOWTIME,41",
        "example-no-wait,FLOWTIME,27",
        "example-job,MAKESPAN,12"
    })
    void theExamplesHaveThePapersOptima(String name, Objective objective, long optimum) {
        Problem problem = new Problem(Shops.named(name), objective);
        assertThat(Shops.optimum(problem)).isEqualTo(optimum);
        assertThat(BestKnown.of(problem).orElseThrow().value()).isEqualTo(optimum);
    }

    @Test
    void countsFromReleasesAndWeighsLateness() {
        // A runs 5 to 8 and is 2 late at weight 3. B follows from 8 to 12 and has no due date.
        List<Job> jobs = List.of(
                new Job("A", List.of(Operation.on(0, 3)), 5, OptionalLong.of(6), 3),
                Job.of("B", List.of(Operation.on(0, 4))));
        for (ShopKind kind : ShopKind.values()) {
            Schedule schedule = Schedule.of(
                    Plan.asListed(new Shop("dated", kind, jobs, Machine.numbered(1), TimeScale.WHOLE_UNITS)));
            assertThat(List.of(schedule.makespan(), schedule.flowtime(), schedule.tardiness()))
                    .containsExactly(12L, 15L, 6L);
        }
    }

    @Test
    void refusesOrdersThatWaitInACircle() {
        Shop shop = Shops.jobShop(new int[] {1, 1, 2, 1}, new int[] {2, 1, 1, 1});
        Plan secondStepsFirst = Plan.ofOperationOrder(shop, new int[] {1, 3, 0, 2});
        assertThatThrownBy(() -> Schedule.of(secondStepsFirst))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("circle");
    }

    @Test
    void refusesAnOrderThatNamesAJobTwice() {
        assertThatThrownBy(() -> Plan.ofJobOrder(Shops.named("example-flow"), 0, 0, 1, 2))
                .hasMessageContaining("J1 2 times");
    }

    @Test
    void refusesFlowShopRulesForOtherRoutes() {
        assertThatThrownBy(() -> Shops.named("example-job").as(ShopKind.NO_WAIT))
                .hasMessageContaining("job J2");
    }

    @Property(seed = "1")
    void noOperationCouldStartEarlier(@ForAll long seed, @ForAll boolean flowShop) {
        Shop shop = Shops.enriched(Shops.random(flowShop ? ShopKind.PERMUTATION : ShopKind.JOB, 7, 5, seed), seed);
        Schedule schedule = Shops.randomSchedule(shop, seed);
        for (int operation = 0; operation < shop.operationCount(); operation++) {
            int machine = schedule.machine(operation);
            int place = schedule.plan().placeOf(machine, operation);
            if (schedule.waitBefore(operation) > 0) {
                assertThat(schedule.start(operation))
                        .isEqualTo(schedule.end(schedule.plan().operationAt(machine, place - 1)));
            }
        }
    }

    @Property(seed = "2")
    void theLowerBoundIsNeverAboveTheOptimum(
            @ForAll long seed, @ForAll ShopKind kind, @ForAll Objective objective, @ForAll boolean rich) {
        Shop plain = Shops.random(kind, kind.isFlowShop() ? 5 : 3, 3, seed);
        Problem problem = new Problem(rich ? Shops.enriched(plain, seed) : plain, objective);
        assertThat(LowerBound.of(problem)).isLessThanOrEqualTo(Shops.optimum(problem));
    }

    @ParameterizedTest
    @CsvSource({"ta001,1232", "ta002,1290", "ta01,1005"})
    void theMakespanBoundIsTaillards(String name, long bound) {
        assertThat(LowerBound.of(new Problem(Shops.named(name), Objective.MAKESPAN)))
                .isEqualTo(bound);
    }
}
