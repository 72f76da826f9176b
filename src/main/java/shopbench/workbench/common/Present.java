package shopbench.workbench.common;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.model.OpenHours;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.TimeScale;

/** What time it is, as far as a plan is concerned. */
public final class Present {
    private Present() {}

    /** Nothing, unless the plan is running: it has dates, and the clock has passed its present. */
    public static OptionalLong onTheClock(Shop shop) {
        return shop.scale().isDated()
                ? LongStream.of(shop.scale()
                                .ticksAt(LocalDateTime.now(ZoneId.systemDefault())
                                        .truncatedTo(ChronoUnit.MINUTES)))
                        .filter(time -> time > shop.now())
                        .findFirst()
                : OptionalLong.empty();
    }

    /** A date, or with no calendar a number. Nothing, if it is not one yet. */
    public static OptionalLong typed(String text, TimeScale scale) {
        try {
            String moment = Notation.TYPED.rewrite(text, Field.Type.MOMENT);
            if (scale.isDated()) {
                return Notation.dateIn(moment).stream()
                        .mapToLong(scale::ticksAt)
                        .findFirst();
            }
            return Notation.isNumber(moment)
                    ? OptionalLong.of(scale.toTicks(new BigDecimal(moment)))
                    : OptionalLong.empty();
        } catch (Refusal unfinished) {
            return OptionalLong.empty();
        }
    }

    /** The clock's time, or else some way further into the plan, to try things out: the next morning, or a third of what is left. */
    public static long likelyIn(Schedule schedule) {
        Shop shop = schedule.shop();
        TimeScale scale = shop.scale();
        if (!scale.isDated()) {
            return shop.now()
                    + Math.max(0, schedule.makespan() - shop.now()) / 3 / scale.ticksPerUnit() * scale.ticksPerUnit();
        }
        OpenHours hours = shop.rules().anyMachineOpen();
        return onTheClock(shop)
                .orElseGet(() -> hours.nextOpen(scale.ticksAt(scale.dateOf(hours.nextOpen(shop.now()))
                        .toLocalDate()
                        .plusDays(1)
                        .atStartOfDay())));
    }
}
