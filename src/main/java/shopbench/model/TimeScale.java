package shopbench.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** How many ticks make one of the shop's time units. Whole ticks keep 1.5 h and 0.1 min exact. */
public record TimeScale(long ticksPerUnit) {
    public static final TimeScale WHOLE_UNITS = new TimeScale(1);

    public TimeScale {
        if (ticksPerUnit < 1) {
            throw new Refusal("A time unit needs at least one tick, not " + ticksPerUnit + ".");
        }
    }

    public BigDecimal toUnits(long ticks) {
        return BigDecimal.valueOf(ticks).divide(BigDecimal.valueOf(ticksPerUnit), MathContext.DECIMAL128);
    }

    /** The most ticks that fit in {@code units}. */
    public long toTicks(BigDecimal units) {
        return units.multiply(BigDecimal.valueOf(ticksPerUnit))
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .longValue();
    }

    /** For people, such as 12,345.5. The same in every locale. */
    public String format(long ticks) {
        return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(toUnits(ticks));
    }
}
