package shopbench.solvers.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.model.Alternative;
import shopbench.model.Objective;
import shopbench.model.OpenHours;
import shopbench.model.Permutations;
import shopbench.model.Plan;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.WorkRules;

/**
 * An interval for each operation, and no overlap on any machine. A machine with setups adds a round trip through its
 * operations. A permutation flow shop adds a literal for each pair of jobs, which orders them on all machines.
 */
final class IntervalModel extends ShopModel {
    private static final long NO_HINT = -1;

    /** An operation on one of its machines. {@code openStart} counts only the machine's open time. */
    private record Visit(int operation, Literal present, IntervalVar interval, IntVar openStart, long duration) {}

    private final List<IntVar> starts = new ArrayList<>();
    private final List<LinearArgument> ends = new ArrayList<>();
    private final List<LinearArgument> machines = new ArrayList<>();
    private final List<List<Visit>> visits;
    private final Map<OpenHours, OpenTime> calendars = new HashMap<>();
    private final WorkRules rules;

    IntervalModel(Objective objective, Schedule hint) {
        super(objective, hint);
        rules = shop.rules();
        visits = Stream.<List<Visit>>generate(ArrayList::new)
                .limit(shop.machineCount())
                .toList();
    }

    /** Roughly how many constraints the model takes. */
    static long sizeFor(Objective objective, Schedule hint) {
        Shop shop = hint.shop();
        long[] visitors = new long[shop.machineCount()];
        IntStream.range(0, shop.operationCount())
                .forEach(operation ->
                        shop.operation(operation).alternatives().forEach(option -> visitors[option.machine()]++));
        long size = shop.kind().isFlowShop() ? (long) shop.jobCount() * shop.operationCount() : 0;
        for (int machine = 0; machine < visitors.length; machine++) {
            long stretches = shop.rules()
                    .hours(machine)
                    .stretches(0, calendarEnd(objective, hint))
                    .count();
            size += visitors[machine]
                    * (2 * stretches
                            - 1
                            + (shop.machines().get(machine).setups().isEmpty() ? 0 : visitors[machine]));
        }
        return size;
    }

    @Override
    void build(BooleanSupplier abandoned) {
        for (int operation = 0; operation < shop.operationCount(); operation++) {
            if (abandoned.getAsBoolean()) {
                return;
            }
            addOperation(operation);
            if (shop.stepOf(operation) > 0) {
                model.addLessOrEqual(ends.get(operation - 1), starts.get(operation));
            }
        }
        for (int machine = 0; machine < shop.machineCount() && !abandoned.getAsBoolean(); machine++) {
            model.addNoOverlap(visits.get(machine).stream().map(Visit::interval).toList());
            if (!shop.machines().get(machine).setups().isEmpty()
                    && visits.get(machine).size() > 1) {
                addSetups(machine, visits.get(machine));
            }
        }
        if (shop.kind() == ShopKind.PERMUTATION) {
            addCommonOrder(abandoned);
        }
        minimise(job -> ends.get(shop.lastOperation(job)));
    }

    private void addOperation(int operation) {
        IntVar start = time(rules.notBefore(operation), hint.start(operation));
        starts.add(start);
        if (rules.isPinned(operation)) {
            model.addEquality(start, rules.notBefore(operation));
        }
        List<Alternative> options = shop.operation(operation).alternatives().stream()
                .filter(option -> !rules.isPinned(operation) || option.machine() == rules.pinnedMachine(operation))
                .toList();
        if (options.size() == 1 && !mayPause(options.get(0))) {
            Alternative only = options.get(0);
            IntervalVar interval = model.newFixedSizeIntervalVar(start, only.duration(), "");
            visits.get(only.machine()).add(new Visit(operation, model.trueLiteral(), interval, start, only.duration()));
            ends.add(interval.getEndExpr());
            machines.add(LinearExpr.constant(only.machine()));
            return;
        }
        IntVar end = time(0, hint.end(operation));
        LinearExprBuilder machine = LinearExpr.newBuilder();
        List<Literal> choices = new ArrayList<>();
        for (Alternative option : options) {
            BoolVar chosen = model.newBoolVar("");
            model.addHint(chosen, hint.machine(operation) == option.machine() ? 1 : 0);
            visits.get(option.machine()).add(visit(operation, option, chosen, start, end));
            machine.addTerm(chosen, option.machine());
            choices.add(chosen);
        }
        model.addExactlyOne(choices);
        ends.add(end);
        machines.add(machine);
    }

    private boolean mayPause(Alternative option) {
        return option.duration() > 0 && !rules.hours(option.machine()).isAlwaysOpen();
    }

    private Visit visit(int operation, Alternative option, Literal chosen, IntVar start, IntVar end) {
        if (!mayPause(option)) {
            model.addEquality(end, LinearExpr.affine(start, 1, option.duration()))
                    .onlyEnforceIf(chosen);
            return new Visit(
                    operation,
                    chosen,
                    model.newOptionalFixedSizeIntervalVar(start, option.duration(), chosen, ""),
                    start,
                    option.duration());
        }
        OpenTime calendar = calendars.computeIfAbsent(
                rules.hours(option.machine()),
                hours -> new OpenTime(model, hours, calendarEnd(objective(), hint), horizon));
        boolean hinted = hint.machine(operation) == option.machine();
        long unbroken = shop.operation(operation).whole() && !rules.hasStarted(operation) ? option.duration() : 0;
        IntVar openStart = calendar.beforeStart(start, unbroken, chosen, hinted ? hint.start(operation) : NO_HINT);
        calendar.tieEnd(
                end,
                LinearExpr.affine(openStart, 1, option.duration()),
                chosen,
                hinted ? hint.end(operation) : NO_HINT);
        IntVar length = model.newIntVar(option.duration(), Math.max(horizon, option.duration()), "");
        model.addHint(openStart, rules.hours(option.machine()).between(0, hint.start(operation)));
        model.addHint(length, hinted ? hint.end(operation) - hint.start(operation) : option.duration());
        return new Visit(
                operation,
                chosen,
                model.newOptionalIntervalVar(start, length, end, chosen, ""),
                openStart,
                option.duration());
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
                    long gap = before.duration() + rules.setup(machine, before.operation(), next.operation());
                    model.addLessOrEqual(LinearExpr.affine(before.openStart(), 1, gap), next.openStart())
                            .onlyEnforceIf(follows);
                }
            }
        }
    }

    private Literal literal(boolean hinted) {
        BoolVar literal = model.newBoolVar("");
        model.addHint(literal, hinted ? 1 : 0);
        return literal;
    }

    private void addCommonOrder(BooleanSupplier abandoned) {
        int[] hintedPlace = Permutations.inverse(hint.plan().jobOrder());
        for (int late = 1; late < shop.jobCount() && !abandoned.getAsBoolean(); late++) {
            for (int early = 0; early < late; early++) {
                Literal inTurn = literal(hintedPlace[early] < hintedPlace[late]);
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
                            job -> shop.operationsOf(job).mapToLong(middle).sum()));
        }
        return Plan.ofOperationOrder(shop, Permutations.sortedBy(shop.operationCount(), middle), operation ->
                (int) value.applyAsLong(machines.get(operation)));
    }
}
