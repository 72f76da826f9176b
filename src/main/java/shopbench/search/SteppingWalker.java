package shopbench.search;

import java.util.function.Function;
import java.util.function.LongPredicate;
import shopbench.model.Plan;

/** A walker on one neighbourhood. It keeps the best solution that any step has stood on. */
public final class SteppingWalker<S> implements Walker {
    private final Neighbourhood<S> neighbourhood;
    private final Function<S, Plan> toPlan;
    private final LongPredicate step;
    private Scored<S> best;

    /** The step is told the best value so far, and returns false if there is no move left. */
    public SteppingWalker(Neighbourhood<S> neighbourhood, Function<S, Plan> toPlan, LongPredicate step) {
        this.neighbourhood = neighbourhood;
        this.toPlan = toPlan;
        this.step = step;
        best = neighbourhood.scored();
    }

    @Override
    public boolean step() {
        boolean moved = step.test(best.value());
        if (neighbourhood.value() < best.value()) {
            best = neighbourhood.scored();
        }
        return moved;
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
