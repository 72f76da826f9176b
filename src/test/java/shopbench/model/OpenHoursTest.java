package shopbench.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import shopbench.PlanningShops;

class OpenHoursTest {
    /** Near the start the answers come from a list, and years ahead from the week's pattern. */
    @Property(seed = "31", tries = 60)
    void agreesWithTheCalendarWrittenOutDayByDay(@ForAll long seed, @ForAll boolean yearsAhead) {
        Shop shop = PlanningShops.mixed(ShopKind.JOB, 1, 1, seed);
        OpenHours hours = shop.rules().hours(0);
        long base = yearsAhead ? 9 * 365 * 1440 : 0;
        PlainCalendar plain = new PlainCalendar(shop.machines().get(0), shop.scale(), base + 600 * 1440);
        SplittableRandom random = new SplittableRandom(seed);
        for (int question = 0; question < 50; question++) {
            long time = base + random.nextLong(random.nextBoolean() ? 300 : 20_000);
            long work = random.nextLong(1, 2000);
            long open = hours.nextOpen(time);
            long end = hours.end(time, work);
            assertThat(List.of(
                            plain.openBetween(time, open),
                            plain.openBetween(open, open + 1),
                            plain.openBetween(end - 1, end),
                            plain.openBetween(time, end),
                            hours.between(time, end)))
                    .containsExactly(0L, 1L, 1L, work, work);
            assertThat(hours.latestStart(end, work)).isEqualTo(open);
            long whole = hours.startWithoutPause(time, 100);
            assertThat(plain.openBetween(whole, whole + 100)).isEqualTo(100);
            assertThat(LongStream.range(Math.max(time, whole - 300), whole))
                    .noneMatch(earlier -> plain.openBetween(earlier, earlier + 100) == 100);
        }
    }

    @Test
    void aNightShiftJoinsTheDayShiftAcrossTheWeekend() {
        OpenHours hours = new OpenHours(
                List.of(
                        new Shift(DayOfWeek.SUNDAY, LocalTime.of(22, 0), LocalTime.of(6, 0)),
                        new Shift(DayOfWeek.MONDAY, LocalTime.of(6, 0), LocalTime.of(14, 0))),
                List.of(),
                TimeScale.minutesFrom(PlanningShops.START));

        assertThat(hours.longestStretch()).isEqualTo(16 * 60);
        assertThat(hours.stretches(0, 8 * 1440))
                .containsExactly(
                        new OpenHours.Stretch(0, 14 * 60), new OpenHours.Stretch(7 * 1440 - 120, 7 * 1440 + 14 * 60));
    }
}
