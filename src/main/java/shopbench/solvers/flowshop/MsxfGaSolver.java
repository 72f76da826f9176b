package shopbench.solvers.flowshop;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.ShopKind;
import shopbench.search.Msxf;
import shopbench.search.Parameter;
import shopbench.search.Run;
import shopbench.search.Scored;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.search.SteadyStateGa;

/** MSXF-GA for the permutation flow shop (Yamada and Reeves 1997, Algorithm 5.1), with the paper's parameters. */
public final class MsxfGaSolver implements Solver {
    private static final Parameter<Integer> POPULATION =
            Parameter.integer("population", 15, 2, 1000, "How many schedules are kept.");
    private static final Parameter<Double> TEMPERATURE =
            Parameter.number("temperature", 3, 0.001, 1e9, "A step this much worse is taken one time in e.");
    private static final Parameter<Integer> STEPS =
            Parameter.integer("steps", 1000, 1, 1_000_000, "Moves in the walk that makes a child.");
    private static final Parameter<Double> CROSSOVER_RATE =
            Parameter.number("crossover-rate", 0.5, 0, 1, "Share of walks led by a second parent.");
    private static final Parameter<Integer> MIN_DISTANCE = Parameter.integer(
                    "min-distance", 0, 0, 1_000_000, "Parents closer than this mutate instead.")
            .defaultingTo("half the number of jobs", problem -> problem.shop().jobCount() / 2);

    private static final SolverSpec SPEC = new SolverSpec(
            "msxf-ga",
            "MSXF genetic search",
            "Breeds schedules by walking from one parent towards the other.",
            "Yamada and Reeves 1997",
            "generation",
            Set.of(ShopKind.PERMUTATION),
            Set.of(Objective.MAKESPAN),
            Set.of(),
            List.of(POPULATION, TEMPERATURE, STEPS, CROSSOVER_RATE, MIN_DISTANCE));

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    @Override
    public void search(Run run) {
        RepresentativeNeighbourhood neighbourhood = new RepresentativeNeighbourhood(new FlowTimes(run.shop()));
        Function<int[], Plan> toPlan = order -> Plan.ofJobOrder(run.shop(), order);
        Msxf<int[]> msxf = new Msxf<>(neighbourhood, run.get(TEMPERATURE), run.get(STEPS), run, toPlan);
        double crossoverRate = run.get(CROSSOVER_RATE);
        int minDistance = run.get(MIN_DISTANCE);

        List<Scored<int[]>> population = new ArrayList<>();
        int[] order = run.bestPlan().map(Plan::jobOrder).orElseGet(() -> randomOrder(run));
        for (int size = run.get(POPULATION); population.size() < size && !run.isOver(); order = randomOrder(run)) {
            neighbourhood.standOn(order);
            population.add(neighbourhood.scored());
            run.offer(neighbourhood.value(), () -> toPlan.apply(neighbourhood.solution()));
        }

        BinaryOperator<Scored<int[]>> breed = (p0, p1) -> {
            if (run.random().nextDouble() >= crossoverRate) {
                return msxf.search(p0);
            }
            boolean tooClose = neighbourhood.distance(p0.solution(), p1.solution()) < minDistance;
            return tooClose ? msxf.mutate(p0, p1) : msxf.crossover(p0, p1);
        };
        new SteadyStateGa<>(population, breed).evolve(run);
    }

    private static int[] randomOrder(Run run) {
        return Permutations.random(run.shop().jobCount(), run.random());
    }
}
