package shopbench.search;

/** Strict tabu search (Fink and Voß 2003, section 4.3): a move is tabu if it leads to a solution already visited. */
public final class StrictTabu implements TabuMemory {
    private final Trajectory trajectory;

    public StrictTabu(AttributedNeighbourhood<?> neighbourhood) {
        trajectory = new Trajectory(neighbourhood);
    }

    @Override
    public boolean forbids(int move) {
        return trajectory.wouldRevisit(move);
    }

    @Override
    public void record(int move) {
        trajectory.follow(move);
    }
}
