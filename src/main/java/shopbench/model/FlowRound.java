package shopbench.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;

/**
 * Books a job shop's open work again, in the order in which it was wanted. What is held up by its own job takes its turn when it
 * is ready, and the machine does other work meanwhile. Everything keeps its machine and its operator.
 */
public final class FlowRound {
    private record Turn(long time, boolean yields, int rank, int operation) implements Comparable<Turn> {
        @Override
        public int compareTo(Turn other) {
            return time != other.time
                    ? Long.compare(time, other.time)
                    : yields != other.yields
                            ? Boolean.compare(yields, other.yields)
                            : Integer.compare(rank, other.rank);
        }
    }

    private final Schedule schedule;
    private final Shop shop;
    private final Precedences graph;
    private final Timelines lines;

    /** By operation: the time at which it takes its turn, unless it is not ready. */
    private final long[] wanted;

    private final long[] holds;

    /** Those that are moved on purpose, and go ahead of others that want the same time. */
    private final BitSet moved = new BitSet();

    private final Map<Integer, Mode> modes = new HashMap<>();
    private final int[] missing;
    private final Queue<Turn> turns = new PriorityQueue<>();

    public FlowRound(Schedule schedule) {
        this.schedule = schedule;
        shop = schedule.shop();
        graph = shop.precedences();
        lines = new Timelines(shop);
        wanted = new long[shop.operationCount()];
        holds = new long[wanted.length];
        missing = new int[wanted.length];
        Arrays.setAll(wanted, schedule::start);
        Arrays.setAll(holds, schedule.plan()::holdOf);
    }

    /** The operation takes its turn at that time, and not at its own. */
    public FlowRound wanting(int operation, long time) {
        wanted[operation] = time;
        return this;
    }

    /** The operation goes ahead of all that is wanted from {@code time} on, and starts no earlier than {@code hold}. */
    public FlowRound moving(int operation, Mode mode, long time, long hold) {
        moved.set(operation);
        modes.put(operation, mode);
        holds[operation] = hold;
        return wanting(operation, time);
    }

    /** Those operations go before all others that no pin waits for. They must include all the open work that they wait for. */
    public FlowRound rushing(IntPredicate which) {
        BitSet awaited = new BitSet();
        shop.pins()
                .forEach(pin -> graph.visitUpTo(pin.operation(), awaited, operation -> {
                    if (!lines.isBooked(operation)) {
                        lines.book(operation, schedule.mode(operation), schedule.start(operation));
                    }
                }));
        Arrays.stream(graph.order())
                .filter(which)
                .filter(operation -> !lines.isBooked(operation))
                .forEach(operation ->
                        lines.bookEarliest(operation, shop.rules().modes(operation), lines.readyAt(operation)));
        return this;
    }

    /** The job's open steps all go so much later, or earlier if negative. Its first are held there if it is later. */
    public FlowRound shifting(int job, long by) {
        shop.operationsOf(job)
                .filter(operation -> !shop.rules().isPinned(operation))
                .forEach(operation -> {
                    boolean first = graph.predecessors()
                            .of(operation)
                            .allMatch(before ->
                                    shop.jobOf(before) != job || shop.rules().isPinned(before));
                    long time = Math.max(0, schedule.start(operation) + by);
                    moving(
                            operation,
                            schedule.mode(operation),
                            time,
                            first && (by > 0 || holds[operation] > 0) ? time : 0);
                });
        return this;
    }

    /** It may push a pinned operation, and so not be feasible. */
    public Plan plan() {
        for (int operation = 0; operation < wanted.length; operation++) {
            missing[operation] = graph.predecessors().count(operation);
        }
        for (int operation = 0; operation < wanted.length; operation++) {
            if (missing[operation] == 0) {
                queue(operation);
            } else if (moved.get(operation) && modes.size() == 1) {
                // It keeps its turn even if what it waits for comes later, which is then booked at once.
                turns.add(new Turn(wanted[operation], false, graph.rankOf(operation), operation));
            }
        }
        BitSet passed = new BitSet();
        while (!turns.isEmpty()) {
            int next = turns.remove().operation();
            if (missing[next] > 0) {
                graph.visitUpTo(next, passed, this::book);
            } else if (!passed.get(next)) {
                passed.set(next);
                book(next);
            }
        }
        return lines.toPlan().withHolds(holds);
    }

    /** Nothing, if a pin is in the way. */
    public Optional<Schedule> schedule() {
        return Schedule.ifFeasible(plan()).map(Schedule::withoutIdleHolds);
    }

    private void queue(int operation) {
        turns.add(new Turn(
                Math.max(wanted[operation], lines.readyAt(operation)),
                !moved.get(operation),
                graph.rankOf(operation),
                operation));
    }

    private void book(int operation) {
        if (!lines.isBooked(operation)) {
            Mode mode = moved.get(operation) ? Objects.requireNonNull(modes.get(operation)) : schedule.mode(operation);
            long from = Math.max(Math.max(wanted[operation], holds[operation]), lines.readyAt(operation));
            lines.book(operation, mode, lines.earliestStart(operation, mode, from, Long.MAX_VALUE));
        }
        for (int index = 0; index < graph.successors().count(operation); index++) {
            int next = graph.successors().get(operation, index);
            if (--missing[next] == 0) {
                queue(next);
            }
        }
    }
}
