package shopbench.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A job shop's resources while a plan is being built: the pins are booked, and other work goes into the time that is free. */
public final class Timelines {
    private static final int ANY_PLACE = -1;

    private final Shop shop;
    private final WorkRules rules;

    /** By resource, its operations in turn. An unlimited machine's stays empty. */
    private final List<Line> lines;

    private final Mode[] modes;
    private final BitSet booked = new BitSet();
    private final long[] starts;
    private final long[] ends;

    /** One resource's bookings, with when each begins to hold it and lets it go. */
    private static final class Line {
        private static final int NEAR_THE_END = 4;

        int[] operations = new int[0];
        long[] from = new long[0];
        long[] to = new long[0];
        int length;

        /** How many have ended by then. */
        int endedBy(long time) {
            // Work is mostly booked in the order of time, so the answer lies near the end.
            for (int count = length; count > length - NEAR_THE_END; count--) {
                if (count == 0 || to[count - 1] <= time) {
                    return count;
                }
            }
            return Week.countUpTo(to, length, time);
        }

        void insert(int place, int operation, long start, long end) {
            if (length == operations.length) {
                operations = Arrays.copyOf(operations, 2 * length + 4);
                from = Arrays.copyOf(from, operations.length);
                to = Arrays.copyOf(to, operations.length);
            }
            slide(place, place + 1);
            operations[place] = operation;
            from[place] = start;
            to[place] = end;
        }

        /** Returns the place that it had. */
        int remove(int operation, long end) {
            int place = endedBy(end) - 1;
            while (operations[place] != operation) {
                place--;
            }
            slide(place + 1, place);
            return place;
        }

        private void slide(int first, int onto) {
            if (first < length) {
                System.arraycopy(operations, first, operations, onto, length - first);
                System.arraycopy(from, first, from, onto, length - first);
                System.arraycopy(to, first, to, onto, length - first);
            }
            length += onto - first;
        }
    }

    public Timelines(Shop shop) {
        this.shop = shop;
        rules = shop.rules();
        lines = Stream.generate(Line::new).limit(shop.resourceCount()).toList();
        modes = new Mode[shop.operationCount()];
        starts = new long[modes.length];
        ends = new long[modes.length];
        clear();
    }

    /** With everything booked as the schedule has it. */
    Timelines(Schedule schedule) {
        this(schedule.shop());
        bookOnlyTheReported();
        for (int operation : schedule.operationsByStart()) {
            if (!isBooked(operation)) {
                book(operation, schedule.mode(operation), schedule.start(operation));
            }
        }
    }

    /** Leaves only the reported work and the pins booked. */
    public void clear() {
        bookOnlyTheReported();
        shop.pins()
                .forEach(pin ->
                        book(pin.operation(), shop.mode(pin.operation(), pin.machine(), pin.operator()), pin.start()));
    }

    /** On each resource the last reported operation stands for all, and holds it from the beginning. */
    private void bookOnlyTheReported() {
        Progress progress = shop.progress();
        booked.clear();
        for (int resource = 0; resource < lines.size(); resource++) {
            lines.get(resource).length = 0;
            if (progress.lastOn(resource) != WorkRules.NONE && !shop.isUnlimited(resource)) {
                lines.get(resource).insert(0, progress.lastOn(resource), -1, progress.freeFrom(resource));
            }
        }
        for (Actual actual : progress.actuals()) {
            int operation = actual.operation();
            booked.set(operation);
            modes[operation] = progress.mode(operation);
            starts[operation] = actual.start();
            ends[operation] = progress.end(operation);
        }
    }

    public boolean isBooked(int operation) {
        return booked.get(operation);
    }

    /** When its job is ready for it, once all that it waits for is booked. */
    public long readyAt(int operation) {
        return shop.precedences().readyAt(operation, ends);
    }

    /** Books the first free time from then on, in the mode that would be through with the operation first, and returns that. */
    public Mode bookEarliest(int operation, List<Mode> choices, long time) {
        Mode best = choices.get(0);
        long bestStart = 0;
        long bestEnd = Long.MAX_VALUE;
        for (Mode mode : choices) {
            long start = earliestStart(operation, mode, time, bestEnd - mode.duration());
            long end = start >= bestEnd - mode.duration() ? bestEnd : rules.end(mode, start);
            if (end < bestEnd) {
                best = mode;
                bestStart = start;
                bestEnd = end;
            }
        }
        book(operation, best, bestStart);
        return best;
    }

