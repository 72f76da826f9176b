package shopbench.search;

import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** Steepest descent, plain and iterated (Fink and Voß 2003, section 4). */
public final class Descent {
    private final Neighbourhood<?> neighbourhood;
    private boolean atLocalOptimum;

    public Descent(Neighbourhood<?> neighbourhood) {
        this.neighbourhood = neighbourhood;
    }

    /** Makes the best move if it improves, and says whether it did. */
    public boolean step() {
        int move = neighbourhood.cheapestMove();
        atLocalOptimum = move < 0 || neighbourhood.price(move) >= neighbourhood.value();
        if (!atLocalOptimum) {
            neighbourhood.make(move);
        }
        return !atLocalOptimum;
    }

    /** Descends to a local optimum, after some random moves if it stood on one. False if there is no move at all. */
    public boolean iterate(int randomMoves, RandomGenerator random, BooleanSupplier interrupted) {
        if (neighbourhood.moveCount() == 0) {
            return false;
        }
        for (int made = 0; atLocalOptimum && made < randomMoves && !interrupted.getAsBoolean(); made++) {
            neighbourhood.make(random.nextInt(neighbourhood.moveCount()));
        }
        boolean descending = true;
        while (descending && !interrupted.getAsBoolean()) {
            descending = step();
        }
        return true;
    }
}
