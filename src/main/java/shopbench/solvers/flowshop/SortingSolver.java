package shopbench.solvers.flowshop;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.ShopKind;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;

/** A solver that tries the orders of one of the {@link SortingRules}. */
public final class SortingSolver implements Solver {
    private final SolverSpec spec;
    private final Function<FlowTimes, Stream<int[]>> orders;
    private final boolean exactOnTwoMachines;

    private SortingSolver(
            String id,
            String title,
            String summary,
            String source,
            boolean exactOnTwoMachines,
            Function<FlowTimes, Stream<int[]>> orders) {
        spec = new SolverSpec(
                id,
                title,
                summary,
                source,
                "schedule",
                Set.of(ShopKind.PERMUTATION),
                Set.of(Objective.MAKESPAN),
                Set.of(),
                List.of());
        this.orders = orders;
        this.exactOnTwoMachines = exactOnTwoMachines;
    }

    public static Solver johnson() {
        return new SortingSolver(
                "johnson",
                "Johnson's rule",
                "Optimal on two machines. On more, it sets all but the last against all but the first.",
                "Johnson 1954",
                true,
                times -> Stream.of(SortingRules.johnson(times, Math.max(1, times.machines() - 1))));
    }

    public static Solver palmer() {
        return new SortingSolver(
                "palmer",
                "Palmer's slope index",
                "Puts first the jobs whose times grow along the route.",
                "Palmer 1965",
                false,
                times -> Stream.of(SortingRules.palmer(times)));
    }

    public static Solver gupta() {
        return new SortingSolver(
                "gupta",
                "Gupta's index",
                "Sorts the jobs by their first and last times and their shortest two in a row.",
                "Gupta 1971",
                false,
                times -> Stream.of(SortingRules.gupta(times)));
    }

    public static Solver cds() {
        return new SortingSolver(
                "cds",
                "CDS",
                "Applies Johnson's rule to the first and last k machines, for each k, and keeps the best.",
                "Campbell, Dudek and Smith 1970",
                true,
                times -> IntStream.range(1, Math.max(2, times.machines()))
                        .mapToObj(span -> SortingRules.johnson(times, span)));
    }

    @Override
    public SolverSpec spec() {
        return spec;
    }

    @Override
    public void search(Run run) {
        orders.apply(new FlowTimes(run.shop())).forEach(order -> {
            long makespan = run.offer(Plan.ofJobOrder(run.shop(), order));
            run.visit(makespan);
            if (exactOnTwoMachines && run.shop().machineCount() <= 2) {
                run.raiseBound(makespan);
            }
            run.checkpoint();
        });
        run.countIterations(1);
    }
}
