package shopbench.search;

import java.util.List;
import java.util.Map;
import shopbench.model.Schedule;

/**
 * The outcome of a run. The schedule has passed the checker, and {@code value} is its objective in ticks.
 *
 * @param parameters every parameter's value, defaults included
 * @param seconds the search alone, without reading or checking
 */
public record Result(
        Schedule schedule,
        long value,
        long lowerBound,
        Ending ending,
        Map<String, String> parameters,
        double seconds,
        long iterations,
        List<Improvement> improvements) {

    /** True only when proved. A best-known value from the literature is never used for this. */
    public boolean optimal() {
        return value <= lowerBound;
    }
}
