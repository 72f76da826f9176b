package shopbench.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * TSA (Dodu and Ancău 2020, section 3.1): a strict tabu search on a sample of the moves. A candidate that keeps the
 * value, or worsens it by more than the <i>adaptive distance</i>, goes to a buffer that serves only when nothing else does.
 */
public final class AdaptiveTabuSearch {
    private static final int NONE = -1;

    /**
     * One move, with all the candidates drawn.
     *
     * @param order the jobs from 1, before the move
     * @param chosen an index into the candidates
     */
    public record TsaMove(
            List<Integer> order, long value, long best, long distance, List<Candidate> candidates, int chosen)
            implements Event {}

    /** A neighbour if it is {@code near}, and else in the buffer. */
    public record Candidate(String move, long value, boolean near) {}

    private final AttributedNeighbourhood<?> neighbourhood;
    private Optional<Narrator> narrator = Optional.empty();
    private final TabuMemory tabuList;
    private final int sampleSize;
    private final boolean adaptive;
    private final RandomGenerator random;
    private long adaptiveDistance;

    /** Without {@code adaptive} it is the paper's plain TS: no conditions 4 and 5, and no buffer. */
    public AdaptiveTabuSearch(
            AttributedNeighbourhood<?> neighbourhood, int sampleSize, boolean adaptive, RandomGenerator random) {
        this.neighbourhood = neighbourhood;
        this.sampleSize = sampleSize;
        this.adaptive = adaptive;
        this.random = random;
        tabuList = new StrictTabu(neighbourhood);
    }

    /** Makes each move an event, if the run is heard. */
    public AdaptiveTabuSearch toldBy(Narrator teller) {
        narrator = teller.ifHeard();
        return this;
    }

    long adaptiveDistance() {
        return adaptiveDistance;
    }

    /** Makes one move. False if no candidate could be drawn that is not tabu. */
    public boolean step(long bestValue) {
        long current = neighbourhood.value();
        Best neighbours = new Best();
        Best buffer = new Best();
        Map<Integer, Candidate> told = new LinkedHashMap<>();
        for (int drawn = 0; drawn < sampleSize; drawn++) {
            int move = drawAdmissible();
            if (move != NONE) {
                long value = neighbourhood.price(move);
                boolean near = !adaptive || (value != current && value <= current + adaptiveDistance);
                (near ? neighbours : buffer).offer(move, value);
                if (narrator.isPresent()) {
                    told.put(move, new Candidate(neighbourhood.describe(move), value, near));
                }
            }
        }
        int chosen = neighbours.move != NONE ? neighbours.move : buffer.move;
        if (chosen == NONE) {
            return false;
        }
        narrator.ifPresent(teller -> teller.run()
                .emit(() -> new TsaMove(
                        teller.order(),
                        current,
                        bestValue,
                        adaptiveDistance,
                        List.copyOf(told.values()),
                        List.copyOf(told.keySet()).indexOf(chosen))));
        adaptiveDistance += neighbours.move == NONE ? 1 : 0;
        tabuList.record(chosen);
        neighbourhood.make(chosen);
        if (neighbourhood.value() < bestValue) {
            adaptiveDistance = 0;
        }
        return true;
    }

    private int drawAdmissible() {
        for (int tries = 0; tries < sampleSize && neighbourhood.moveCount() > 0; tries++) {
            int move = random.nextInt(neighbourhood.moveCount());
            if (!tabuList.forbids(move)) {
                return move;
            }
        }
        return NONE;
    }

    private static final class Best {
        private int move = NONE;
        private long value = Long.MAX_VALUE;

        void offer(int candidate, long candidateValue) {
            if (candidateValue < value) {
                move = candidate;
                value = candidateValue;
            }
        }
    }
}
