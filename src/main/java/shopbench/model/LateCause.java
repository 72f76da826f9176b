package shopbench.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The one thing that does most to make a job late. The job is timed without queues, and then again as if its operators were
 * always in, and as if its material or its parts were at hand. That tells what each of those costs it. The rest of its
 * lateness goes to its own length, and to whatever its steps queue for longest.
 */
final class LateCause {
    private record Share(long lateness, Supplier<String> sentence) {}

    private enum Need {
        MATERIAL,
        PARTS,
        OPERATORS
    }

    private final Schedule schedule;
    private final Shop shop;
    private final TimeScale scale;
    private final int job;

    /** The steps that decide its end, from the last. */
    private final List<Integer> chain = new ArrayList<>();

    LateCause(Schedule schedule, int job) {
        this.schedule = schedule;
        this.job = job;
        shop = schedule.shop();
        scale = shop.scale();
        for (int step = schedule.lastToEnd(job);
                step != WorkRules.NONE && shop.jobOf(step) == job;
                step = schedule.awaited(step)) {
            chain.add(step);
        }
    }

    String sentence() {
        Job order = shop.jobs().get(job);
        long alone = endWithoutQueues(EnumSet.allOf(Need.class));
        long unavoidable = Math.min(schedule.lateness(job), order.latenessAt(alone));
        long unattended = endWithoutQueues(EnumSet.of(Need.MATERIAL, Need.PARTS));
        long absence = Math.min(unavoidable, alone - unattended);
        long arrival = Math.min(unavoidable - absence, unattended - endWithoutQueues(EnumSet.noneOf(Need.class)));
        long downtime = chain.stream()
                .mapToLong(step -> downtimeOf(schedule.machine(step), step))
                .sum();
        long own = Math.max(0, unavoidable - absence - arrival - downtime);
        return Stream.concat(
                        Stream.of(
                                new Share(arrival, this::lastToArrive),
                                new Share(absence, this::longestAway),
                                new Share(own, () -> tooLittleTime(order))),
                        longestWait().stream()
                                .map(wait -> new Share(schedule.lateness(job) - absence - arrival - own, () -> wait)))
                .filter(share -> share.lateness() > 0)
                .max(Comparator.comparingLong(Share::lateness))
                .map(share -> share.sentence().get())
                .orElseGet(() -> tooLittleTime(order));
    }

    /** Pinned steps stay where they are. */
    private long endWithoutQueues(Set<Need> needs) {
        Precedences graph = shop.precedences();
        Map<Integer, Long> done = new HashMap<>();
        for (int step : shop.operationsOf(job)
                .boxed()
                .sorted(Comparator.comparingInt(graph::rankOf))
                .toList()) {
            long ready = graph.predecessors()
                    .of(step)
                    .filter(before -> needs.contains(Need.PARTS) || shop.jobOf(before) == job)
                    .mapToLong(before -> done.getOrDefault(before, schedule.end(before) + graph.waitAfter(before)))
                    .reduce(needs.contains(Need.MATERIAL) ? shop.rules().notBefore(step) : shop.now(), Math::max);
            long end = shop.rules().isPinned(step)
                    ? schedule.end(step)
                    : shop.rules().modes(step).stream()
                            .mapToLong(mode -> endOf(step, mode, ready, needs.contains(Need.OPERATORS)))
                            .min()
                            .orElseThrow();
            done.put(step, end + graph.waitAfter(step));
        }
        return Collections.max(done.values());
    }

    private long endOf(int step, Mode mode, long ready, boolean attended) {
        WorkRules rules = shop.rules();
        if (attended) {
            return rules.end(mode, rules.start(step, mode, ready));
        }
        OpenHours hours = rules.hours(mode.machine());
        boolean whole = shop.operation(step).whole() && mode.duration() > 0;
        return hours.end(whole ? hours.startWithoutPause(ready, mode.duration()) : ready, mode.duration());
    }

    /** Of its material and its parts, having the other sooner would not help. */
    private String lastToArrive() {
        return lastPart()
                .filter(part -> endWithoutQueues(EnumSet.of(Need.PARTS)) >= endWithoutQueues(EnumSet.of(Need.MATERIAL)))
                .map(part -> "It waits for its part " + shop.jobs().get(part).name() + ", which is ready at "
                        + scale.formatTime(schedule.endOfJob(part)) + ".")
                .orElseGet(() -> "Its material arrives too late: it is released at "
                        + scale.formatTime(shop.jobs().get(job).release()) + ".");
    }

