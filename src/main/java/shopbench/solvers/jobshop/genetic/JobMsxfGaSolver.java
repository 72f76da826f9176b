package shopbench.solvers.jobshop.genetic;

import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import shopbench.model.Shop;
import shopbench.search.Memory;
import shopbench.search.MetricNeighbourhood;
import shopbench.search.Msxf;
import shopbench.search.MsxfParameters;
import shopbench.search.Parameter;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.search.SteadyStateGa;
import shopbench.search.Terrain;
import shopbench.solvers.jobshop.JobShopSpecs;
import shopbench.solvers.jobshop.OperationOrders;
import shopbench.solvers.jobshop.active.ActiveCbNeighbourhood;
import shopbench.solvers.jobshop.active.DirectedOrder;

/** MSXF-GA for the job shop (Algorithm 7.7.4), over left and right active schedules. */
public final class JobMsxfGaSolver implements Solver {
    private static final MsxfParameters PARAMETERS = MsxfParameters.withDefaults(10, 10);
    private static final Parameter<Double> REVERSAL_RATE =
            Parameter.number("reversal-rate", 0.1, 0, 1, "Share of walks that first turn the schedule round.");

    private static final Parameter<Msxf.Ranking> RANKING = Parameter.choice(
            "ranking", Msxf.Ranking.DISTANCE, "Rank neighbours by their distance, or only by the sign of its change.");
    private static final SolverSpec SPEC = JobShopSpecs.of(
            "msxf-ga",
            "MSXF genetic search",
            "Breeds schedules by walking from one parent towards the other.",
            "generation",
            Stream.concat(PARAMETERS.asList().stream(), Stream.of(REVERSAL_RATE, RANKING))
                    .toList());

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    /** The active CB neighbourhood with the DG distance. */
    public static Terrain<?> terrain(Run run) {
        return directedTerrain(run);
    }

    private static Terrain<DirectedOrder> directedTerrain(Run run) {
        ActiveCbNeighbourhood neighbourhood = new ActiveCbNeighbourhood(run);
        return new Terrain<>(
                neighbourhood, neighbourhood::solutionOf, order -> order.toPlan(run.shop()), Msxf.Mutant.BEST);
    }

    @Override
    public void search(Run run) {
        Shop shop = run.shop();
        Memory.checkPopulation(run.get(PARAMETERS.population()), (long) Integer.BYTES * shop.operationCount());
        Terrain<DirectedOrder> terrain = directedTerrain(run);
        MetricNeighbourhood<DirectedOrder> neighbourhood = terrain.neighbourhood();
        Msxf<DirectedOrder> msxf = PARAMETERS.msxf(run, terrain, run.get(RANKING));
        int presearch = run.get(PARAMETERS.presearch());
        Function<DirectedOrder, Scored<DirectedOrder>> activated = order -> {
            neighbourhood.standOn(order);
            run.offer(neighbourhood.value(), () -> neighbourhood.solution().toPlan(shop));
            return neighbourhood.scored();
        };
        Optional<int[]> start = OperationOrders.ofBest(run);
        IntFunction<Scored<DirectedOrder>> founder = index -> {
            DirectedOrder left = new DirectedOrder(
                    start.filter(given -> index == 0).orElseGet(() -> OperationOrders.random(shop, run.random())),
                    false);
            Scored<DirectedOrder> active = activated.apply(index % 2 == 0 ? left : left.turned());
            return presearch == 0 ? msxf.search(active) : msxf.localOptimumFrom(active, presearch);
        };
        BinaryOperator<Scored<DirectedOrder>> breed = (p0, p1) -> msxf.breed(
                run.random().nextDouble() < run.get(REVERSAL_RATE)
                        ? activated.apply(p0.solution().turned())
                        : p0,
                p1,
                run.get(PARAMETERS.crossoverRate()),
                run.get(PARAMETERS.minDistance()));
        new SteadyStateGa<DirectedOrder>(run, SteadyStateGa.Scheme.RANKED)
                .evolve(run.get(PARAMETERS.population()), founder, breed);
    }
}
