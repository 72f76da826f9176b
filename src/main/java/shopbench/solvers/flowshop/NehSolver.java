package shopbench.solvers.flowshop;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.ShopKind;
import shopbench.search.Event;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;

/** NEH: take the jobs from the longest to the shortest, and insert each where the order so far suffers least. */
public final class NehSolver implements Solver {
    private static final SolverSpec SPEC = new SolverSpec(
            "neh",
            "NEH insertion",
            "Inserts the jobs, longest first, each at its best place.",
            "Nawaz, Enscore and Ham 1983",
            "schedule",
            Set.of(ShopKind.PERMUTATION),
            Set.of(Objective.MAKESPAN, Objective.FLOWTIME),
            Set.of(),
            List.of());

    /**
     * Jobs and places count from 1.
     *
     * @param value that of the order so far
     * @param values what each place would have given
     */
    public record Insertion(int job, int place, long value, List<Long> values) implements Event {}

    private record Choice(int place, long value) {}

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    @Override
    public void search(Run run) {
        construct(run);
        run.countIterations(1);
    }

    /** Where a local search begins: the run's starting order, or else NEH's. */
    static int[] startingOrder(Run run) {
        if (run.bestPlan().isEmpty()) {
            construct(run);
        }
        return run.bestPlan().orElseThrow().jobOrder();
    }

    /** Offers the run NEH's order without spending an iteration. If interrupted, the jobs left go to the end. */
    public static void construct(Run run) {
        FlowTimes times = new FlowTimes(run.shop());
        TimedOrder order = new TimedOrder(times);
        int[] longestFirst = Permutations.sortedBy(times.jobs(), job -> -times.totalOf(job));
        while (order.size() < times.jobs() && !run.isInterrupted()) {
            int job = longestFirst[order.size()];
            Choice best = run.objective() == Objective.MAKESPAN
                    ? bestForMakespan(times, order, job)
                    : bestForFlowtime(times, order, job, run);
            run.emit(() -> new Insertion(
                    job + 1,
                    best.place() + 1,
                    best.value(),
                    IntStream.rangeClosed(0, order.size())
                            .mapToObj(place -> run.objective() == Objective.MAKESPAN
                                    ? times.makespanThrough(order.headBefore(place), job, order.tailFrom(place))
                                    : flowtimeWith(times, order, job, place))
                            .toList()));
            order.insert(job, best.place());
        }
        System.arraycopy(order.toArray(), 0, longestFirst, 0, order.size());
        run.visit(run.offer(Plan.ofJobOrder(run.shop(), longestFirst)));
    }

    private static Choice bestForMakespan(FlowTimes times, TimedOrder order, int job) {
        int place = order.bestPlaceFor(job);
        return new Choice(place, times.makespanThrough(order.headBefore(place), job, order.tailFrom(place)));
    }

    private static Choice bestForFlowtime(FlowTimes times, TimedOrder order, int job, Run run) {
        Choice best = new Choice(0, Long.MAX_VALUE);
        for (int place = 0; place <= order.size() && !run.isInterrupted(); place++) {
            long flowtime = flowtimeWith(times, order, job, place);
            if (flowtime < best.value()) {
                best = new Choice(place, flowtime);
            }
        }
        return best;
    }

    /** Tails are no help with flowtime: all the jobs behind the place are timed again. */
    private static long flowtimeWith(FlowTimes times, TimedOrder order, int job, int place) {
        int last = times.machines() - 1;
        int[] head = new int[times.machines()];
        times.append(order.headBefore(place), job, head);
        long flowtime = head[last];
        for (int before = 1; before <= place; before++) {
            flowtime += order.headBefore(before)[last];
        }
        for (int behind = place; behind < order.size(); behind++) {
            times.append(head, order.jobAt(behind), head);
            flowtime += head[last];
        }
        return flowtime;
    }
}
