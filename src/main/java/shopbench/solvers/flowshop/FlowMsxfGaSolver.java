package shopbench.solvers.flowshop;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.ShopKind;
import shopbench.search.Memory;
import shopbench.search.MetricNeighbourhood;
import shopbench.search.Msxf;
import shopbench.search.MsxfParameters;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.search.SteadyStateGa;
import shopbench.search.Terrain;

/** MSXF-GA for the permutation flow shop (Yamada and Reeves 1997, Algorithm 5.1), with the paper's parameters. */
public final class FlowMsxfGaSolver implements Solver {
    private static final MsxfParameters PARAMETERS = MsxfParameters.withDefaults(15, 3);

    private static final SolverSpec SPEC = new SolverSpec(
            "msxf-ga",
            "MSXF genetic search",
            "Breeds schedules by walking from one parent towards the other.",
            "Yamada and Reeves 1997",
            "generation",
            Set.of(ShopKind.PERMUTATION),
            Set.of(Objective.MAKESPAN),
            Set.of(),
            PARAMETERS.asList());

    private static final WarmUp<ShiftKernel> KERNEL =
            new WarmUp<>(ShiftKernel.class, new ScalarShiftKernel(), (kernel, toy) -> {
                RepresentativeNeighbourhood neighbourhood = new RepresentativeNeighbourhood(toy, () -> kernel);
                SplittableRandom random = new SplittableRandom(1);
                return () -> {
                    neighbourhood.standOn(Permutations.random(toy.jobs(), random));
                    neighbourhood.cheapestMove();
                };
            });

    /** For a program that has time before its first search. Returns at once. */
    public static void beginWarmUp() {
        KERNEL.begin();
    }

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    /** The representative neighbourhood with the precedence distance. */
    public static Terrain<int[]> terrain(Run run) {
        return new Terrain<>(
                new RepresentativeNeighbourhood(new FlowTimes(run.shop()), KERNEL),
                Plan::jobOrder,
                order -> Plan.ofJobOrder(run.shop(), order),
                Msxf.Mutant.BEST_OR_MOST_DISTANT);
    }

    @Override
    public void search(Run run) {
        Memory.checkPopulation(
                run.get(PARAMETERS.population()),
                (long) Integer.BYTES * run.shop().jobCount());
        Terrain<int[]> terrain = terrain(run);
        MetricNeighbourhood<int[]> neighbourhood = terrain.neighbourhood();
        Function<int[], Plan> toPlan = terrain.toPlan();
        Msxf<int[]> msxf = PARAMETERS.msxf(run, terrain, Msxf.Ranking.DISTANCE);
        int presearch = run.get(PARAMETERS.presearch());
        IntFunction<Scored<int[]>> founder = index -> {
            neighbourhood.standOn(run.bestPlan()
                    .filter(start -> index == 0)
                    .map(Plan::jobOrder)
                    .orElseGet(() -> Permutations.random(run.shop().jobCount(), run.random())));
            run.offer(neighbourhood.value(), () -> toPlan.apply(neighbourhood.solution()));
            return presearch == 0 ? neighbourhood.scored() : msxf.localOptimumFrom(neighbourhood.scored(), presearch);
        };
        new SteadyStateGa<int[]>(run, SteadyStateGa.Scheme.RANKED)
                .evolve(
                        run.get(PARAMETERS.population()),
                        founder,
                        (p0, p1) -> msxf.breed(
                                p0, p1, run.get(PARAMETERS.crossoverRate()), run.get(PARAMETERS.minDistance())));
    }
}
