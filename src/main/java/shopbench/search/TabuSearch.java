package shopbench.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import shopbench.model.Permutations;

/** Tabu search: make the best admissible move, even if it is for the worse. */
public final class TabuSearch {
    private static final int MOVES_TOLD = 12;

    /**
     * One move, with the cheapest of those on offer.
     *
     * @param aspiration a tabu move is admissible below this value
     * @param order the jobs from 1, before the move
     */
    public record TabuMove(
            List<Integer> order,
            long value,
            long aspiration,
            List<String> list,
            int moves,
            List<Offer> cheapest,
            Offer chosen)
            implements Event {}

    public record Offer(String move, long value, boolean tabu) {}

    private final Neighbourhood<?> neighbourhood;
    private Optional<Narrator> narrator = Optional.empty();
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
        if (narrator.isPresent()) {
            tell(narrator.get(), chosen, aspiration);
        }
        memory.record(chosen);
        neighbourhood.make(chosen);
        return true;
    }

    /** Makes each move an event, if the run is heard. */
    public TabuSearch toldBy(Narrator teller) {
        narrator = teller.ifHeard();
        return this;
    }

    private void tell(Narrator teller, int chosen, long aspiration) {
        IntFunction<Offer> offer =
                move -> new Offer(neighbourhood.describe(move), neighbourhood.price(move), memory.forbids(move));
        List<Offer> cheapest = Arrays.stream(Permutations.sortedBy(neighbourhood.moveCount(), neighbourhood::price))
                .limit(MOVES_TOLD)
                .mapToObj(offer)
                .toList();
        teller.run()
                .emit(() -> new TabuMove(
                        teller.order(),
                        neighbourhood.value(),
                        aspiration,
                        memory.listed(),
                        neighbourhood.moveCount(),
                        cheapest,
                        offer.apply(chosen)));
    }
}
