package shopbench.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.LongBinaryOperator;
import java.util.stream.Collectors;

/** Why operations wait and jobs are late, in words. */
public final class Waits {
    private static final int JOBS_NAMED = 3;

    private final Schedule schedule;
    private final Shop shop;
    private final TimeScale scale;

    public Waits(Schedule schedule) {
        this.schedule = schedule;
        shop = schedule.shop();
        scale = shop.scale();
    }

    /** The job's chain of waits, a sentence for each, after one on whether it could be on time at all. */
    public List<String> explain(int job) {
        List<String> sentences = new ArrayList<>();
        OptionalLong due = shop.jobs().get(job).due();
        long alone = LowerBound.earliestEnd(shop, job);
        if (schedule.lateness(job) > 0) {
            boolean fixed = shop.operationsOf(job).anyMatch(shop.rules()::isPinned);
            String limit = fixed
                    ? "After its started and pinned steps it must be at least "
                    : shop.now() > 0
                            ? "Even with the shop to itself from now it would be "
                            : "Even with the shop to itself it would be ";
            sentences.add(
                    alone > due.orElseThrow()
                            ? limit + scale.format(alone - due.orElseThrow()) + " late."
                            : "With the shop to itself it would be on time, at " + scale.formatTime(alone) + ".");
        }
        shop.operationsOf(job).forEach(operation -> {
            String step = "Step " + shop.jobs().get(job).stepNumber(shop.stepOf(operation));
            if (schedule.waitBefore(operation) > 0) {
                sentences.add(step + " waits " + scale.format(schedule.waitBefore(operation)) + " for "
                        + schedule.machineName(operation) + ": " + causes(operation) + ".");
            }
            long pause = schedule.pause(operation);
            if (pause > 0) {
                sentences.add(step + " pauses " + scale.format(pause) + " while " + schedule.machineName(operation)
                        + " is "
                        + closed(schedule.machine(operation), schedule.start(operation), schedule.end(operation))
                        + ".");
            }
        });
        return sentences;
    }

    /** What fills the operation's wait, such as "4 h behind A and B, 16 h closed". Empty if it does not wait. */
    public String causes(int operation) {
        int machine = schedule.machine(operation);
        OpenHours hours = shop.rules().hours(machine);
        long to = schedule.start(operation);
        long from = to - schedule.waitBefore(operation);
        LongBinaryOperator within = (begin, end) -> hours.between(Math.max(from, begin), Math.max(from, end));
        Deque<Integer> ahead = new ArrayDeque<>();
        long busy = 0;
        long setups = within.applyAsLong(schedule.setupStart(operation), to);
        long idle = 0;
        long longestIdle = 0;
        int idleBefore = operation;
        for (int next = operation; ; next = schedule.previousOnMachine(next)) {
            int before = schedule.previousOnMachine(next);
            long gap =
                    within.applyAsLong(before == WorkRules.NONE ? 0 : schedule.end(before), schedule.setupStart(next));
            idle += gap;
            if (gap > longestIdle) {
                longestIdle = gap;
                idleBefore = next;
            }
            if (before == WorkRules.NONE || schedule.end(before) <= from) {
                break;
            }
            ahead.addFirst(shop.jobOf(before));
            busy += within.applyAsLong(schedule.start(before), schedule.end(before));
            setups += within.applyAsLong(schedule.setupStart(before), schedule.start(before));
        }
        StringJoiner parts = new StringJoiner(", ");
        add(parts, busy, "behind " + shop.nameJobs(ahead.stream().distinct().toList(), JOBS_NAMED));
        add(parts, setups, "of setups");
        add(parts, to - from - hours.between(from, to), closed(machine, from, to));
        add(parts, idle, "idle " + whyIdle(idleBefore, operation));
        return parts.toString();
    }

    private void add(StringJoiner parts, long time, String what) {
        if (time > 0) {
            parts.add(scale.format(time) + " " + what);
        }
    }

    private String closed(int machine, long from, long to) {
        String reasons = shop.machines().get(machine).downtime().stream()
                .filter(down ->
                        down.from() < to && down.to() > from && !down.reason().isEmpty())
                .map(Downtime::reason)
                .distinct()
                .collect(Collectors.joining(", "));
        return reasons.isEmpty()
                ? "closed"
                : "closed (" + (shop.machines().get(machine).shifts().isEmpty() ? "" : "off shift or ") + reasons + ")";
    }

    /** Why an open machine does nothing before {@code next}: the next link of the chain. */
    private String whyIdle(int next, int waiting) {
        String who = next == waiting ? "it" : shop.describe(next);
        if (shop.rules().isPinned(next)) {
            return "until " + who + (shop.rules().hasStarted(next) ? " was started" : " is pinned to start");
        }
        if (schedule.isHeld(next)) {
            return "because " + who + " is held back";
        }
        if (shop.kind() == ShopKind.NO_WAIT) {
            return "so that " + who + " can run through without waiting";
        }
        long ready = Math.max(shop.now(), schedule.start(next) - schedule.waitBefore(next));
        if (shop.operation(next).whole()
                && shop.rules().hours(schedule.machine(next)).nextOpen(ready) < schedule.start(next)) {
            return "because " + who + " must be done whole and does not fit before closing";
        }
        if (ready == shop.now()) {
            return "before now";
        }
        return "until " + who
                + (shop.stepOf(next) == 0 ? " is released" : " comes from " + schedule.machineName(next - 1));
    }
}
