package shopbench.solvers.nowait;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import shopbench.model.Plan;
import shopbench.search.Run;

/**
 * Dynamic programming for flowtime over sets of jobs, cut down to the states with the lowest {@link PricedWalks} bounds. It finds the
 * narrow optima that annealing passes by, and where no state had to be dropped it proves the optimum.
 */
final class SubsetBeam {
    /** A set of jobs is one long. */
    static final int MOST_JOBS = Long.SIZE;

    private static final int WIDEST = 32_768;
    private static final int GROWTH = 8;

    /** Far more than the rounding of the sums, and far less than a tick. */
    private static final double ROUNDING = 0.01;

    private record State(long placed, int last) {}

    private record Prefix(
            State state,
            double cost,
            double bound,
            @Nullable Prefix before) {}

    private static final Comparator<Prefix> BY_BOUND = Comparator.comparingDouble(Prefix::bound);

    private final Run run;
    private final Delays delays;
    private final PricedWalks walks;
    private boolean dropped;

    private SubsetBeam(Run run, Delays delays) {
        this.run = run;
        this.delays = delays;
        walks = new PricedWalks(delays, run.bestValue(), run::checkpoint);
    }

    /** The run must have a plan to beat. */
    static void search(Run run, Delays delays) {
        SubsetBeam beam = new SubsetBeam(run, delays);
        run.raiseBound((long) Math.ceil(beam.walks.bound() - ROUNDING));
        for (int width = GROWTH; width <= WIDEST && !run.isOver(); width *= GROWTH) {
            beam.pass(width);
            run.countIterations(1);
        }
    }

    private void pass(int width) {
        run.status(String.format(Locale.ROOT, "beam over sets of jobs, width %,d", width));
        dropped = false;
        Collection<Prefix> level = List.of(new Prefix(new State(0, delays.dummy()), walks.fixedCost(), 0, null));
        for (int place = 1; place <= delays.jobs(); place++) {
            run.checkpoint();
            level = extend(level, place, width);
        }
        level.stream().min(BY_BOUND).ifPresent(best -> run.offer(Plan.ofJobOrder(run.shop(), orderOf(best))));
        if (!dropped) {
            run.raiseBound(run.bestValue());
        }
    }

    private Collection<Prefix> extend(Collection<Prefix> level, int place, int width) {
        double limit = run.bestValue() - 1 + ROUNDING;
        Map<State, Prefix> kept = new LinkedHashMap<>();
        for (Prefix prefix : level) {
            long placed = prefix.state().placed();
            for (long left = ~placed & -1L >>> (Long.SIZE - delays.jobs()); left != 0; left &= left - 1) {
                int job = Long.numberOfTrailingZeros(left);
                double cost = prefix.cost() + walks.cost(prefix.state().last(), job, place);
                double bound = cost + walks.onwardFrom(prefix.state().last(), job, place);
                if (bound < limit) {
                    State state = new State(placed | 1L << job, job);
                    kept.merge(state, new Prefix(state, cost, bound, prefix), BinaryOperator.minBy(BY_BOUND));
                }
            }
            if (kept.size() > 2 * width) {
                limit = cut(kept, width);
            }
        }
        if (kept.size() > width) {
            cut(kept, width);
        }
        return kept.values();
    }

    /** Keeps the best so many, and returns the lowest bound among the others. */
    private double cut(Map<State, Prefix> kept, int width) {
        dropped = true;
        List<Prefix> ranked = kept.values().stream().sorted(BY_BOUND).toList();
        ranked.subList(width, ranked.size()).forEach(prefix -> kept.remove(prefix.state()));
        return ranked.get(width).bound();
    }

    private int[] orderOf(Prefix whole) {
        int[] order = new int[delays.jobs()];
        Prefix prefix = whole;
        for (int place = order.length - 1; place >= 0; place--, prefix = Objects.requireNonNull(prefix.before())) {
            order[place] = prefix.state().last();
        }
        return order;
    }
}
