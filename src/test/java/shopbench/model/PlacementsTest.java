package shopbench.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shopbench.Shops;

class PlacementsTest {
    @Property(seed = "4")
    void aPlaceIsPossibleExactlyWhenItsPlanCanBeTimed(
            @ForAll long seed, @ForAll ShopKind kind, @ForAll Objective objective) {
        Schedule schedule = Shops.randomSchedule(Shops.enriched(Shops.random(kind, 6, 4, seed), seed), seed);
        for (int operation = 0; operation < schedule.shop().operationCount(); operation++) {
            Placements placements = new Placements(schedule, operation);
            for (int place = 0; place < placements.count(); place++) {
                Plan moved = schedule.plan().shift(schedule.machine(operation), placements.origin(), place);
                assertThat(placements.obstacleAt(place).isEmpty())
                        .isEqualTo(Timing.of(moved).isPresent());
                if (placements.obstacleAt(place).isEmpty()) {
                    assertThat(placements.scheduleAt(place).plan().placeOf(schedule.machine(operation), operation))
                            .isEqualTo(place);
                    assertThat(placements.valueAt(place, objective)).hasValue(objective.of(Schedule.of(moved)));
                }
            }
        }
    }

    @Test
    void saysWhyAStepCannotGoBeforeWhatItsPredecessorWaitsFor() {
        // J1 runs M1 then M2, and J2 follows it on both, M2 first.
        Shop shop = Shops.jobShop(new int[] {1, 2, 2, 2}, new int[] {2, 2, 1, 2});
        Placements placements = new Placements(Schedule.of(Plan.asListed(shop)), 3);
        assertThat(placements.nearestPossible(0)).isEqualTo(1);
        assertThat(placements.obstacleAt(0))
                .contains("J2 step 2 cannot go before J1 step 1: J2 step 1 waits for that.");
        assertThatThrownBy(() -> placements.scheduleAt(0)).isInstanceOf(Refusal.class);
    }

    @Test
    void aBarTakesTheNextPlaceWhenItsMiddlePassesTheNeighbours() {
        // On M1: J1 0-3, J2 3-5, J3 5-6, J4 6-9.
        Placements second = new Placements(Schedule.of(Plan.asListed(Shops.named("example-flow"))), 3);
        assertThat(DoubleStream.of(-9, 1.4, 1.6, 5.4, 5.6, 7.4, 7.6, 99).mapToInt(second::placeAt))
                .containsExactly(0, 0, 1, 1, 2, 2, 3, 3);
    }
}
