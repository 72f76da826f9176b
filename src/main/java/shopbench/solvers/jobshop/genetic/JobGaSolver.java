package shopbench.solvers.jobshop.genetic;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import shopbench.search.Memory;
import shopbench.search.Parameter;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.search.SteadyStateGa;
import shopbench.solvers.jobshop.JobShopSpecs;
import shopbench.solvers.jobshop.OperationOrders;

/**
 * The chapter's conventional GAs: one steady-state GA over different encodings. The chapter gives the operators but no
 * settings, so the defaults here were chosen on ft10 and ft20.
 */
public final class JobGaSolver implements Solver {
    private static final Parameter<SteadyStateGa.Scheme> SCHEME =
            Parameter.choice("scheme", SteadyStateGa.Scheme.FAMILY, "A child replaces a parent, or the worst member.");

    private final SolverSpec spec;
    private final Parameter<Integer> population;
    private final Parameter<Double> mutationRate;
    private final Function<Run, Encoding<?>> encoding;

    private JobGaSolver(
            String id,
            String title,
            String summary,
            int usualPopulation,
            double usualMutationRate,
            List<Parameter<?>> own,
            Function<Run, Encoding<?>> encoding) {
        population = Parameter.integer("population", usualPopulation, 2, 100_000, "How many schedules are kept.");
        mutationRate =
                Parameter.number("mutation-rate", usualMutationRate, 0, 1, "Share of children that are mutated.");
        spec = JobShopSpecs.of(
                id,
                title,
                summary,
                "generation",
                Stream.concat(own.stream(), Stream.of(population, mutationRate, SCHEME))
                        .toList());
        this.encoding = encoding;
    }

    public static Solver binary() {
        Parameter<BinaryEncoding.Crossover> crossover =
                Parameter.choice("crossover", BinaryEncoding.Crossover.TWO_POINT, "How the parents' bits are mixed.");
        Parameter<Integer> elites =
                Parameter.integer("elites", 50, 0, 1_000_000, "A child among so many best is forced.");
        Parameter<Boolean> active =
                Parameter.flag("active", false, "Also make the left shifts, as the chapter suggests.");
        return new JobGaSolver(
                "binary-ga",
                "Binary GA",
                "Breeds a bit for each pair of operations, and repairs the result.",
                500,
                0.5,
                List.of(crossover, elites, active),
                run -> new BinaryEncoding(run, run.get(crossover), run.get(elites), run.get(active)));
    }

    public static Solver sxx() {
        return new JobGaSolver(
                "sxx-ga",
                "Subsequence exchange GA",
                "Exchanges stretches of the machines' orders that hold the same jobs.",
                150,
                0.5,
                List.of(ActiveOrderEncoding.REVERSAL),
                SxxEncoding::new);
    }

    public static Solver gp() {
        Parameter<PermutationCrossover> crossover =
                Parameter.choice("crossover", PermutationCrossover.GOX, "How the parents' sequences are mixed.");
        return new JobGaSolver(
                "gp-ga",
                "Permutation GA",
                "Breeds one sequence that names each job once for each of its steps.",
                150,
                0.5,
                List.of(crossover, ActiveOrderEncoding.REVERSAL),
                run -> new GpEncoding(run, run.get(crossover)));
    }

    public static Solver gt() {
        return new JobGaSolver(
                "gt-ga",
                "Giffler–Thompson GA",
                "Builds an active schedule, with the parents taking turns to decide.",
                150,
                1,
                List.of(ActiveOrderEncoding.REVERSAL),
                GtEncoding::new);
    }

    public static Solver priority() {
        return new JobGaSolver(
                "priority-ga",
                "Priority rule GA",
                "Breeds which of twelve rules decides at each step.",
                500,
                1,
                List.of(),
                PriorityEncoding::new);
    }

    public static Solver shiftingBottleneck() {
        return new JobGaSolver(
                "sb-ga",
                "Shifting bottleneck GA",
                "Breeds the order in which the machines are sequenced.",
                40,
                0.5,
                List.of(),
                MachineOrderEncoding::new);
    }

    @Override
    public SolverSpec spec() {
        return spec;
    }

    @Override
    public void search(Run run) {
        evolve(run, encoding.apply(run));
    }

    private <G> void evolve(Run run, Encoding<G> genes) {
        Memory.checkPopulation(run.get(population), genes.bytesForAMember());
        Optional<int[]> start = OperationOrders.ofBest(run);
        double rate = run.get(mutationRate);
        new SteadyStateGa<G>(run, run.get(SCHEME))
                .evolve(
                        run.get(population),
                        index -> start.filter(given -> index == 0)
                                .map(genes::encode)
                                .orElseGet(genes::random),
                        (p0, p1) -> genes.breed(
                                p0.solution(), p1.solution(), run.random().nextDouble() < rate));
    }
}
