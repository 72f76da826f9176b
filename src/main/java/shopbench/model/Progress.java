package shopbench.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A shop's {@link Actual}s, as seen from its present. No plan changes their times: they only say when each resource is free for the
 * open work.
 */
public final class Progress {
    private record Timed(Actual actual, Alternative work, Mode mode, long remaining, long attendedEnd, long end) {}

    private final List<Actual> actuals;
    private final Map<Integer, Timed> timed = new HashMap<>();
    private final BitSet reported = new BitSet();
    private final BitSet done = new BitSet();

    /** By resource, in the order of their ends. */
    private final Map<Integer, List<Integer>> turns = new HashMap<>();

    private final long[] freeFrom;
    private final List<Integer> jobsUnderWay;

    /** Of the shop, only the data is read. */
    Progress(Shop shop, Calendars calendars, long now, List<Actual> given) {
        actuals = given.stream()
                .sorted(Comparator.comparingInt(Actual::operation))
                .toList();
        freeFrom = new long[shop.resourceCount()];
        for (Actual actual : actuals) {
            timed.put(actual.operation(), time(actual, shop.operation(actual.operation()), calendars, now));
            reported.set(actual.operation());
            done.set(actual.operation(), actual.end().isPresent());
        }
        for (int operation :
                operations().boxed().sorted(Comparator.comparingLong(this::end)).toList()) {
            Mode mode = mode(operation);
            occupy(mode.machine(), operation, shop.isUnlimited(mode.machine()) ? 0 : end(operation));
            if (mode.isAttended()) {
                occupy(shop.resourceOf(mode.operator()), operation, attendedEnd(operation));
            }
        }
        Map<Integer, Integer> furthest = new TreeMap<>();
        operations().forEach(operation -> furthest.put(shop.jobOf(operation), operation));
        jobsUnderWay = furthest.values().stream()
                .sorted(Comparator.<Integer>comparingInt(operation -> -shop.stepOf(operation))
                        .thenComparingLong(this::end))
                .map(shop::jobOf)
                .toList();
    }

    private void occupy(int resource, int operation, long until) {
        turns.computeIfAbsent(resource, first -> new ArrayList<>()).add(operation);
        freeFrom[resource] = Math.max(freeFrom[resource], until);
    }

    private static Timed time(Actual actual, Operation step, Calendars calendars, long now) {
        Alternative usual = step.alternatives().get(0);
        Alternative work = step.alternativeOn(actual.machine())
                .orElseGet(() -> new Alternative(
                        actual.machine(), usual.duration(), usual.setupTime(), usual.operators(), usual.setupOnly()));
        boolean attended = actual.operator() != WorkRules.NONE
                && !work.operators().isEmpty()
                && calendars.obstacleTo(work.with(actual.operator()), false).isEmpty();
        Mode mode = work.with(attended ? actual.operator() : WorkRules.NONE);
        if (actual.end().isPresent()) {
            long end = actual.end().getAsLong();
            return new Timed(
                    actual,
                    work,
                    mode,
                    0,
                    work.setupOnly() ? Math.min(end, actual.start() + mode.attended()) : end,
                    end);
        }
        OpenHours alone = calendars.of(work.with(WorkRules.NONE));
        OpenHours together = calendars.of(mode);
        long from = Math.max(now, Math.max(0, actual.start()));
        long remaining =
                actual.remaining().orElseGet(() -> leftByTheClock(mode, together, alone, actual.start(), from));
        long withOperator = attended ? Math.max(0, remaining - (mode.duration() - mode.attended())) : 0;
        long operatorLeaves = together.end(from, withOperator);
        return new Timed(
                actual,
                work,
                mode,
                remaining,
                withOperator > 0 || !work.setupOnly()
                        ? operatorLeaves
                        : Math.min(from, actual.start() + mode.attended()),
                alone.end(operatorLeaves, remaining - withOperator));
    }

    private static long leftByTheClock(Mode mode, OpenHours together, OpenHours alone, long start, long now) {
        long attended = together.between(start, now);
        if (attended < mode.attended()) {
            return mode.duration() - attended;
        }
        long unattendedFrom =
                mode.attended() == 0 ? start : together.latestStart(now, attended - mode.attended() + 1) + 1;
        return Math.max(0, mode.duration() - mode.attended() - alone.between(unattendedFrom, now));
    }

    /** By operation. */
    public List<Actual> actuals() {
        return actuals;
    }

    public boolean isEmpty() {
        return actuals.isEmpty();
    }

    /** Whether it is reported as started or done. */
    public boolean has(int operation) {
        return reported.get(operation);
    }

    public boolean isDone(int operation) {
        return done.get(operation);
    }

    public Status statusOf(int operation) {
        return isDone(operation) ? Status.DONE : has(operation) ? Status.STARTED : Status.PLANNED;
    }

    /** Those that are reported. */
    public IntStream operations() {
        return reported.stream();
    }

    /** The jobs with a reported step, the furthest along first. That is their order in a flow shop. */
    public List<Integer> jobsUnderWay() {
        return jobsUnderWay;
    }

    /** The work that a reported operation has left. */
    public long remaining(int operation) {
        return of(operation).remaining();
    }

    /** When the resource is through with all that is reported. */
    public long freeFrom(int resource) {
        return freeFrom[resource];
    }

    /** The reported operation that ends last there, or {@link WorkRules#NONE}. */
    public int lastOn(int resource) {
        List<Integer> own = turns.get(resource);
        return own == null ? WorkRules.NONE : own.get(own.size() - 1);
    }

    IntStream on(int resource) {
        return turns.getOrDefault(resource, List.of()).stream().mapToInt(Integer::intValue);
    }

    long start(int operation) {
        return of(operation).actual().start();
    }

    /** For a started one, when its remaining work will be through. */
    public long end(int operation) {
        return of(operation).end();
    }

    long attendedEnd(int operation) {
        return of(operation).attendedEnd();
    }

    Mode mode(int operation) {
        return of(operation).mode();
    }

    Alternative work(int operation) {
        return of(operation).work();
    }

    private Timed of(int operation) {
        return Objects.requireNonNull(timed.get(operation));
    }
}
