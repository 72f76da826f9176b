package shopbench.search;

/**
 * A solution that is being changed, with its moves numbered from 0. Pricing a move is apart from making it. The numbers
 * hold until the next {@link #make} or {@link #standOn}.
 *
 * @param <S> a solution; once handed in or out, it is never changed
 */
public interface Neighbourhood<S> {
    void standOn(S solution);

    /** A copy of the current solution. */
    S solution();

    long value();

    int moveCount();

    /** The value that the move would give. It is exact unless the neighbourhood says otherwise. */
    long price(int move);

    void make(int move);

    /** The first of the cheapest moves, or -1 if there is none. A neighbourhood may do this in a faster loop. */
    default int cheapestMove() {
        int cheapest = -1;
        long lowest = Long.MAX_VALUE;
        for (int move = 0, count = moveCount(); move < count; move++) {
            long price = price(move);
            if (price < lowest) {
                lowest = price;
                cheapest = move;
            }
        }
        return cheapest;
    }

    /** The move in a few words, for events. */
    default String describe(int move) {
        return "move " + (move + 1);
    }

    default Scored<S> scored() {
        return new Scored<>(solution(), value());
    }
}
