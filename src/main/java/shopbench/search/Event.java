package shopbench.search;

import java.util.Locale;

/** One step of a method, for traces. Each kind is a record whose components are the step's facts. */
public interface Event {
    /** The record's name in lower case, with hyphens. */
    default String type() {
        return getClass().getSimpleName().replaceAll("(?<=.)([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }
}
