package shopbench.solvers.jobshop.active;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import shopbench.model.Permutations;
import shopbench.model.Shop;
import shopbench.search.Event;
import shopbench.search.Parameter;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.solvers.dispatch.RemainingWork;
import shopbench.solvers.dispatch.Rule;
import shopbench.solvers.jobshop.JobShopSpecs;
import shopbench.solvers.jobshop.JobTimes;
import shopbench.solvers.jobshop.OperationOrders;

/** One pass of the GT algorithm, with a priority rule to settle the conflicts. */
public final class GifflerThompsonSolver implements Solver {
    private static final Parameter<Rule> RULE =
            Parameter.choice("rule", Rule.MWKR, "Which operation of a conflict set goes first.");
    private static final SolverSpec SPEC = JobShopSpecs.of(
            "giffler-thompson",
            "Giffler–Thompson",
            "Builds one active schedule, with a rule to settle each conflict.",
            "schedule",
            List.of(RULE));

    /**
     * The operations that compete for one machine.
     *
     * @param chosen an index into the members
     */
    public record ConflictSet(List<Member> members, int chosen) implements Event {}

    /** With its earliest start and end. Jobs and steps count from 1. */
    public record Member(int job, int step, int start, int end) {}

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    @Override
    public void search(Run run) {
        Shop shop = run.shop();
        RemainingWork work = new RemainingWork(shop);
        Rule rule = run.get(RULE);
        GifflerThompson builder = new GifflerThompson(new JobTimes(shop), run);
        IntFunction<Member> member = operation -> new Member(
                shop.jobOf(operation) + 1,
                shop.stepOf(operation) + 1,
                builder.earliestStart(operation),
                builder.earliestStart(operation) + (int) shop.usualDuration(operation));
        int makespan = builder.build(new GifflerThompson.Chooser() {
            @Override
            public int choose(int[] conflictSet, int size, int step) {
                int[] members = Arrays.stream(conflictSet, 0, size).sorted().toArray();
                int chosen = Permutations.sortedBy(
                        size,
                        index -> rule.priority(work, members[index], builder.readyTime(members[index]), run.random()))[
                        0];
                run.emit(() ->
                        new ConflictSet(Arrays.stream(members).mapToObj(member).toList(), chosen));
                return members[chosen];
            }

            @Override
            public boolean isAlwaysAsked() {
                return true;
            }
        });
        OperationOrders.offer(run, makespan, () -> builder.order);
        run.countIterations(1);
    }
}
