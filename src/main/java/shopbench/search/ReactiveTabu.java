package shopbench.search;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reactive tabu search (Fink and Voß 2003, section 4.3, after Battiti): the list grows when a solution comes back and
 * shrinks when none does, and a search that is trapped escapes by random moves.
 */
public final class ReactiveTabu implements TabuMemory {
    private static final double FACTOR = 1.2;
    private static final int STRIDE = 2;
    /** So many solutions, each visited so many times, mean that the search is trapped. */
    private static final int OFTEN = 3;

    private final StaticTabu list;
    private final Trajectory trajectory;
    // The hashes of the solutions that have been met so often since the last escape.
    private final Set<Long> oftenVisited = new HashSet<>();
    private final int longest;
    private final int calm;
    private final int escapeLength;
    private int length = 1;
    private int movesWithoutRepetition;
    private int escapeMovesLeft;

    /**
     * Begins with a list of length 1.
     *
     * @param longest the paper's upper bound u
     * @param calm moves without a repetition before the list shrinks
     */
    public ReactiveTabu(
            AttributedNeighbourhood<?> neighbourhood, int threshold, int longest, int calm, int escapeLength) {
        list = new StaticTabu(neighbourhood, threshold, length);
        trajectory = new Trajectory(neighbourhood);
        this.longest = longest;
        this.calm = calm;
        this.escapeLength = escapeLength;
    }

    int length() {
        return length;
    }

    @Override
    public boolean forbids(int move) {
        return list.forbids(move);
    }

    @Override
    public List<String> listed() {
        return list.listed();
    }

    @Override
    public boolean isEscaping() {
        return escapeMovesLeft > 0;
    }

    @Override
    public void record(int move) {
        escapeMovesLeft = Math.max(0, escapeMovesLeft - 1);
        list.record(move);
        int visits = trajectory.follow(move);
        if (visits > 1) {
            resize(Math.min(Math.max(length + STRIDE, (int) (length * FACTOR)), longest));
        } else if (++movesWithoutRepetition >= calm) {
            resize(Math.max(Math.min(length - STRIDE, (int) (length / FACTOR)), 1));
        }
        if (visits >= OFTEN && oftenVisited.add(trajectory.hash()) && oftenVisited.size() == OFTEN) {
            oftenVisited.clear();
            escapeMovesLeft = escapeLength;
        }
    }

    private void resize(int attributes) {
        length = attributes;
        movesWithoutRepetition = 0;
        list.setLength(attributes);
    }
}
