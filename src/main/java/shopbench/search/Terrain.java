package shopbench.search;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import shopbench.model.Plan;

/** A shop as MSXF sees it: a neighbourhood with a distance, and the way between its solutions and plans. */
public record Terrain<S>(
        MetricNeighbourhood<S> neighbourhood,
        Function<Plan, S> fromPlan,
        Function<S, Plan> toPlan,
        Msxf.Mutant mutant) {
    /** Stands on the plan, or on what the neighbourhood makes of it. */
    Scored<S> enter(Plan plan) {
        neighbourhood.standOn(fromPlan.apply(plan));
        return neighbourhood.scored();
    }

    /** The best solution met in so many Metropolis tests of random neighbours, passed or not, at a fixed temperature. */
    public S bestOfTests(Run run, Plan start, double temperature, int tests) {
        Scored<S> best = enter(start);
        Map<Integer, Long> prices = new HashMap<>();
        for (int test = 0; test < tests && neighbourhood.moveCount() > 0 && !run.isInterrupted(); test++) {
            int move = run.random().nextInt(neighbourhood.moveCount());
            if (Metropolis.accepts(
                    prices.computeIfAbsent(move, neighbourhood::price) - neighbourhood.value(),
                    temperature,
                    run.random())) {
                neighbourhood.make(move);
                prices.clear();
                best = neighbourhood.value() < best.value() ? neighbourhood.scored() : best;
            }
        }
        return best.solution();
    }

    public Msxf<S> walks(Run run, double temperature, int steps, Msxf.Ranking ranking) {
        return new Msxf<>(neighbourhood, new Msxf.Settings(temperature, steps, ranking, mutant), run, toPlan);
    }
}
