package shopbench.solvers.nowait;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import shopbench.model.Plan;
import shopbench.search.Parameter;
import shopbench.search.Run;
import shopbench.search.SteppingWalker;
import shopbench.search.Walkers;

/** The neighbourhood and the start that all the no-wait local searches are set up with. */
record LocalSearchSetup(Parameter<Start> start) {
    private static final long PRICES_IN_A_ROUND = 2_000_000;

    private static final Parameter<MoveKind> NEIGHBOURHOOD =
            Parameter.choice("neighbourhood", MoveKind.SHIFT, "Move one job, or let two trade places.");
    private static final Parameter<Integer> LONGEST_SHIFT = Parameter.integer(
                    "longest-shift", 1, 1, 1_000_000, "How many places a job may move at once.")
            .defaultingTo("the number of jobs", problem -> problem.shop().jobCount());

    static LocalSearchSetup from(Start usual) {
        return new LocalSearchSetup(Parameter.choice("start", usual, "The first order, unless one is given."));
    }

    List<Parameter<?>> parametersWith(Parameter<?>... own) {
        return Stream.concat(Stream.of(NEIGHBOURHOOD, start, LONGEST_SHIFT), Arrays.stream(own))
                .toList();
    }

    /** Makes the first order once, and then a neighbourhood that stands on it for whoever asks. */
    Supplier<TourNeighbourhood> neighbourhoods(Run run, Delays delays) {
        int[] first = run.bestPlan()
                .map(Plan::jobOrder)
                .orElseGet(() -> run.get(start).order(delays, run));
        return () -> {
            TourNeighbourhood neighbourhood =
                    new TourNeighbourhood(delays, run.objective(), run.get(NEIGHBOURHOOD), run.get(LONGEST_SHIFT));
            neighbourhood.standOn(first);
            return neighbourhood;
        };
    }

    /** Walks on every thread, with a step that goes through the whole neighbourhood about {@code scans} times. */
    void walk(Run run, Delays delays, int scans, BiFunction<TourNeighbourhood, RandomGenerator, LongPredicate> step) {
        Supplier<TourNeighbourhood> neighbourhoods = neighbourhoods(run, delays);
        Walkers.run(run, PRICES_IN_A_ROUND / delays.jobs() / delays.jobs() / scans, random -> {
            TourNeighbourhood neighbourhood = neighbourhoods.get();
            return new SteppingWalker<>(
                    neighbourhood, order -> Plan.ofJobOrder(run.shop(), order), step.apply(neighbourhood, random));
        });
    }
}
