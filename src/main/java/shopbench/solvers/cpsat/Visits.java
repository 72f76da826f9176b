package shopbench.solvers.cpsat;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.model.Mode;
import shopbench.model.OpenHours;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.WorkRules;

/**
 * The intervals for which an {@link IntervalModel}'s operations hold their resources, and how their lengths follow from the
 * calendars. Attended work has a fixed length in the time that machine and operator share, and the rest in the machine's.
 */
final class Visits {
    private static final long NO_HINT = -1;

    /** An operation on one of its machines. Its open times count only the machine's hours, and are exact where that has setups. */
    record Visit(
            int operation, Literal present, IntervalVar interval, LinearArgument openStart, LinearArgument openEnd) {}

    /** An operation's times, and for each of its modes whether that is the one. */
    record Timed(IntVar start, LinearArgument end, Map<Mode, Literal> modes) {}

    private final ShopModel owner;
    private final ConstraintModel model;
    private final Shop shop;
    private final Schedule hint;
    private final WorkRules rules;
    private final List<List<Visit>> byMachine;
    private final List<List<IntervalVar>> byOperator;
    private final Map<OpenHours, OpenTime> calendars = new HashMap<>();

    Visits(ShopModel owner) {
        this.owner = owner;
        model = owner.model;
        shop = owner.shop;
        hint = owner.hint;
        rules = shop.rules();
        byMachine = Stream.<List<Visit>>generate(ArrayList::new)
                .limit(shop.machineCount())
                .toList();
        byOperator = Stream.<List<IntervalVar>>generate(ArrayList::new)
                .limit(shop.operators().size())
                .toList();
    }

    List<Visit> to(int machine) {
        return byMachine.get(machine);
    }

    List<IntervalVar> attendedBy(int operator) {
        return byOperator.get(operator);
    }

    Timed add(int operation) {
        IntVar start = owner.time(rules.notBefore(operation), hint.start(operation));
        if (rules.isPinned(operation)) {
            model.addEquality(start, rules.notBefore(operation));
        }
        List<Mode> modes = rules.modes(operation);
        boolean fixedLength = modes.stream()
                .allMatch(mode ->
                        !mayPause(mode) && mode.duration() == modes.get(0).duration());
        LinearArgument end =
                fixedLength ? LinearExpr.affine(start, 1, modes.get(0).duration()) : owner.time(0, hint.end(operation));
        Map<Mode, Literal> chosen = new LinkedHashMap<>();
        modes.forEach(mode -> chosen.put(
                mode, modes.size() == 1 ? model.trueLiteral() : owner.literal(mode.equals(hint.mode(operation)))));
        model.addExactlyOne(chosen.values());
        Timed timed = new Timed(start, end, chosen);
        modes.stream()
                .collect(Collectors.groupingBy(Mode::machine, LinkedHashMap::new, Collectors.toList()))
                .forEach((machine, there) -> addVisit(operation, timed, there));
        return timed;
    }

    private boolean mayPause(Mode mode) {
        return mode.duration() > 0 && !rules.hours(mode).isAlwaysOpen();
    }

    /** @param modes the operation's on one machine */
    private void addVisit(int operation, Timed timed, List<Mode> modes) {
        Mode any = modes.get(0);
        boolean hinted = hint.machine(operation) == any.machine();
        Literal present = modes.size() == 1 ? literalOf(timed, any) : owner.literal(hinted);
        if (modes.size() > 1) {
            model.addExactlyOne(Stream.concat(
                            modes.stream().map(mode -> literalOf(timed, mode)), Stream.of(present.not()))
                    .toList());
        }
        IntervalVar interval = modes.stream().anyMatch(this::mayPause)
                ? stretching(
                        timed.start(),
                        timed.end(),
                        any.duration(),
                        present,
                        hinted ? hint.end(operation) - hint.start(operation) : any.duration())
                : model.newOptionalInterval(timed.start(), any.duration(), present);
        modes.stream().filter(Mode::isAttended).forEach(mode -> addAttended(operation, timed, mode));
        OpenHours hours = rules.hours(any.machine());
        LinearArgument openStart = timed.start();
        LinearArgument openEnd = timed.end();
        if (!any.isAttended()) {
            openStart = addWork(operation, timed.start(), timed.end(), any, any.duration(), present);
            openEnd = LinearExpr.affine(openStart, 1, any.duration());
        } else if (!hours.isAlwaysOpen()
                && !shop.machines().get(any.machine()).setups().isEmpty()) {
            openStart =
                    calendarOf(hours).beforeStart(timed.start(), 0, present, hinted ? hint.start(operation) : NO_HINT);
            openEnd = calendarOf(hours).beforeEnd(timed.end(), present, hinted ? hint.end(operation) : NO_HINT);
        }
        byMachine.get(any.machine()).add(new Visit(operation, present, interval, openStart, openEnd));
    }

