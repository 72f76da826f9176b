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
import java.util.stream.Stream;

/** What must hold of a shop's data before anything is built on it. */
final class ShopRules {
    /** A calendar is written out for the chart and the checker, so it cannot be endless. */
    private static final int MOST_YEARS = 200;

    private ShopRules() {}

    static void checkData(List<Job> jobs, List<Machine> machines, List<Operator> operators, TimeScale scale) {
        if (jobs.isEmpty()) {
            throw new Refusal("A shop needs at least one job.");
        }
        List<Resource> resources =
                Stream.<Resource>concat(machines.stream(), operators.stream()).toList();
        checkDistinct("jobs", jobs.stream().map(Job::name).toList());
        checkDistinct(
                operators.isEmpty() ? "machines" : "machines or operators",
                resources.stream().map(Resource::name).toList());
        jobs.forEach(job -> checkIndices(job, jobs, machines.size(), operators.size()));
        checkSumsFit(jobs, machines, resources);
        if (!scale.isDated()
                && resources.stream().anyMatch(resource -> !resource.shifts().isEmpty())) {
            throw new Refusal("A shop with shifts needs a start date. Give one.");
        }
        if (resources.stream()
                .flatMap(resource -> resource.overtime().stream())
                .anyMatch(extra -> !scale.isDated()
                        || extra.from() % scale.ticksPerMinute() != 0
                        || extra.to() % scale.ticksPerMinute() != 0)) {
            throw new Refusal("Overtime needs a shop with a start date, and whole minutes. Give those, or remove it.");
        }
    }

    static void checkKind(Shop shop) {
        ShopKind kind = shop.kind();
        for (Feature feature : Feature.values()) {
            if (feature.isIn(shop) && !feature.suits(kind)) {
                throw new Refusal(
                        "A " + (kind == ShopKind.NO_WAIT ? "no-wait shop" : "permutation flow shop") + " cannot have "
                                + feature.label() + ". Remove them, or open it as a "
                                + (feature.suits(ShopKind.PERMUTATION) ? "permutation or " : "") + "job shop.");
            }
        }
        if (kind.isFlowShop()) {
            firstJobOffTheLine(shop.jobs(), shop.machineCount()).ifPresent(job -> {
                throw Refusal.about(
                        Map.of(
                                shop.firstOperation(shop.jobs().indexOf(job)),
                                "This cannot be a " + kind.label().toLowerCase(Locale.ROOT) + ": job " + job.name()
                                        + " does not pass every machine once, from the first to the last. Open it as a job shop."));
            });
        }
    }

    static void checkPins(Shop shop, long now, List<Pin> pins) {
        Set<Integer> seen = new HashSet<>();
        for (Pin pin : pins) {
            if (!seen.add(pin.operation())
                    || !isIndex(pin.operation(), shop.operationCount())
                    || !isIndex(pin.machine(), shop.machineCount())
                    || (pin.operator() != WorkRules.NONE
                            && !isIndex(pin.operator(), shop.operators().size()))) {
                throw new Refusal(
                        pin
                                + " repeats an operation, or names an operation, a machine or an operator that the shop lacks.");
            }
        }
        if (now < 0) {
            throw new Refusal("Now cannot be before the plan's start.");
        }
    }

    static void checkCalendars(Shop shop, Calendars calendars) {
        if (!shop.scale().isDated()) {
            return;
        }
        long limit = shop.scale().ticksAt(shop.scale().dateOf(0).plusYears(MOST_YEARS));
        Map<Integer, String> faults = new TreeMap<>();
        Set<String> told = new HashSet<>();
        for (int operation = 0; operation < shop.operationCount(); operation++) {
            Operation step = shop.operation(operation);
            for (Alternative option : step.alternatives()) {
                for (Mode mode : option.modes()) {
                    Optional<String> why = calendars.obstacleTo(mode, step.whole());
                    why = why.isPresent() ? why : tooLate(shop, operation, mode, limit);
                    // One person's hours would else be told of for each of their steps.
                    if (why.isPresent() && (!mode.isAttended() || told.add(why.get()))) {
                        faults.putIfAbsent(operation, shop.describe(operation) + " " + why.get());
                    }
                }
            }
        }
        if (!faults.isEmpty()) {
            throw Refusal.about(faults);
        }
    }

    private static Optional<String> tooLate(Shop shop, int operation, Mode mode, long limit) {
        OpenHours hours = shop.rules().hours(mode.machine());
        long from = shop.rules().notBefore(operation);
        long to = limit - shop.operation(operation).waitAfter();
        if (from <= to
                && mode.duration() <= hours.between(from, to)
                && mode.attended() <= shop.rules().hours(mode).between(from, to)) {
            return Optional.empty();
        }
        String machine = shop.machines().get(mode.machine()).name();
        return Optional.of(
                hours.between(0, limit) == 0
                        ? "needs " + machine + ", which is never open. Shorten its Downtime, or use another machine."
                        : "could not end on " + machine + " within " + MOST_YEARS
                                + " years. Check its duration, its dates and that machine's"
                                + (mode.isAttended()
                                        ? " and "
                                                + shop.operators()
                                                        .get(mode.operator())
                                                        .name() + "'s"
                                        : "")
                                + " downtime.");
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

    private static void checkIndices(Job job, List<Job> jobs, int machineCount, int operatorCount) {
        for (Operation operation : job.route()) {
            for (Alternative alternative : operation.alternatives()) {
                checkIndex(job, "machine", alternative.machine(), machineCount);
                alternative.operators().forEach(operator -> checkIndex(job, "operator", operator, operatorCount));
            }
            operation
                    .after()
                    .ifPresent(steps -> steps.forEach(
                            step -> checkIndex(job, "step", step, job.route().size())));
        }
        for (Assembly assembly : job.goesInto()) {
            checkIndex(job, "job", assembly.job(), jobs.size());
            assembly.step()
                    .ifPresent(step -> checkIndex(
                            job, "step", step, jobs.get(assembly.job()).route().size()));
        }
    }

    private static void checkIndex(Job job, String what, int index, int count) {
        if (!isIndex(index, count)) {
            throw new Refusal("Job " + job.name() + " uses " + what + " index " + index + ", but "
                    + (count == 0 ? "the shop has none." : "the indices run from 0 to " + (count - 1) + "."));
        }
    }

    private static boolean isIndex(int index, int count) {
        return index >= 0 && index < count;
    }

    /** No measure of any schedule may overflow: the worst is every job ending after all the work there is. */
    private static void checkSumsFit(List<Job> jobs, List<Machine> machines, List<Resource> resources) {
        double longestSetup = (double) SerialWork.longestSetupOn(machines);
        double horizon = resources.stream()
                .flatMap(resource -> resource.downtime().stream())
                .mapToLong(Downtime::to)
                .max()
                .orElse(0);
        double weights = 0;
        for (Job job : jobs) {
            horizon += job.release() - Math.min(0, job.due().orElse(0));
            weights += Math.max(1, job.weight());
            for (Operation operation : job.route()) {
                horizon += operation.waitAfter();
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
