package shopbench.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import shopbench.Folders;
import shopbench.RealShops;

class FlowRoundTest {
    /** A is sawn and then milled. B is milled after it, and has nothing to do with the saw. */
    @Test
    void workThatIsNotAffectedGoesAhead() {
        Shop shop = Shop.ofRoutes(
                "two",
                List.of(List.of(Operation.on(0, 2), Operation.on(1, 2)), List.of(Operation.on(1, 3))),
                2,
                TimeScale.WHOLE_UNITS);
        Schedule schedule = Schedule.of(Plan.asListed(shop));

        Schedule round = new FlowRound(schedule)
                .moving(0, schedule.mode(0), 0, 20)
                .schedule()
                .orElseThrow();

        assertThat(Folders.starts(new Placements(schedule, 0).scheduleAt(0, 20)))
                .containsExactly(20L, 22L, 24L);
        assertThat(Folders.starts(round)).containsExactly(20L, 22L, 0L);
    }

    @Test
    void anyMoveGivesAScheduleUnlessAPinIsInTheWay() {
        for (long seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Schedule planned = RealShops.mixed(6, 4, seed);
            Schedule schedule = seed % 2 == 0 ? planned : ProgressTest.reportedOn(planned, seed);
            int operation = random.nextInt(schedule.shop().operationCount());
            long time = random.nextLong(schedule.makespan() + 1);
            if (!schedule.shop().rules().isPinned(operation)) {
                Optional<Schedule> moved = new FlowRound(schedule)
                        .moving(operation, schedule.mode(operation), time, time)
                        .schedule();
                Optional<Schedule> shifted = new FlowRound(schedule)
                        .shifting(schedule.shop().jobOf(operation), time - schedule.start(operation))
                        .schedule();

                assertThat(!schedule.shop().pins().isEmpty() || (moved.isPresent() && shifted.isPresent()))
                        .as("seed " + seed)
                        .isTrue();
                moved.ifPresent(found -> assertThat(found.start(operation)).isGreaterThanOrEqualTo(time));
            }
        }
    }
}
