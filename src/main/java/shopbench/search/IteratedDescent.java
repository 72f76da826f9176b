package shopbench.search;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import shopbench.model.Plan;

/** Iterated steepest descent (Fink and Voß 2003, section 4): descend, make some random moves, and descend again. */
public final class IteratedDescent<S> implements Walker {
    private final Neighbourhood<S> neighbourhood;
    private final Function<S, Plan> toPlan;
    private final int randomMoves;
    private final RandomGenerator random;
    private final BooleanSupplier interrupted;
    private Scored<S> best;
    private boolean atLocalOptimum;

    /** Begins where the neighbourhood stands. */
    public IteratedDescent(
            Neighbourhood<S> neighbourhood,
            Function<S, Plan> toPlan,
            int randomMoves,
            RandomGenerator random,
            BooleanSupplier interrupted) {
        this.neighbourhood = neighbourhood;
        this.toPlan = toPlan;
        this.randomMoves = randomMoves;
        this.random = random;
        this.interrupted = interrupted;
        best = neighbourhood.scored();
    }

    @Override
    public boolean step() {
        if (neighbourhood.moveCount() == 0) {
            return false;
        }
        if (atLocalOptimum) {
            for (int made = 0; made < randomMoves && !interrupted.getAsBoolean(); made++) {
                neighbourhood.make(random.nextInt(neighbourhood.moveCount()));
            }
        }
        Descent.toLocalOptimum(neighbourhood, interrupted);
        atLocalOptimum = true;
        if (neighbourhood.value() < best.value()) {
            best = neighbourhood.scored();
        }
        return true;
    }

    @Override
    public long currentValue() {
        return neighbourhood.value();
    }

    @Override
    public long bestValue() {
        return best.value();
    }

    @Override
    public Plan bestPlan() {
        return toPlan.apply(best.solution());
    }
}