    private static Literal literalOf(Timed timed, Mode mode) {
        return Objects.requireNonNull(timed.modes().get(mode));
    }

    private void addAttended(int operation, Timed timed, Mode mode) {
        Literal chosen = literalOf(timed, mode);
        boolean hinted = mode.equals(hint.mode(operation));
        long rest = mode.duration() - mode.attended();
        LinearArgument leaves = rest == 0
                ? timed.end()
                : mayPause(mode)
                        ? owner.time(0, hint.attendedEnd(operation))
                        : LinearExpr.affine(timed.start(), 1, mode.attended());
        addWork(operation, timed.start(), leaves, mode, mode.attended(), chosen);
        byOperator
                .get(mode.operator())
                .add(
                        mayPause(mode)
                                ? stretching(
                                        timed.start(),
                                        leaves,
                                        mode.attended(),
                                        chosen,
                                        hinted ? hint.attendedEnd(operation) - hint.start(operation) : mode.attended())
                                : model.newOptionalInterval(timed.start(), mode.attended(), chosen));
        if (rest == 0) {
            return;
        }
        OpenHours hours = rules.hours(mode.machine());
        if (hours.isAlwaysOpen() || isWhole(operation)) {
            model.addEquality(timed.end(), LinearExpr.affine(leaves, 1, rest)).onlyEnforceIf(chosen);
        }
        if (!hours.isAlwaysOpen()) {
            IntVar open = calendarOf(hours).beforeEnd(leaves, chosen, hinted ? hint.attendedEnd(operation) : NO_HINT);
            calendarOf(hours)
                    .tieEnd(
                            timed.end(),
                            LinearExpr.affine(open, 1, rest),
                            chosen,
                            hinted ? hint.end(operation) : NO_HINT);
        }
    }

    /** The first part of an operation: so much work in the mode's hours. Returns the open time before its start. */
    private LinearArgument addWork(
            int operation, IntVar start, LinearArgument end, Mode mode, long work, Literal chosen) {
        if (!mayPause(mode)) {
            model.addEquality(end, LinearExpr.affine(start, 1, work)).onlyEnforceIf(chosen);
            return start;
        }
        OpenTime calendar = calendarOf(rules.hours(mode));
        boolean hinted = mode.equals(hint.mode(operation));
        long hintedEnd = mode.isAttended() ? hint.attendedEnd(operation) : hint.end(operation);
        IntVar open = calendar.beforeStart(
                start, isWhole(operation) ? work : 0, chosen, hinted ? hint.start(operation) : NO_HINT);
        calendar.tieEnd(end, LinearExpr.affine(open, 1, work), chosen, hinted ? hintedEnd : NO_HINT);
        return open;
    }

    private boolean isWhole(int operation) {
        return shop.operation(operation).whole() && !rules.hasStarted(operation);
    }

    private IntervalVar stretching(IntVar start, LinearArgument end, long work, Literal present, long hinted) {
        IntVar length = model.newIntVar(work, Math.max(owner.horizon, work));
        model.addHint(length, hinted);
        return model.newOptionalInterval(start, length, end, present);
    }

    private OpenTime calendarOf(OpenHours hours) {
        return calendars.computeIfAbsent(
                hours, key -> new OpenTime(model, key, ShopModel.calendarEnd(owner.objective(), hint), owner.horizon));
    }
}
