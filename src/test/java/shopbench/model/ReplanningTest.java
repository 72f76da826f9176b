package shopbench.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shopbench.Folders;
import shopbench.PlanningShops;
import shopbench.io.project.Project;

class ReplanningTest {
    @TempDir
    Path folder;

    @Property(seed = "32")
    void aScheduleComesBackFromItsBookings(@ForAll long seed, @ForAll ShopKind kind) {
        Schedule schedule = PlanningShops.mixedSchedule(kind, 6, 4, seed);

        assertThat(Fit.of(schedule.shop(), schedule.shop().now(), Booking.allOf(schedule))
                        .withAllPins())
                .isEqualTo(schedule);
    }

    @Property(seed = "33", tries = 500)
    void aFirstPlanIsFoundForPinsThatCanBeKept(@ForAll long seed, @ForAll ShopKind kind) {
        Shop shop = PlanningShops.mixed(kind, 4, 3, seed);

        assertThat(Schedule.of(Plan.initial(shop)).shop()).isEqualTo(shop);
    }

    @Property(seed = "34")
    void aRepairKeepsWhatHasStartedAndStartsNothingEarlier(@ForAll long seed, @ForAll boolean flows) {
        Schedule before = PlanningShops.mixedSchedule(flows ? ShopKind.PERMUTATION : ShopKind.JOB, 6, 4, seed);
        Shop shop = before.shop();
        long now = Math.max(shop.now(), before.makespan() / 3);
        List<Machine> machines = new ArrayList<>(shop.machines());
        Machine first = machines.get(0);
        machines.set(
                0,
                new Machine(
                        first.name(),
                        first.shifts(),
                        Stream.concat(first.downtime().stream(), Stream.of(new Downtime(now, now + 50, "")))
                                .toList(),
                        first.setups()));

        Schedule after = Replanning.repair(
                        new Shop("", shop.kind(), shop.jobs(), machines, shop.scale()),
                        shop.now(),
                        now,
                        Booking.allOf(before))
                .schedule();

        // To keep a pin that lies ahead, the steps before it may have to move forward.
        boolean pinsAhead = shop.pins().stream().anyMatch(pin -> pin.start() >= now);
        for (int operation : IntStream.range(0, shop.operationCount())
                .filter(each -> !pinsAhead || before.start(each) < now)
                .toArray()) {
            assertThat(after.start(operation))
                    .isBetween(
                            before.start(operation),
                            before.start(operation) < now ? before.start(operation) : Long.MAX_VALUE);
            assertThat(after.machine(operation)).isEqualTo(before.machine(operation));
        }
        assertThat(new Differences(
                                before,
                                Replanning.repair(shop, shop.now(), now, Booking.allOf(before))
                                        .schedule())
                        .count())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"20,8,0", "8,4,1", "3,0,2"})
    void aRushOrderPushesInOnlyAsFarAsItsDueDateNeeds(long due, long start, int moved) {
        Project project = Folders.project(
                folder, "operations / Job,Machine,Duration,Start,Due / A,M,4,0, / B,M,4,4, / Rush,M,3,," + due);
        List<Booking> old = Booking.allOf(project.schedule()).stream()
                .filter(booking -> booking.operation() < 2)
                .toList();

        Schedule repaired = Replanning.repair(project.shop(), 0, 0, old).schedule();

        assertThat(repaired.start(2)).isEqualTo(start);
        assertThat(old.stream().filter(booking -> repaired.start(booking.operation()) != booking.start()))
                .hasSize(moved);
    }

    @Test
    void explainsALateJobByItsChainOfWaits() {
        // B waits for the mill from 0 to 19: idle until A comes at 2, A's 5 with 6 of downtime in it, and a setup of 6.
        Schedule schedule = Folders.project(
                        folder,
                        "operations / Job,Machine,Duration,Start,Due,Family / A,Saw,2,0,,a / A,Mill,5,2,, / B,Mill,3,19,10,b",
                        "downtime / Machine,From,To,Reason / Mill,4,10,Service",
                        "setups / From,To,Duration / a,b,6")
                .schedule();

        assertThat(new Waits(schedule).explain(1))
                .containsExactly(
                        "With the shop to itself it would be on time, at 3.",
                        "Step 1 waits 19 for Mill: 5 behind A, 6 of setups, 6 closed (Service), 2 idle until A step 2 comes from Saw.");
        assertThat(schedule.lateJobs()).containsExactly(1);
        assertThat(MachineLoad.bottleneck(MachineLoad.allOf(schedule))).isEqualTo(new MachineLoad(1, 2, 16, 8, 6, 13));
        assertThat(CriticalPath.of(schedule).operations()).containsExactly(0, 1, 2);
    }
}
