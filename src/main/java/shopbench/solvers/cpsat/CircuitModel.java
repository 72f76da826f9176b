package shopbench.solvers.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Feature;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.solvers.nowait.Delays;

/**
 * A no-wait shop as a round trip through the jobs and a dummy. Its makespan is the trip's length, an asymmetric TSP.
 * The other objectives and release dates also need each job's start.
 */
final class CircuitModel extends ShopModel {
    /** Beyond this no proof is in reach, and more literals only slow the search. */
    private static final int MOST_JOBS_IN_PAIRS = 20;

    /** By the job left and the job entered; the dummy comes last. */
    private final List<List<BoolVar>> arcs = new ArrayList<>();

    CircuitModel(Objective objective, Schedule hint) {
        super(objective, hint);
    }

    @Override
    boolean isProvedByItsLp() {
        return objective() == Objective.MAKESPAN;
    }

    @Override
    void build(BooleanSupplier abandoned) {
        int dummy = shop.jobCount();
        Delays delays = Delays.of(shop, () -> false).orElseThrow();
        boolean timed = objective() != Objective.MAKESPAN || Feature.RELEASE_DATES.isIn(shop);
        List<IntVar> starts = IntStream.range(0, timed ? dummy : 0)
                .mapToObj(job -> time(shop.jobs().get(job).release(), hint.start(shop.firstOperation(job))))
                .toList();
        int[] hintedNext = hintedSuccessors();
        CircuitConstraint circuit = model.addCircuit();
        LinearExprBuilder length = LinearExpr.newBuilder();
        for (int from = 0; from <= dummy && !abandoned.getAsBoolean(); from++) {
            List<BoolVar> leaving =
                    Stream.generate(() -> model.newBoolVar()).limit(dummy + 1).toList();
            arcs.add(leaving);
            for (int to = 0; to <= dummy; to++) {
                BoolVar arc = leaving.get(to);
                model.addHint(arc, hintedNext[from] == to ? 1 : 0);
                if (to == from) {
                    model.addEquality(arc, 0);
                    continue;
                }
                circuit.addArc(from, to, arc);
                length.addTerm(arc, delays.between(from, to));
                if (timed && from < dummy && to < dummy) {
                    model.addLessOrEqual(
                                    LinearExpr.affine(starts.get(from), 1, delays.between(from, to)), starts.get(to))
                            .onlyEnforceIf(arc);
                }
            }
        }
        if (timed && dummy <= MOST_JOBS_IN_PAIRS && arcs.size() > dummy) {
            orderPairs(starts, delays);
        }
        if (timed) {
            minimise(job ->
                    LinearExpr.affine(starts.get(job), 1, shop.jobs().get(job).totalTime()));
        } else {
            model.minimize(length);
        }
    }

    /** Implied by the arcs, as no delay shrinks by a job between. But the search learns far more from who is before whom. */
    private void orderPairs(List<IntVar> starts, Delays delays) {
        int[] hinted = hint.plan().jobOrder();
        for (int later = 1; later < hinted.length; later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                Literal asHinted = literal(true);
                precede(hinted[earlier], hinted[later], asHinted, starts, delays);
                precede(hinted[later], hinted[earlier], asHinted.not(), starts, delays);
            }
        }
    }

    private void precede(int first, int second, Literal inThatOrder, List<IntVar> starts, Delays delays) {
        model.addLessOrEqual(LinearExpr.affine(starts.get(first), 1, delays.between(first, second)), starts.get(second))
                .onlyEnforceIf(inThatOrder);
        model.addImplication(arcs.get(first).get(second), inThatOrder);
    }

    private int[] hintedSuccessors() {
        int[] next = new int[shop.jobCount() + 1];
        int from = shop.jobCount();
        for (int job : hint.plan().jobOrder()) {
            next[from] = job;
            from = job;
        }
        next[from] = shop.jobCount();
        return next;
    }

    @Override
    Plan planOf(ToLongFunction<LinearArgument> value) {
        IntUnaryOperator next = from -> IntStream.range(0, arcs.size())
                .filter(to -> value.applyAsLong(arcs.get(from).get(to)) == 1)
                .findFirst()
                .orElseThrow();
        return Plan.ofJobOrder(
                shop,
                IntStream.iterate(shop.jobCount(), next)
                        .skip(1)
                        .limit(shop.jobCount())
                        .toArray());
    }
}
