package shopbench.workbench.common;

import shopbench.model.TimeScale;

/** One way to write the change in a measure. */
public final class Changes {
    private Changes() {}

    /** Such as "▼ 12". The arrow says what the colour says, for those who cannot see it. */
    public static String format(long ticks, TimeScale scale) {
        return (ticks < 0 ? "▼ " : "▲ ") + scale.format(Math.abs(ticks));
    }
}
