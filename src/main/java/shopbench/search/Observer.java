package shopbench.search;

import shopbench.model.Plan;

/** Watches a run. It is called on the solver's thread, perhaps very often, so it must return at once. */
public interface Observer {
    Observer NONE = new Observer() {};

    /** A plan better than all before it. */
    default void improved(Plan plan, Improvement improvement) {}

    /** The value of the schedule that the search stands on, which may be worse than the best. */
    default void visited(long value) {}

    /** A stronger lower bound. */
    default void bounded(long lowerBound) {}

    /** What the solver is doing now, in a few words. */
    default void status(String text) {}

    /** Whether {@link #event} is wanted; it is asked once. If not, events are never made. */
    default boolean wantsEvents() {
        return false;
    }

    default void event(Event event) {}
}
