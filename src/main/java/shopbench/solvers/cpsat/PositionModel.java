package shopbench.solvers.cpsat;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.SatParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import shopbench.model.Feature;
import shopbench.model.Job;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.solvers.nowait.Delays;

/**
 * A no-wait shop as Picard and Queyranne's three-index model: a literal for each job that follows each other job at each
 * position. A position's start is then a plain sum, so the LP sees the jobs' ends, which a circuit hides from it.
 */
final class PositionModel extends ShopModel {
    /** The literals grow with the cube of the jobs. */
    private static final int MOST_JOBS = 30;

    private static final int ROOT_LP_ITERATIONS = 100_000;

    /** By position and job. */
    private final List<List<Literal>> stands = new ArrayList<>();

    private final int[] hintedOrder;

    PositionModel(Objective objective, Schedule hint) {
        super(objective, hint);
        hintedOrder = hint.plan().jobOrder();
    }

    static boolean suits(Objective objective, Shop shop) {
        return shop.kind() == ShopKind.NO_WAIT && objective == Objective.FLOWTIME && shop.jobCount() <= MOST_JOBS;
    }

    @Override
    boolean isProvedByItsLp() {
        return true;
    }

    /** Probing so many literals takes longer than the proof, and the LP is only of use whole. */
    @Override
    void adjust(SatParameters.Builder parameters) {
        parameters
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setAddLpConstraintsLazily(false)
                .setRootLpIterations(ROOT_LP_ITERATIONS)
                .setCutLevel(0);
    }

    @Override
    void build(BooleanSupplier abandoned) {
        Delays delays = Delays.of(shop, () -> false).orElseThrow();
        assignJobs();
        List<IntVar> starts = new ArrayList<>();
        for (int position = 0; position < shop.jobCount() && !abandoned.getAsBoolean(); position++) {
            IntVar start = time(0, hintedStart(hintedOrder[position]));
            LinearArgument earliest = position == 0
                    ? LinearExpr.constant(0)
                    : delayBefore(position, delays).add(starts.get(position - 1));
            if (Feature.RELEASE_DATES.isIn(shop)) {
                model.addGreaterOrEqual(start, earliest);
                model.addGreaterOrEqual(start, figureAt(position, Job::release));
            } else {
                model.addEquality(start, earliest);
            }
            starts.add(start);
        }
        if (!abandoned.getAsBoolean()) {
            // Neither the sum of the ends nor the last one depends on whose they are.
            minimise(position -> figureAt(position, Job::totalTime).add(starts.get(position)));
        }
    }

    private IntStream jobs() {
        return IntStream.range(0, shop.jobCount());
    }

    private long hintedStart(int job) {
        return hint.start(shop.firstOperation(job));
    }

    private void assignJobs() {
        for (int hinted : hintedOrder) {
            stands.add(jobs().mapToObj(job -> literal(job == hinted)).toList());
        }
        stands.forEach(model::addExactlyOne);
        jobs().forEach(job -> model.addExactlyOne(
                stands.stream().map(position -> position.get(job)).toList()));
    }

    /** Adds the arcs from the position before, one of which leaves the job there and enters the job here. */
    private LinearExprBuilder delayBefore(int position, Delays delays) {
        LinearExprBuilder delay = LinearExpr.newBuilder();
        List<LinearExprBuilder> entering =
                jobs().mapToObj(job -> LinearExpr.newBuilder()).toList();
        for (int from = 0; from < shop.jobCount(); from++) {
            LinearExprBuilder leaving = LinearExpr.newBuilder();
            for (int to = 0; to < shop.jobCount(); to++) {
                if (to != from) {
                    Literal arc = literal(hintedOrder[position - 1] == from && hintedOrder[position] == to);
                    leaving.add(arc);
                    entering.get(to).add(arc);
                    delay.addTerm(arc, delays.between(from, to));
                }
            }
            model.addEquality(leaving, stands.get(position - 1).get(from));
        }
        jobs().forEach(job ->
                model.addEquality(entering.get(job), stands.get(position).get(job)));
        return delay;
    }

    /** The figure of whichever job stands at the position. */
    private LinearExprBuilder figureAt(int position, ToLongFunction<Job> figure) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        jobs().forEach(job -> sum.addTerm(
                stands.get(position).get(job), figure.applyAsLong(shop.jobs().get(job))));
        return sum;
    }

    @Override
    Plan planOf(ToLongFunction<LinearArgument> value) {
        return Plan.ofJobOrder(
                shop,
                stands.stream()
                        .flatMapToInt(position -> jobs().filter(job -> value.applyAsLong(position.get(job)) == 1))
                        .toArray());
    }
}
