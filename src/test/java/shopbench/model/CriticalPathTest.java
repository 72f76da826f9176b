package shopbench.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shopbench.Shops;

class CriticalPathTest {
    @Test
    void findsTheBlocksOfTheFlowShopExample() {
        // J1 on M1 (0-3), J1 to J3 on M2 (3-13), J3 and J4 on M3 (13-18).
        assertThat(CriticalPath.of(Schedule.of(Plan.asListed(Shops.named("example-flow"))))
                        .blocks())
                .containsExactly(
                        new CriticalPath.Block(0, List.of(0)),
                        new CriticalPath.Block(1, List.of(1, 4, 7)),
                        new CriticalPath.Block(2, List.of(8, 11)));
    }

    @Property(seed = "3")
    void runsWithoutAGapFromTheStartToTheMakespan(@ForAll long seed, @ForAll ShopKind kind) {
        Schedule schedule = Shops.randomSchedule(Shops.random(kind, 8, 5, seed), seed);
        Shop shop = schedule.shop();
        List<Integer> path = CriticalPath.of(schedule).operations();
        assertThat(path).doesNotHaveDuplicates();
        assertThat(schedule.start(path.get(0))).isZero();
        assertThat(schedule.end(path.get(path.size() - 1))).isEqualTo(schedule.makespan());
        for (int index = 1; index < path.size(); index++) {
            int before = path.get(index - 1);
            int after = path.get(index);
            boolean sameJob = shop.jobOf(before) == shop.jobOf(after);
            assertThat(sameJob || schedule.machine(before) == schedule.machine(after))
                    .isTrue();
            if (kind == ShopKind.NO_WAIT && sameJob && after == before - 1) {
                assertThat(schedule.end(after)).isEqualTo(schedule.start(before));
            } else {
                assertThat(schedule.start(after)).isEqualTo(schedule.end(before));
            }
        }
    }
}
