package shopbench.lab;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Budget;
import shopbench.search.Improvement;
import shopbench.search.Observer;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.search.StopSignal;
import shopbench.solvers.Catalogue;
import shopbench.solvers.jobshop.tabu.TabuSolver;

/** A very good schedule to measure others against. It repeats exactly, and for small shops it is mostly the optimum. */
public record Yardstick(Schedule schedule, boolean optimal) {
    /** Job-machine cells that the beam may price. */
    private static final double BEAM_WORK = 1e8;

    private static final int MOST_PASSES = 14;
    private static final long OPERATIONS_TIMED = 30_000_000;

    /** Keeps the first plan of the best value. The compaction that ends a run would change a saved lesson's picture. */
    private static final class FirstOfTheBest implements Observer {
        private long value = Long.MAX_VALUE;
        private Optional<Plan> plan = Optional.empty();

        @Override
        public void improved(Plan found, Improvement improvement) {
            if (improvement.value() < value) {
                value = improvement.value();
                plan = Optional.of(found);
            }
        }
    }

    public static Yardstick of(Problem problem, StopSignal stop) {
        Shop shop = problem.shop();
        // Not auto: that may change from release to release, and a saved lesson must keep its picture.
        List<String> able = Catalogue.forProblem(problem).stream()
                .map(each -> each.spec().id())
                .toList();
        String solver = Stream.of("beam", "tabu", "iterated-descent")
                .filter(able::contains)
                .findFirst()
                .orElse("local-search");
        long width = (long) (BEAM_WORK / shop.jobCount() / shop.operationCount());
        long iterations = solver.equals("beam")
                ? Math.min(MOST_PASSES, Long.SIZE - Long.numberOfLeadingZeros(width + 1))
                : shop.kind() == ShopKind.JOB ? OPERATIONS_TIMED / (shop.operationCount() + 500) : 200;
        FirstOfTheBest first = new FirstOfTheBest();
        Request request = Request.of(problem)
                .withThreads(1)
                .withBudget(Budget.ofIterations(iterations))
                .stoppedBy(stop)
                .observedBy(first);
        Result result = solver.equals("tabu")
                ? TabuSolver.solveForLessons(request)
                : Catalogue.find(solver, problem).solve(request);
        return new Yardstick(Schedule.of(first.plan.orElseThrow()), result.optimal());
    }
}