    /** Books it again where it ends first, or else starts first, and says whether that is anywhere else. */
    boolean advance(int operation) {
        Mode home = modes[operation];
        Mode best = home;
        long bestStart = starts[operation];
        long bestEnd = ends[operation];
        if (home.isAttended()) {
            lines.get(shop.resourceOf(home.operator())).remove(operation, attendedEnd(operation));
        }
        Line line = lines.get(home.machine());
        int place = shop.isUnlimited(home.machine()) ? 0 : line.remove(operation, ends[operation]);
        // Its neighbours may need a longer setup between them than it took, and then it must stay between them.
        boolean bound = place > 0
                && place < line.length
                && rules.setUpAt(home.machine(), line.operations[place - 1], line.to[place - 1], line.operations[place])
                        > line.from[place];
        long ready = Math.max(readyAt(operation), bound ? line.to[place - 1] : 0);
        for (Alternative option : shop.operation(operation).alternatives()) {
            long useless = bestEnd + 1 - option.duration();
            long free = bound && option.machine() != home.machine()
                    ? useless
                    : startOnMachine(operation, option.with(WorkRules.NONE), ready, useless);
            for (Mode mode : free < useless ? option.modes() : List.<Mode>of()) {
                long start = earliestStart(operation, mode, free, useless);
                long end = start < useless ? rules.end(mode, start) : Long.MAX_VALUE;
                if (end < bestEnd || (end == bestEnd && start < bestStart)) {
                    best = mode;
                    bestStart = start;
                    bestEnd = end;
                }
            }
        }
        boolean moved = bestEnd != ends[operation] || bestStart != starts[operation];
        book(operation, best, bestStart, moved ? ANY_PLACE : place);
        return moved;
    }

    /** The first start at or after {@code time} at which machine and operator are free. It gives up on reaching {@code useless}. */
    public long earliestStart(int operation, Mode mode, long time, long useless) {
        long start = startOnMachine(operation, mode, time, useless);
        while (mode.isAttended() && start < useless) {
            Line line = lines.get(shop.resourceOf(mode.operator()));
            int next = line.endedBy(start);
            if (next == line.length || line.from[next] >= rules.attendedEnd(mode, start)) {
                break;
            }
            while (next + 1 < line.length && line.from[next + 1] - line.to[next] < mode.attended()) {
                next++;
            }
            start = startOnMachine(operation, mode, line.to[next], useless);
        }
        return start;
    }

    /** It leaves room for the setups on both sides. */
    private long startOnMachine(int operation, Mode mode, long time, long useless) {
        int machine = mode.machine();
        Line line = lines.get(machine);
        for (int place = line.endedBy(time); ; place++) {
            if (place > 0 && place < line.length && line.from[place] - line.to[place - 1] < mode.duration()) {
                continue;
            }
            long setUp =
                    place == 0 ? 0 : rules.setUpAt(machine, line.operations[place - 1], line.to[place - 1], operation);
            long start = rules.start(operation, mode, Math.max(time, setUp));
            if (place == line.length
                    || (place > 0 && line.to[place - 1] >= useless)
                    || rules.setUpAt(machine, operation, rules.end(mode, start), line.operations[place])
                            <= line.from[place]) {
                return start;
            }
        }
    }

    /** Books a start that is free. */
    public void book(int operation, Mode mode, long start) {
        book(operation, mode, start, ANY_PLACE);
    }

    /** @param place on its machine, which times alone do not show among operations that take none */
    private void book(int operation, Mode mode, long start, int place) {
        booked.set(operation);
        modes[operation] = mode;
        starts[operation] = start;
        ends[operation] = rules.end(mode, start);
        if (!shop.isUnlimited(mode.machine())) {
            Line line = lines.get(mode.machine());
            line.insert(place == ANY_PLACE ? line.endedBy(start) : place, operation, start, ends[operation]);
        }
        if (mode.isAttended()) {
            Line line = lines.get(shop.resourceOf(mode.operator()));
            line.insert(line.endedBy(start), operation, start, attendedEnd(operation));
        }
    }

    /** When the operator last had work, up to that time. */
    public long idleSince(int operator, long time) {
        Line line = lines.get(shop.resourceOf(operator));
        int ended = line.endedBy(time);
        return ended == 0 ? 0 : line.to[ended - 1];
    }

    public Mode mode(int operation) {
        return modes[operation];
    }

    public long start(int operation) {
        return starts[operation];
    }

    public long end(int operation) {
        return ends[operation];
    }

    public long attendedEnd(int operation) {
        return rules.attendedEnd(modes[operation], starts[operation]);
    }

    /** The plan, once every operation is booked. */
    public Plan toPlan() {
        Plan lined = new Plan(
                shop,
                IntStream.range(0, lines.size()).mapToObj(this::operationsOn).toArray(int[][]::new));
        return shop.pins().isEmpty() || !new Timing(lined).hasCircle() ? lined : withStepsInTurn();
    }

    private int[] operationsOn(int resource) {
        return shop.isUnlimited(resource)
                ? IntStream.range(0, modes.length)
                        .filter(operation -> modes[operation].machine() == resource)
                        .toArray()
                : Arrays.copyOf(lines.get(resource).operations, lines.get(resource).length);
    }

    /** Where a step is booked behind a pin that waits for it, the pin gives way, so that the timing can say which one is broken. */
    private Plan withStepsInTurn() {
        long[] delayedStarts = new long[starts.length];
        long[] delayedEnds = new long[starts.length];
        for (int operation : shop.precedences().order()) {
            delayedStarts[operation] =
                    Math.max(starts[operation], shop.precedences().readyAt(operation, delayedEnds));
            delayedEnds[operation] = delayedStarts[operation] + ends[operation] - starts[operation];
        }
        return Plan.ofTimes(
                shop,
                operation -> modes[operation],
                operation -> delayedStarts[operation],
                operation -> delayedEnds[operation]);
    }
}
