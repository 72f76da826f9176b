package shopbench.solvers.cpsat;

import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import shopbench.model.Alternative;
import shopbench.model.Mode;
import shopbench.model.Objective;
import shopbench.model.OpenHours;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.WorkRules;
import shopbench.solvers.cpsat.Visits.Visit;

/**
 * An interval for each operation, and no overlap on any machine or with any operator. A machine with setups adds a round trip through its
 * operations. A permutation flow shop adds a literal for each pair of jobs, which orders them on all machines.
 */
final class IntervalModel extends ShopModel {
    private final List<Visits.Timed> operations = new ArrayList<>();
    private final WorkRules rules;

    IntervalModel(Objective objective, Schedule hint) {
        super(objective, hint);
        rules = shop.rules();
    }

    /** Roughly how many constraints the model takes. */
    static long sizeFor(Objective objective, Schedule hint) {
        Shop shop = hint.shop();
        long[] visitors = new long[shop.machineCount()];
        Map<OpenHours, Long> ties = new HashMap<>();
        for (int operation = 0; operation < shop.operationCount(); operation++) {
            for (Alternative option : shop.operation(operation).alternatives()) {
                visitors[option.machine()]++;
                option.modes()
                        .forEach(mode -> ties.merge(shop.rules().hours(mode), option.setupOnly() ? 2L : 1L, Long::sum));
            }
        }
        long calendarEnd = calendarEnd(objective, hint);
        return (shop.kind().isFlowShop() ? (long) shop.jobCount() * shop.operationCount() : 0)
                + ties.entrySet().stream()
                        .mapToLong(tie -> tie.getValue()
                                * (2 * tie.getKey().stretches(0, calendarEnd).count() - 1))
                        .sum()
                + IntStream.range(0, visitors.length)
                        .filter(machine ->
                                !shop.machines().get(machine).setups().isEmpty())
                        .mapToLong(machine -> visitors[machine] * visitors[machine])
                        .sum();
    }

    @Override
    void build(BooleanSupplier abandoned) {
        Visits visits = new Visits(this);
        for (int operation = 0; operation < shop.operationCount(); operation++) {
            if (abandoned.getAsBoolean()) {
                return;
            }
            operations.add(visits.add(operation));
        }
        for (int operation = 0; operation < shop.operationCount(); operation++) {
            for (int before : shop.precedences().predecessors().of(operation).toArray()) {
                model.addLessOrEqual(
                        afterWait(before), operations.get(operation).start());
            }
        }
        for (int machine = 0; machine < shop.machineCount() && !abandoned.getAsBoolean(); machine++) {
            List<Visit> own = visits.to(machine);
            if (!shop.isUnlimited(machine)) {
                model.addNoOverlap(own.stream().map(Visit::interval).toList());
            }
            if (!shop.machines().get(machine).setups().isEmpty() && own.size() > 1) {
                addSetups(machine, own);
            }
        }
        IntStream.range(0, shop.operators().size())
                .forEach(operator -> model.addNoOverlap(visits.attendedBy(operator)));
        if (shop.kind() == ShopKind.PERMUTATION) {
            addCommonOrder(abandoned);
        }
        minimise(this::endOf);
    }

    private LinearArgument afterWait(int operation) {
        return LinearExpr.affine(
                operations.get(operation).end(), 1, shop.precedences().waitAfter(operation));
    }

    private LinearArgument endOf(int job) {
        List<LinearArgument> ends =
                shop.precedences().lastSteps(job).mapToObj(this::afterWait).toList();
        if (ends.size() == 1) {
            return ends.get(0);
        }
        IntVar end = time(0, hint.endOfJob(job));
        model.addMaxEquality(end, ends);
        return end;
    }

    /** Node 0 is where the trip begins and ends. A visit that is not made loops to itself. */
    private void addSetups(int machine, List<Visit> own) {
        CircuitConstraint trip = model.addCircuit();
        Plan plan = hint.plan();
        int last = plan.lengthOn(machine) == 0 ? WorkRules.NONE : plan.operationAt(machine, plan.lengthOn(machine) - 1);
        trip.addArc(0, 0, literal(last == WorkRules.NONE));
        for (int to = 0; to < own.size(); to++) {
            Visit next = own.get(to);
            boolean here = hint.machine(next.operation()) == machine;
            trip.addArc(to + 1, to + 1, next.present().not());
            trip.addArc(0, to + 1, literal(here && hint.previousOnMachine(next.operation()) == WorkRules.NONE));
            trip.addArc(to + 1, 0, literal(next.operation() == last));
            for (int from = 0; from < own.size(); from++) {
                Visit before = own.get(from);
                if (from != to) {
                    Literal follows = literal(here && hint.previousOnMachine(next.operation()) == before.operation());
                    trip.addArc(from + 1, to + 1, follows);
                    long gap = rules.setup(machine, before.operation(), next.operation());
                    model.addLessOrEqual(LinearExpr.affine(before.openEnd(), 1, gap), next.openStart())
                            .onlyEnforceIf(follows);
                }
            }
        }
    }

    private void addCommonOrder(BooleanSupplier abandoned) {
        int[] hintedPlace = Permutations.inverse(hint.plan().jobOrder());
        for (int late = 1; late < shop.jobCount() && !abandoned.getAsBoolean(); late++) {
            for (int early = 0; early < late; early++) {
                Literal inTurn = literal(hintedPlace[early] < hintedPlace[late]);
                for (int step = 0; step < shop.machineCount(); step++) {
                    Visits.Timed first = operations.get(shop.firstOperation(early) + step);
                    Visits.Timed second = operations.get(shop.firstOperation(late) + step);
                    model.addLessOrEqual(first.end(), second.start()).onlyEnforceIf(inTurn);
                    model.addLessOrEqual(second.end(), first.start()).onlyEnforceIf(inTurn.not());
                }
            }
        }
    }

    /** In a flow shop, start plus end orders the jobs even where some operations take no time. */
    @Override
    Plan planOf(ToLongFunction<LinearArgument> value) {
        IntToLongFunction start =
                operation -> value.applyAsLong(operations.get(operation).start());
        IntToLongFunction end =
                operation -> value.applyAsLong(operations.get(operation).end());
        IntToLongFunction middle = operation -> start.applyAsLong(operation) + end.applyAsLong(operation);
        if (shop.kind().isFlowShop()) {
            return Plan.ofJobOrder(
                    shop,
                    Permutations.sortedBy(
                            shop.jobCount(),
                            job -> shop.operationsOf(job).mapToLong(middle).sum()));
        }
        List<Mode> modes = operations.stream()
                .map(timed -> timed.modes().entrySet().stream()
                        .filter(mode -> timed.modes().size() == 1 || value.applyAsLong(mode.getValue()) == 1)
                        .findFirst()
                        .orElseThrow()
                        .getKey())
                .toList();
        return Plan.ofTimes(shop, modes::get, start, end);
    }
}
