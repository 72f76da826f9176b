package shopbench.search;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import shopbench.model.Keyword;
import shopbench.model.Plan;

/**
 * Simulated annealing with Johnson's schedule and two kinds of reheating (Fink and Voß 2003, sections 4.2 and 6). An
 * iteration is one temperature.
 */
public final class Annealing<S> {
    /** Where the temperature goes when the search is frozen. */
    public enum Reheat implements Keyword {
        /** Half the temperature at which this cooling began. */
        HALF,
        /** Midway between that and the temperature at which the best was found. */
        AVERAGE
    }

    /** The settings. Neighbourhoods differ so much in size that each shop has its own length of a temperature. */
    public record Parameters(Parameter<Integer> sizeFactor) {
        private static final Parameter<Double> COOLING =
                Parameter.number("cooling", 0.95, 0.01, 0.9999, "Each temperature as a share of the last.");
        private static final Parameter<Double> INITIAL =
                Parameter.number("initial-acceptance", 0.4, 0.01, 0.99, "Share of moves accepted at first.");
        private static final Parameter<Double> FROZEN =
                Parameter.number("frozen-acceptance", 0.02, 0.0001, 0.5, "Below this share five times, it is frozen.");
        private static final Parameter<Integer> REHEATINGS =
                Parameter.integer("reheatings", 0, 0, 1_000_000, "How often a frozen search is warmed again.");
        private static final Parameter<Reheat> REHEAT =
                Parameter.choice("reheat", Reheat.AVERAGE, "To half the start, or halfway to the best's.");

        public static Parameters withSizeFactor(int usual) {
            return new Parameters(
                    Parameter.integer("size-factor", usual, 1, 1_000_000, "Tries at a temperature, per neighbour."));
        }

        public List<Parameter<?>> after(List<Parameter<?>> own) {
            return Stream.concat(own.stream(), Stream.of(COOLING, sizeFactor, INITIAL, FROZEN, REHEATINGS, REHEAT))
                    .toList();
        }
    }

    private static final int COLD_STAGES_TO_FREEZE = 5;
    private static final int TRIAL_RUNS = 12;
    private static final int LEAST_TRIES_IN_A_TRIAL = 400;

    record Temperature(double temperature, double accepted, long value) implements Event {}

    private final Run run;
    private final Parameters parameters;
    private final Neighbourhood<S> neighbourhood;
    private final Function<S, Plan> toPlan;
    private long bestValue = Long.MAX_VALUE;
    private double temperatureAtBest;

    /** Begins where the neighbourhood stands. */
    public Annealing(Run run, Parameters parameters, Neighbourhood<S> neighbourhood, Function<S, Plan> toPlan) {
        this.run = run;
        this.parameters = parameters;
        this.neighbourhood = neighbourhood;
        this.toPlan = toPlan;
    }

    public void anneal() {
        offer();
        double start = initialTemperature();
        bestValue = neighbourhood.value();
        temperatureAtBest = start;
        for (int left = run.get(Parameters.REHEATINGS); left >= 0 && !run.isOver(); left--) {
            coolUntilFrozen(start);
            start = run.get(Parameters.REHEAT) == Reheat.HALF ? start / 2 : (start + temperatureAtBest) / 2;
        }
    }

    /** Short trial runs bisect, on a logarithmic scale, to the temperature that accepts the wanted share of moves. */
    private double initialTemperature() {
        double low = 0.01;
        double high = Math.max(1, neighbourhood.value());
        for (int trial = 0; trial < TRIAL_RUNS; trial++) {
            double middle = Math.sqrt(low * high);
            long tries = Math.max(LEAST_TRIES_IN_A_TRIAL, neighbourhood.moveCount());
            // A poor start takes many steps downhill at any temperature, and would pass for hot until it has settled.
            hold(middle, tries);
            if (hold(middle, tries) < run.get(Parameters.INITIAL)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.sqrt(low * high);
    }

    private void coolUntilFrozen(double start) {
        int coldStages = 0;
        for (double now = start;
                coldStages < COLD_STAGES_TO_FREEZE && !run.isOver();
                now *= run.get(Parameters.COOLING)) {
            double temperature = now;
            long bestBefore = bestValue;
            run.status(String.format(Locale.ROOT, "temperature %.1f", temperature));
            double accepted = hold(temperature, (long) run.get(parameters.sizeFactor()) * neighbourhood.moveCount());
            coldStages = bestValue < bestBefore ? 0 : coldStages + (accepted < run.get(Parameters.FROZEN) ? 1 : 0);
            run.countIterations(1);
            run.emit(() -> new Temperature(temperature, accepted, neighbourhood.value()));
        }
    }

    /** Returns the share of tries that changed the value. Moves along a plateau would keep a search from ever freezing. */
    private double hold(double temperature, long tries) {
        long changes = 0;
        for (long tried = 0; tried < tries && neighbourhood.moveCount() > 0; tried++) {
            if (tried % 16 == 0) {
                run.visit(neighbourhood.value());
                run.checkpoint();
            }
            int move = run.random().nextInt(neighbourhood.moveCount());
            long worsening = neighbourhood.price(move) - neighbourhood.value();
            if (Metropolis.accepts(worsening, temperature, run.random())) {
                neighbourhood.make(move);
                changes += worsening == 0 ? 0 : 1;
                if (neighbourhood.value() < bestValue) {
                    bestValue = neighbourhood.value();
                    temperatureAtBest = temperature;
                    offer();
                }
            }
        }
        return (double) changes / (double) Math.max(1, tries);
    }

    private void offer() {
        run.offer(neighbourhood.value(), () -> toPlan.apply(neighbourhood.solution()));
    }
}