    private String longestAway() {
        IntToLongFunction delay = step -> {
            long ready = Math.max(shop.now(), schedule.readyAt(step));
            return endOf(step, schedule.mode(step), ready, true) - endOf(step, schedule.mode(step), ready, false);
        };
        return shop.operationsOf(job)
                .filter(step ->
                        schedule.mode(step).isAttended() && !shop.progress().has(step))
                .boxed()
                .max(Comparator.comparingLong(delay::applyAsLong))
                .map(step -> "It waits for " + schedule.operatorName(step) + ", who is not in when needed.")
                .orElse("It waits for operators who are not in when needed.");
    }

    private Optional<Integer> lastPart() {
        int awaited = schedule.awaited(chain.get(chain.size() - 1));
        return awaited != WorkRules.NONE
                ? Optional.of(shop.jobOf(awaited))
                : shop.operationsOf(job)
                        .flatMap(shop.precedences().predecessors()::of)
                        .mapToObj(shop::jobOf)
                        .filter(other -> other != job)
                        .max(Comparator.comparingLong(schedule::endOfJob));
    }

    /** The time for which the resource is down between the step's being ready and its end. */
    private long downtimeOf(int resource, int step) {
        long to = schedule.endOn(resource, step);
        return Stretches.merged(shop.resource(resource).downtime().stream()
                        .map(down -> new OpenHours.Stretch(down.from(), down.to())))
                .stream()
                .mapToLong(down -> Math.max(0, Math.min(to, down.to()) - Math.max(schedule.readyAt(step), down.from())))
                .sum();
    }

    /** The time in which the step's machine is open and its operator is not in, while that one attends it. */
    private long absenceDuring(int step) {
        long from = schedule.start(step);
        long to = schedule.attendedEnd(step);
        return shop.rules().hours(schedule.machine(step)).between(from, to)
                - shop.rules().hours(schedule.mode(step)).between(from, to);
    }

    /** Nights and weekends are nobody's fault, so this compares open time and downtime. */
    private Optional<String> longestWait() {
        Map<String, Long> waits = new LinkedHashMap<>();
        for (int step :
                chain.stream().filter(step -> !shop.progress().has(step)).toList()) {
            Queueing queueing = Queueing.of(schedule, step);
            if (schedule.isHeld(step)
                    || (shop.rules().isPinned(step) && !shop.rules().hasStarted(step))) {
                waits.put(
                        "Its step " + shop.jobs().get(job).stepNumber(shop.stepOf(step))
                                + (schedule.isHeld(step) ? " is held back until " : " is pinned to start at ")
                                + scale.formatTime(schedule.start(step)) + ".",
                        queueing.idle());
            }
            long down = downtimeOf(schedule.machine(step), step);
            waits.merge(
                    "It waits for " + schedule.operatorName(step) + ".",
                    queueing.forOperator() + absenceDuring(step),
                    Long::sum);
            waits.merge("It waits for " + schedule.machineName(step) + ".", queueing.forMachine(), Long::sum);
            waits.merge("It waits for " + schedule.machineName(step) + ", which has downtime.", down, Long::sum);
        }
        return waits.entrySet().stream()
                .filter(wait -> wait.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private String tooLittleTime(Job order) {
        if (order.due().orElseThrow() <= shop.now()) {
            return "Its due date has passed.";
        }
        Precedences graph = shop.precedences();
        IntToLongFunction work = step -> schedule.mode(step).duration();
        int longest = Collections.max(
                chain, Comparator.comparingLong(step -> Math.max(work.applyAsLong(step), graph.waitAfter(step))));
        return "Its own steps need more time than it has, above all "
                + (graph.waitAfter(longest) > work.applyAsLong(longest)
                        ? "the wait of " + scale.format(graph.waitAfter(longest)) + " after "
                        : scale.format(work.applyAsLong(longest)) + " at ")
                + schedule.machineName(longest) + ".";
    }
}
