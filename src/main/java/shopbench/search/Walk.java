package shopbench.search;

import java.util.List;

/** The events of one walk of {@link Msxf}. Orders are jobs from 1, as {@link shopbench.model.Plan#jobNumbers} gives them. */
public final class Walk {
    /** Which neighbours a walk tries first: MSXF, MSMF, or the unguided search. */
    public enum Bias {
        TOWARDS,
        AWAY,
        NONE
    }

    /** A solution on the way, with its distances from the two parents. */
    public record Point(List<Integer> order, long value, long fromFirst, long fromSecond) {}

    /** A move, how it changes the distance to the second parent, and its chance of being drawn first. */
    public record Neighbour(String move, int distanceChange, double chance) {}

    /** The operation that a move takes, and its critical block. Operations count from 1, job after job. */
    public record Shift(int operation, List<Integer> block) {}

    /**
     * A Metropolis test.
     *
     * @param rank the neighbour's when the step began, from 1
     */
    public record Test(
            String move, int rank, long value, double chance, boolean passed, int distanceChange, Shift shift) {}

    public record WalkBegin(Bias bias, Point first, Point second) implements Event {}

    /**
     * One step.
     *
     * @param ranked the first of all the {@code neighbours}
     * @param tests the first few of all that were {@code tried}, and the one that passed
     * @param blocks the critical blocks that offer a move, as in a {@link Shift}
     */
    public record MsxfStep(
            int step,
            int neighbours,
            List<Neighbour> ranked,
            int tried,
            List<Test> tests,
            Point reached,
            List<List<Integer>> blocks)
            implements Event {
        /** Whether so many tests failed that the move was drawn at once, by its chance of passing. */
        public boolean skipsAhead() {
            return tried > Msxf.PATIENCE * neighbours;
        }
    }

    public record WalkEnd(Point child) implements Event {}

    private Walk() {}
}
