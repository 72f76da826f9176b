package shopbench.model;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What must hold of a shop's data before anything is built on it. */
final class ShopRules {
    /** A calendar is written out for the chart and the checker, so it cannot be endless. */
    private static final int MOST_YEARS = 200;

    private ShopRules() {}

    static void check(ShopKind kind, List<Job> jobs, List<Machine> machines, TimeScale scale) {
        if (jobs.isEmpty()) {
            throw new Refusal("A shop needs at least one job.");
        }
        checkDistinct("jobs", jobs.stream().map(Job::name).toList());
        checkDistinct("machines", machines.stream().map(Machine::name).toList());
        jobs.forEach(job -> checkMachinesExist(job, machines.size()));
        checkSumsFit(jobs, machines);
        if (!scale.isDated()
                && machines.stream().anyMatch(machine -> !machine.shifts().isEmpty())) {
            throw new Refusal("A shop with shifts needs a start date. Give one.");
        }
        if (kind.isFlowShop()) {
            firstJobOffTheLine(jobs, machines.size()).ifPresent(job -> {
                int first = jobs.stream()
                        .takeWhile(other -> !other.equals(job))
                        .mapToInt(other -> other.route().size())
                        .sum();
                throw Refusal.about(
                        Map.of(
                                first,
                                "This cannot be a " + kind.label().toLowerCase(Locale.ROOT) + ": job " + job.name()
                                        + " does not pass every machine once, from the first to the last. Open it as a job shop."));
            });
        }
    }

    static void checkPins(Shop shop) {
        int before = -1;
        for (Pin pin : shop.pins()) {
            if (pin.operation() <= before
                    || pin.operation() >= shop.operationCount()
                    || pin.machine() < 0
                    || pin.machine() >= shop.machineCount()) {
                throw new Refusal(
                        pin + " repeats an operation, or names an operation or a machine that the shop lacks.");
            }
            before = pin.operation();
        }
        if (shop.now() < 0) {
            throw new Refusal("Now cannot be before the plan's start.");
        }
    }

    static void checkWorkRules(Shop shop) {
        for (Feature feature : List.of(Feature.CALENDARS, Feature.SETUPS, Feature.PINS)) {
            if (shop.kind() == ShopKind.NO_WAIT && feature.isIn(shop)) {
                throw new Refusal("A no-wait shop cannot have " + feature.label()
                        + ". Remove them, or open it as a permutation or job shop.");
            }
        }
        if (shop.scale().isDated() || Feature.CALENDARS.isIn(shop)) {
            Map<Integer, String> faults = new TreeMap<>();
            IntStream.range(0, shop.operationCount())
                    .forEach(operation -> misfit(shop, operation).ifPresent(why -> faults.put(operation, why)));
            if (!faults.isEmpty()) {
                throw Refusal.about(faults);
            }
        }
    }

    /** Why the operation does not fit its machines' calendars, if it does not. */
    private static Optional<String> misfit(Shop shop, int operation) {
        TimeScale scale = shop.scale();
        for (Alternative option : shop.operation(operation).alternatives()) {
            OpenHours hours = shop.rules().hours(option.machine());
            String machine = shop.machines().get(option.machine()).name();
            if (shop.operation(operation).whole() && option.duration() > hours.longestStretch()) {
                return Optional.of(shop.describe(operation) + " must be done whole and takes "
                        + scale.format(option.duration()) + ", but the longest that " + machine + " stays open is "
                        + scale.format(hours.longestStretch()) + ". Let it pause, split it, or lengthen a shift.");
            }
            long from = shop.rules().notBefore(operation);
            long limit = scale.isDated() ? scale.ticksAt(scale.dateOf(0).plusYears(MOST_YEARS)) : Long.MAX_VALUE;
            if (scale.isDated() && (from > limit || option.duration() > hours.between(from, limit))) {
                return Optional.of(
                        hours.between(0, limit) == 0
                                ? shop.describe(operation) + " needs " + machine
                                        + ", which is never open. Shorten its Downtime, or use another machine."
                                : shop.describe(operation) + " could not end on " + machine + " within " + MOST_YEARS
                                        + " years. Check its duration, its dates and that machine's downtime.");
            }
        }
        return Optional.empty();
    }

    /** The first job whose route is not a flow shop's: every machine once, in order, with no alternatives. */
    static Optional<Job> firstJobOffTheLine(List<Job> jobs, int machineCount) {
        return jobs.stream().filter(job -> !followsTheLine(job, machineCount)).findFirst();
    }

    private static boolean followsTheLine(Job job, int machineCount) {
        return job.route().size() == machineCount
                && IntStream.range(0, machineCount).allMatch(step -> {
                    List<Alternative> alternatives = job.route().get(step).alternatives();
                    return alternatives.size() == 1 && alternatives.get(0).machine() == step;
                });
    }

    private static void checkDistinct(String what, List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new Refusal("Two " + what + " are named '" + name + "'. Rename one of them.");
            }
        }
    }

    private static void checkMachinesExist(Job job, int machineCount) {
        for (Operation operation : job.route()) {
            for (Alternative alternative : operation.alternatives()) {
                if (alternative.machine() < 0 || alternative.machine() >= machineCount) {
                    throw new Refusal("Job " + job.name() + " uses machine index " + alternative.machine()
                            + ", but the indices run from 0 to " + (machineCount - 1) + ".");
                }
            }
        }
    }

    /** No measure of any schedule may overflow: the worst is every job ending after all the work there is. */
    private static void checkSumsFit(List<Job> jobs, List<Machine> machines) {
        double longestSetup = machines.stream()
                .flatMap(machine -> machine.setups().stream())
                .mapToLong(Setup::duration)
                .max()
                .orElse(0);
        double horizon = machines.stream()
                .flatMap(machine -> machine.downtime().stream())
                .mapToLong(Downtime::to)
                .max()
                .orElse(0);
        double weights = 0;
        for (Job job : jobs) {
            horizon += job.release() - Math.min(0, job.due().orElse(0));
            weights += Math.max(1, job.weight());
            for (Operation operation : job.route()) {
                for (Alternative alternative : operation.alternatives()) {
                    horizon += alternative.duration() + longestSetup;
                }
            }
        }
        if (horizon * weights > 1e18) {
            List<Long> durations = jobs.stream()
                    .flatMap(job -> job.route().stream())
                    .map(Operation::shortestDuration)
                    .toList();
            long longest = Collections.max(durations);
            String remedy =
                    "The times are too large to add up exactly. Give them in a larger unit, or with fewer decimals.";
            throw horizon > 2.0 * (double) longest * durations.size()
                    ? new Refusal(remedy + " Check the dates, weights and setups too.")
                    : Refusal.about(Map.of(durations.indexOf(longest), remedy));
        }
    }
}
