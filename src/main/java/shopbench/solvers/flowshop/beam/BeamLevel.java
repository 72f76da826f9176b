package shopbench.solvers.flowshop.beam;

import java.util.List;
import shopbench.search.Event;

/**
 * One level of a pass. The lists and the other two counts are filled up to the width {@link #WIDEST_TOLD}.
 *
 * @param forks for each node of the level above, in the order in which it listed its kept children
 * @param children by parent and job: all that are kept, and a sample of the rest that begins with the best
 */
public record BeamLevel(int width, int depth, int kept, int dropped, int pruned, List<Fork> forks, List<Child> children)
        implements Event {
    static final int WIDEST_TOLD = 64;

    public enum Fate {
        KEPT,
        /** For lack of room. */
        DROPPED,
        /** Its bound cannot beat the best order. */
        PRUNED
    }

    /** Where a node's children add their job, and for each side how many would survive the bound, with their bounds' sum. */
    public record Fork(boolean atFront, int frontChildren, int backChildren, int frontBounds, int backBounds) {}

    /**
     * A partial order: its parent's, and one more job.
     *
     * @param parent an index into the forks
     * @param job from 1
     * @param idle the guide's idle term; like the guide, it is 0 for a child that is pruned
     */
    public record Child(int parent, int job, long bound, float idle, float guide, Fate fate) {}
}
