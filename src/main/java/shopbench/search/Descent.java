package shopbench.search;

import java.util.function.BooleanSupplier;

/** Steepest descent: make the best move until none improves. */
public final class Descent {
    private Descent() {}

    public static void toLocalOptimum(Neighbourhood<?> neighbourhood, BooleanSupplier interrupted) {
        while (!interrupted.getAsBoolean()) {
            int move = neighbourhood.cheapestMove();
            if (move < 0 || neighbourhood.price(move) >= neighbourhood.value()) {
                return;
            }
            neighbourhood.make(move);
        }
    }
}
