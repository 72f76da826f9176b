package shopbench.solvers.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Alternative;
import shopbench.model.Objective;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.ShopKind;

/**
 * An interval for each operation, and no overlap on any machine. A permutation flow shop adds a literal for each pair of
 * jobs, which orders them on all machines.
 */
final class IntervalModel extends ShopModel {
    private final List<IntVar> starts = new ArrayList<>();
    private final List<LinearArgument> ends = new ArrayList<>();
    private final List<LinearArgument> machines = new ArrayList<>();

    IntervalModel(Objective objective, Schedule hint) {
        super(objective, hint);
    }

    @Override
    void build(BooleanSupplier abandoned) {
        List<List<IntervalVar>> onMachine = Stream.<List<IntervalVar>>generate(ArrayList::new)
                .limit(shop.machineCount())
                .toList();
        for (int operation = 0; operation < shop.operationCount(); operation++) {
            addOperation(operation, onMachine);
            if (shop.stepOf(operation) > 0) {
                model.addLessOrEqual(ends.get(operation - 1), starts.get(operation));
            }
        }
        onMachine.forEach(model::addNoOverlap);
        if (shop.kind() == ShopKind.PERMUTATION) {
            addCommonOrder(abandoned);
        }
        minimise(job -> ends.get(shop.lastOperation(job)));
    }

    private void addOperation(int operation, List<List<IntervalVar>> onMachine) {
        IntVar start = time(shop.jobs().get(shop.jobOf(operation)).release(), hint.start(operation));
        starts.add(start);
        List<Alternative> alternatives = shop.operation(operation).alternatives();
        if (alternatives.size() == 1) {
            IntervalVar interval = model.newFixedSizeIntervalVar(start, shop.usualDuration(operation), "");
            onMachine.get(shop.usualMachine(operation)).add(interval);
            ends.add(interval.getEndExpr());
            machines.add(LinearExpr.constant(shop.usualMachine(operation)));
            return;
        }
        LinearExprBuilder end = LinearExpr.newBuilder().add(start);
        LinearExprBuilder machine = LinearExpr.newBuilder();
        List<Literal> choices = new ArrayList<>();
        for (Alternative alternative : alternatives) {
            BoolVar chosen = model.newBoolVar("");
            model.addHint(chosen, hint.machine(operation) == alternative.machine() ? 1 : 0);
            onMachine
                    .get(alternative.machine())
                    .add(model.newOptionalFixedSizeIntervalVar(start, alternative.duration(), chosen, ""));
            end.addTerm(chosen, alternative.duration());
            machine.addTerm(chosen, alternative.machine());
            choices.add(chosen);
        }
        model.addExactlyOne(choices);
        ends.add(end);
        machines.add(machine);
    }

    private void addCommonOrder(BooleanSupplier abandoned) {
        int[] hintedPlace = Permutations.inverse(hint.plan().jobOrder());
        for (int late = 1; late < shop.jobCount() && !abandoned.getAsBoolean(); late++) {
            for (int early = 0; early < late; early++) {
                BoolVar inTurn = model.newBoolVar("");
                model.addHint(inTurn, hintedPlace[early] < hintedPlace[late] ? 1 : 0);
                for (int step = 0; step < shop.machineCount(); step++) {
                    int first = shop.firstOperation(early) + step;
                    int second = shop.firstOperation(late) + step;
                    model.addLessOrEqual(ends.get(first), starts.get(second)).onlyEnforceIf(inTurn);
                    model.addLessOrEqual(ends.get(second), starts.get(first)).onlyEnforceIf(inTurn.not());
                }
            }
        }
    }

    /** Start plus end orders operations even where some take no time. */
    @Override
    Plan planOf(ToLongFunction<LinearArgument> value) {
        IntToLongFunction middle =
                operation -> value.applyAsLong(starts.get(operation)) + value.applyAsLong(ends.get(operation));
        if (shop.kind().isFlowShop()) {
            return Plan.ofJobOrder(
                    shop,
                    Permutations.sortedBy(
                            shop.jobCount(),
                            job -> IntStream.rangeClosed(shop.firstOperation(job), shop.lastOperation(job))
                                    .mapToLong(middle)
                                    .sum()));
        }
        return Plan.ofOperationOrder(shop, Permutations.sortedBy(shop.operationCount(), middle), operation ->
                (int) value.applyAsLong(machines.get(operation)));
    }
}
