package shopbench.search;

import java.util.random.RandomGenerator;

/** Tabu search: make the best admissible move, even if it is for the worse. */
public final class TabuSearch {
    private final Neighbourhood<?> neighbourhood;
    private final TabuMemory memory;
    private final RandomGenerator random;

    public TabuSearch(Neighbourhood<?> neighbourhood, TabuMemory memory, RandomGenerator random) {
        this.neighbourhood = neighbourhood;
        this.memory = memory;
        this.random = random;
    }

    /**
     * Makes one move. Ties are drawn by lot, and so is the move when all are tabu or the memory asks to escape.
     *
     * @param aspiration a tabu move is admissible if it would give less than this
     * @return false if there is no move at all
     */
    public boolean step(long aspiration) {
        int count = neighbourhood.moveCount();
        if (count == 0) {
            return false;
        }
        int chosen = -1;
        long lowest = Long.MAX_VALUE;
        int ties = 0;
        for (int move = memory.isEscaping() ? count : 0; move < count; move++) {
            long price = neighbourhood.price(move);
            if (price > lowest || (price >= aspiration && memory.forbids(move))) {
                continue;
            }
            ties = price < lowest ? 1 : ties + 1;
            lowest = price;
            if (ties == 1 || random.nextInt(ties) == 0) {
                chosen = move;
            }
        }
        if (chosen < 0) {
            chosen = random.nextInt(count);
        }
        memory.record(chosen);
        neighbourhood.make(chosen);
        return true;
    }
}
