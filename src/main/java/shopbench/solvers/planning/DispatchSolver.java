package shopbench.solvers.planning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import shopbench.model.Feature;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Parameter;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;

/** One pass with a priority rule. In a flow shop the rule orders the jobs at the first machine. */
public final class DispatchSolver implements Solver {
    private static final Parameter<Rule> RULE = Parameter.choice(
                    "rule", Rule.MWKR, "Which waiting operation a free machine takes.")
            .defaultingTo("mwkr for makespan, lwkr for flowtime", problem -> usualRule(problem.objective()));

    private static final SolverSpec SPEC = new SolverSpec(
            "dispatch",
            "Dispatching rule",
            "Gives each free machine the waiting operation that a priority rule prefers.",
            "Panwalkar and Iskander 1977",
            "schedule",
            Set.of(ShopKind.values()),
            Set.of(Objective.values()),
            Set.of(Feature.values()),
            List.of(RULE));

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    @Override
    public void search(Run run) {
        construct(run, List.of(run.get(RULE)));
        run.countIterations(1);
    }

    /** The rule that suits the objective on most shops. */
    public static Rule usualRule(Objective objective) {
        return objective == Objective.MAKESPAN ? Rule.MWKR : Rule.LWKR;
    }

    /** Offers the run each rule's plan, without spending an iteration. */
    public static void construct(Run run, List<Rule> rules) {
        RemainingWork work = new RemainingWork(run.shop());
        for (Rule rule : rules) {
            if (run.isInterrupted()) {
                return;
            }
            Optional<Plan> plan = run.shop().kind().isFlowShop()
                    ? Optional.of(Plan.ofJobOrder(run.shop(), jobOrder(work, rule, run)))
                    : new Dispatcher(work, rule, run.random()).plan(run::isInterrupted);
            plan.ifPresent(made -> run.visit(run.offer(made)));
        }
    }

    /** The first machine takes the job that the rule prefers among those released by the time it is free. */
    private static int[] jobOrder(RemainingWork work, Rule rule, Run run) {
        Shop shop = run.shop();
        IntToLongFunction release = job -> shop.jobs().get(job).release();
        long[] priorities = IntStream.range(0, shop.jobCount())
                .mapToLong(job -> rule.priority(work, shop.firstOperation(job), release.applyAsLong(job), run.random()))
                .toArray();
        int[] arrivals = Permutations.sortedBy(shop.jobCount(), release);
        Queue<Integer> waiting = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(job -> priorities[job]).thenComparing(Comparator.naturalOrder()));
        int[] order = new int[arrivals.length];
        long now = 0;
        for (int place = 0, arrived = 0; place < order.length; place++) {
            now = Math.max(now, release.applyAsLong(arrivals[place]));
            while (arrived < arrivals.length && release.applyAsLong(arrivals[arrived]) <= now) {
                waiting.add(arrivals[arrived++]);
            }
            order[place] = waiting.remove();
            now += work.of(shop.firstOperation(order[place]));
        }
        return order;
    }
}
