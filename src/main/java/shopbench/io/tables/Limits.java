package shopbench.io.tables;

import java.util.Locale;
import shopbench.model.Refusal;

/** The most that is read. docs/formats.md states these. */
public final class Limits {
    /** Each alternative machine counts. */
    public static final int OPERATIONS = 300_000;

    /** With room for titles, a header and totals. */
    public static final int ROWS = OPERATIONS + 100;

    public static final int CELLS = 8_000_000;

    // Excel's own.
    public static final int COLUMNS = 16_384;
    public static final int CHARACTERS_IN_A_CELL = 32_767;

    public static final int MACHINES = 100_000;
    public static final int FILE_BYTES = 64_000_000;
    public static final int UNPACKED_BYTES = 400_000_000;

    /** A project holds a schedule for each scenario. */
    public static final int PROJECT_BYTES = 1_000_000_000;

    private Limits() {}

    /** Refuses a count that is past its limit. */
    public static void check(String place, long count, int limit, String things) {
        if (count > limit) {
            throw new Refusal(String.format(
                    Locale.ROOT,
                    "%s has more than %,d %s, which is the most that Shopbench reads. Split it, or remove what is not needed.",
                    place,
                    limit,
                    things));
        }
    }

    public static void checkBytes(String place, long bytes, int limit, String what) {
        check(place, Math.floorDiv(bytes - 1, 1_000_000) + 1, limit / 1_000_000, what);
    }
}
