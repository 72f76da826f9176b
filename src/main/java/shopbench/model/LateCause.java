package shopbench.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/**
 * The one thing that does most to make a job late. The job is timed without queues three times: as if it lacked nothing,
 * from its release, and from when its parts really come. That tells what the material and the parts cost it. The rest of
 * its lateness goes to whatever its steps wait for longest.
 */
final class LateCause {
    private record Share(long lateness, String sentence) {}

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
        long fromRelease = endWithoutQueues(false);
        long fromParts = endWithoutQueues(true);
        long unavoidable = order.latenessAt(fromParts);
        long parts = Math.min(unavoidable, fromParts - fromRelease);
        boolean pinned = chain.stream().anyMatch(shop.rules()::isPinned);
        long material = pinned ? 0 : Math.min(unavoidable - parts, Math.max(0, order.release() - shop.now()));
        long outages = chain.stream()
                .mapToLong(step -> downtimeOf(schedule.machine(step), step) + absenceIn(step))
                .sum();
        long own = Math.max(0, unavoidable - parts - material - outages);
        return Stream.of(
                        Stream.of(new Share(
                                material,
                                "Its material arrives too late: it is released at " + scale.formatTime(order.release())
                                        + ".")),
                        lastPart().stream()
                                .map(part -> new Share(
                                        parts,
                                        "It waits for its part "
                                                + shop.jobs().get(part).name() + ", which is ready at "
                                                + scale.formatTime(schedule.endOfJob(part)) + ".")),
                        Stream.of(new Share(own, tooLittleTime(order))),
                        longestWait().stream()
                                .map(wait -> new Share(schedule.lateness(job) - parts - material - own, wait)))
                .flatMap(shares -> shares)
                .filter(share -> share.lateness() > 0)
                .max(Comparator.comparingLong(Share::lateness))
                .map(Share::sentence)
                .orElseGet(() -> tooLittleTime(order));
    }

    private long endWithoutQueues(boolean withParts) {
        Precedences graph = shop.precedences();
        Map<Integer, Long> done = new HashMap<>();
        for (int step : shop.operationsOf(job)
                .boxed()
                .sorted(Comparator.comparingInt(graph::rankOf))
                .toList()) {
            long ready = graph.predecessors()
                    .of(step)
                    .filter(before -> withParts || shop.jobOf(before) == job)
                    .mapToLong(before -> done.getOrDefault(before, schedule.end(before) + graph.waitAfter(before)))
                    .reduce(0, Math::max);
            done.put(step, LowerBound.earliestEnd(shop, step, ready) + graph.waitAfter(step));
        }
        return Collections.max(done.values());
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

    /** The time in which the step's machine is open and its operator is not in, until that one is done with it. */
    private long absenceIn(int step) {
        return absenceBetween(step, schedule.readyAt(step));
    }

    private long absenceBetween(int step, long from) {
        long to = schedule.attendedEnd(step);
        return shop.rules().hours(schedule.machine(step)).between(from, to)
                - shop.rules().hours(schedule.mode(step)).between(from, to);
    }

    /** Nights and weekends are nobody's fault, so this compares open time and downtime. */
    private Optional<String> longestWait() {
        Map<String, Long> waits = new LinkedHashMap<>();
        for (int step : chain) {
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
                    queueing.forOperator() + absenceBetween(step, schedule.start(step)),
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
