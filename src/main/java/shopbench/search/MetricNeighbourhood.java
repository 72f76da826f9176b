package shopbench.search;

/** A neighbourhood with a distance between solutions: all that MSXF needs to know of a problem. */
public interface MetricNeighbourhood<S> extends Neighbourhood<S> {
    long distance(S first, S second);

    /** Sets the solution that {@link #distanceChange} measures against. */
    void aimAt(S reference);

    /** How much further from the reference the move would lead. Negative if it leads closer. It may be an estimate. */
    int distanceChange(int move);

    /** What the move takes hold of, for events. */
    Walk.Shift shiftOf(int move);
}
