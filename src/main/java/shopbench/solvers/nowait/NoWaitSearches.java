package shopbench.solvers.nowait;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import shopbench.model.Plan;
import shopbench.search.Annealing;
import shopbench.search.Descent;
import shopbench.search.Narrator;
import shopbench.search.Parameter;
import shopbench.search.ReactiveTabu;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.StaticTabu;
import shopbench.search.StrictTabu;
import shopbench.search.TabuMemory;
import shopbench.search.TabuSearch;

/** The solvers of section 4. Their defaults are the settings that the paper compares in its Figures 5 to 7. */
public final class NoWaitSearches {
    private static final LocalSearchSetup SETUP = LocalSearchSetup.from(Start.CHEAPEST_INSERTION);

    private static final Parameter<Double> PERTURBATION =
            Parameter.number("perturbation", 0.2, 0.001, 10, "Random moves between descents, per job.");
    private static final Parameter<Integer> THRESHOLD =
            Parameter.integer("threshold", 2, 1, 4, "Listed edges that make a move tabu.");
    private static final Parameter<Double> LIST_LENGTH =
            Parameter.number("list-length", 3, 0.01, 1000, "In edges, times the root of the number of jobs.");
    private static final Parameter<Integer> CALM = Parameter.integer(
                    "calm", 10, 1, 1_000_000, "Moves with no repetition before the list shrinks.")
            .defaultingTo(
                    "10, and 4 more for each job beyond 50",
                    problem -> 10 + 4 * Math.max(0, problem.shop().jobCount() - 50));
    private static final Parameter<Double> ESCAPE =
            Parameter.number("escape", 0.2, 0, 10, "Random moves when trapped, per job.");

    private NoWaitSearches() {}

    public static Solver descent() {
        return NoWaitSolver.of(
                "descent",
                "Steepest descent",
                "Makes the best move until none improves.",
                "move",
                SETUP.parametersWith(),
                (run, delays) -> {
                    TourNeighbourhood neighbourhood =
                            SETUP.neighbourhoods(run, delays).get();
                    Descent descent = new Descent(neighbourhood);
                    Supplier<Plan> plan = () -> Plan.ofJobOrder(run.shop(), neighbourhood.solution());
                    run.offer(neighbourhood.value(), plan);
                    while (!run.isOver() && descent.step()) {
                        run.countIterations(1);
                        run.offer(neighbourhood.value(), plan);
                    }
                });
    }

    public static Solver iteratedDescent() {
        return NoWaitSolver.of(
                "iterated-descent",
                "Iterated descent",
                "Descends to a local optimum, shakes the order, and descends again.",
                "descent",
                SETUP.parametersWith(PERTURBATION),
                (run, delays) -> {
                    int randomMoves = (int) Math.max(1, Math.round(run.get(PERTURBATION) * delays.jobs()));
                    // A descent takes about as many steps as there were random moves.
                    SETUP.walk(run, delays, randomMoves + 1, (neighbourhood, random) -> {
                        Descent descent = new Descent(neighbourhood);
                        return best -> descent.iterate(randomMoves, random, run::isInterrupted);
                    });
                });
    }

    public static Solver annealing() {
        LocalSearchSetup setup = LocalSearchSetup.from(Start.IDENTITY);
        Annealing.Parameters parameters = Annealing.Parameters.withSizeFactor(16);
        return NoWaitSolver.of(
                "annealing",
                "Simulated annealing",
                "Makes random moves, and accepts fewer for the worse as it cools.",
                "temperature",
                parameters.after(setup.parametersWith()),
                (run, delays) -> new Annealing<>(
                                run,
                                parameters,
                                setup.neighbourhoods(run, delays).get(),
                                order -> Plan.ofJobOrder(run.shop(), order))
                        .anneal());
    }

    public static Solver strictTabu() {
        return tabu(
                "strict-tabu",
                "Strict tabu search",
                "Makes the best move that leads to an order not yet visited.",
                SETUP.parametersWith(),
                (run, neighbourhood) -> new StrictTabu(neighbourhood));
    }

    public static Solver staticTabu() {
        return tabu(
                "static-tabu",
                "Static tabu search",
                "Makes the best move that does not undo too much of the last moves.",
                SETUP.parametersWith(THRESHOLD, LIST_LENGTH),
                (run, neighbourhood) -> new StaticTabu(neighbourhood, run.get(THRESHOLD), (int)
                        Math.round(run.get(LIST_LENGTH) * Math.sqrt(run.shop().jobCount()))));
    }

    public static Solver reactiveTabu() {
        return tabu(
                "reactive-tabu",
                "Reactive tabu search",
                "Lengthens its tabu list when orders come back, and escapes when trapped.",
                SETUP.parametersWith(THRESHOLD, CALM, ESCAPE),
                (run, neighbourhood) -> {
                    int jobs = run.shop().jobCount();
                    return new ReactiveTabu(neighbourhood, run.get(THRESHOLD), jobs, run.get(CALM), (int)
                            Math.round(run.get(ESCAPE) * jobs));
                });
    }

    private static Solver tabu(
            String id,
            String title,
            String summary,
            List<Parameter<?>> parameters,
            BiFunction<Run, TourNeighbourhood, TabuMemory> memory) {
        return NoWaitSolver.of(
                id,
                title,
                summary,
                "move",
                parameters,
                (run, delays) -> SETUP.walk(
                        run,
                        delays,
                        2,
                        (neighbourhood, random) -> new TabuSearch(
                                                neighbourhood, memory.apply(run, neighbourhood), random)
                                        .toldBy(new Narrator(
                                                run, () -> Plan.ofJobOrder(run.shop(), neighbourhood.solution())))
                                ::step));
    }
}
