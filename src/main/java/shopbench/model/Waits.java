package shopbench.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Why operations wait and jobs are late, in words. */
public final class Waits {
    private static final int JOBS_NAMED = 3;

    private final Schedule schedule;
    private final Shop shop;
    private final TimeScale scale;
    private long @Nullable [] endsAlone;

    public Waits(Schedule schedule) {
        this.schedule = schedule;
        shop = schedule.shop();
        scale = shop.scale();
    }

    /** As {@link #explain}, and for a late job first its main cause: its material, a part, a person, a machine or its own length. */
    public List<String> whyLate(int job) {
        if (schedule.lateness(job) > 0 && schedule.statusOfJob(job) == Status.DONE) {
            return List.of("It was finished at " + scale.formatTime(schedule.endOfJob(job)) + ".");
        }
        return schedule.lateness(job) == 0
                ? explain(job)
                : Stream.concat(Stream.of(new LateCause(schedule, job).sentence()), explain(job).stream())
                        .toList();
    }

    /** The job's chain of waits, a sentence for each, after one on whether it could be on time at all. */
    public List<String> explain(int job) {
        List<String> sentences = new ArrayList<>();
        OptionalLong due = shop.jobs().get(job).due();
        if (schedule.lateness(job) > 0) {
            long alone = endAlone(job);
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
            int awaited = schedule.awaited(operation);
            if (awaited != WorkRules.NONE && shop.jobOf(awaited) != job) {
                sentences.add(
                        step + " needs " + shop.jobs().get(shop.jobOf(awaited)).name() + ", which is ready at "
                                + scale.formatTime(schedule.readyAt(operation)) + ".");
            }
            if (schedule.waitBefore(operation) > 0) {
                Queueing queueing = Queueing.of(schedule, operation);
                sentences.add(step + " waits " + scale.format(schedule.waitBefore(operation)) + " for "
                        + (queueing.forOperator() > queueing.forMachine()
                                ? schedule.operatorName(operation)
                                : schedule.machineName(operation))
                        + ": " + describe(queueing, operation) + ".");
            }
            if (schedule.pause(operation) > 0) {
                sentences.add(step + " pauses " + scale.format(schedule.pause(operation)) + " while "
                        + whyPaused(operation) + ".");
            }
            if (shop.precedences().waitAfter(operation) > 0
                    && schedule.end(operation) + shop.precedences().waitAfter(operation) > shop.now()) {
                sentences.add(step + " is followed by a wait of "
                        + scale.format(shop.precedences().waitAfter(operation)) + ".");
            }
        });
        return sentences;
    }

    private long endAlone(int job) {
        if (endsAlone == null) {
            endsAlone = LowerBound.earliestEnds(shop);
        }
        return shop.precedences().endOfJob(job, endsAlone);
    }

    private String whyPaused(int operation) {
        long from = shop.progress().has(operation)
                ? Math.max(shop.now(), schedule.start(operation))
                : schedule.start(operation);
        long to = schedule.end(operation);
        long closed =
                to - from - shop.rules().hours(schedule.machine(operation)).between(from, to);
        StringJoiner reasons = new StringJoiner(" or ");
        if (closed > 0) {
            reasons.add(schedule.machineName(operation) + " is " + closed(schedule.machine(operation), from, to));
        }
        if (closed < schedule.pause(operation)) {
            reasons.add(away(operation, from, to));
        }
        return reasons.toString();
    }

    /** What fills the operation's wait, such as "4 h behind A and B, 16 h closed". Empty if it does not wait. */
    public String causes(int operation) {
        return shop.progress().has(operation) ? "" : describe(Queueing.of(schedule, operation), operation);
    }

    private String describe(Queueing queueing, int operation) {
        long from = schedule.readyAt(operation);
        long to = schedule.start(operation);
        StringJoiner parts = new StringJoiner(", ");
        add(parts, queueing.busy(), "behind " + shop.nameJobs(queueing.ahead(), JOBS_NAMED));
        add(parts, queueing.setups(), "of setups");
        if (queueing.forOperator() > 0) {
            add(
                    parts,
                    queueing.operatorBusy(),
                    "while " + schedule.operatorName(operation) + " attends "
                            + shop.nameJobs(queueing.attending(), JOBS_NAMED));
            add(parts, queueing.operatorAway(), "while " + away(operation, from, to));
        }
        add(parts, queueing.closed(), closed(schedule.machine(operation), from, to));
        add(parts, queueing.idle(), "idle " + whyIdle(queueing.idleBefore(), operation));
        return parts.toString();
    }

    private void add(StringJoiner parts, long time, String what) {
        if (time > 0) {
            parts.add(scale.format(time) + " " + what);
        }
    }

    private String closed(int machine, long from, long to) {
        return "closed" + reasons(shop.machines().get(machine), from, to);
    }

    private String away(int operation, long from, long to) {
        return schedule.operatorName(operation) + " is away"
                + reasons(shop.operators().get(schedule.operator(operation)), from, to);
    }

    private static String reasons(Resource resource, long from, long to) {
        String reasons = resource.downtime().stream()
                .filter(down ->
                        down.from() < to && down.to() > from && !down.reason().isEmpty())
                .map(Downtime::reason)
                .distinct()
                .collect(Collectors.joining(", "));
        return reasons.isEmpty() ? "" : " (" + (resource.shifts().isEmpty() ? "" : "off shift or ") + reasons + ")";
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
        long ready = Math.max(shop.now(), schedule.readyAt(next));
        int attended = schedule.previousWithOperator(next);
        if (attended != WorkRules.NONE && schedule.attendedEnd(attended) > ready) {
            return "until " + schedule.operatorName(next) + " has attended " + shop.describe(attended);
        }
        if (shop.operation(next).whole()
                && shop.rules().hours(schedule.mode(next)).nextOpen(ready) < schedule.start(next)) {
            return "because " + who + " must be done whole and does not fit before closing";
        }
        if (ready == shop.now()) {
            return "before now";
        }
        int awaited = schedule.awaited(next);
        if (awaited == WorkRules.NONE) {
            return "until " + who + " is released";
        }
        return "until " + who
                + (shop.jobOf(awaited) == shop.jobOf(next)
                        ? " comes from " + schedule.machineName(awaited)
                        : " has its part "
                                + shop.jobs().get(shop.jobOf(awaited)).name());
    }
}
