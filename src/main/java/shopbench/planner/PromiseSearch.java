package shopbench.planner;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import shopbench.io.files.Cancellation;
import shopbench.io.project.Project;
import shopbench.io.tables.TableEdit;
import shopbench.io.tables.Tables;
import shopbench.model.Booking;
import shopbench.model.Differences;
import shopbench.model.Fit;
import shopbench.model.FlowRound;
import shopbench.model.Job;
import shopbench.model.Objective;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** Finds a {@link Promise}. Each date comes with a checked schedule; more time can only bring the harmless one forward and the delays down. */
public final class PromiseSearch {
    public static final Duration USUAL_TIME = Duration.ofMillis(1200);

    private static final int TIMES_TRIED_FOR_A_STEP = 6;

    /** So much more than any other lateness that a search never trades it. */
    private static final int OVERRIDING_WEIGHT = 1_000_000;

    private final Project before;
    private final Project project;
    private final Shop shop;
    private final int job;
    private final long until;

    /** The operations of the order and of its parts. */
    private final BitSet own;

    /** By job, the latest end that does it no harm. In a shop with no due dates, any delay does. */
    private final long[] deadlines;

    private PromiseSearch(Project before, Tables withTheOrder, String name, Duration time) {
        until = System.nanoTime() + time.toNanos();
        this.before = before;
        project = before.edited(new TableEdit(withTheOrder)).project();
        shop = project.shop();
        job = shop.jobs().stream().map(Job::name).toList().indexOf(name);
        own = shop.precedences().predecessors().reachedFrom(shop.operationsOf(job));
        deadlines = IntStream.range(0, shop.jobCount())
                .mapToLong(other -> own.get(shop.firstOperation(other))
                        ? Long.MAX_VALUE
                        : Math.max(
                                project.schedule().endOfJob(other),
                                shop.jobs()
                                        .get(other)
                                        .due()
                                        .orElse(before.shop().hasDueDates() ? Long.MAX_VALUE : 0)))
                .toArray();
    }

    /** For a job that has been added to the project's tables. */
    public static Promise of(Project project, Tables withTheOrder, String job, Duration time) {
        PromiseSearch search = new PromiseSearch(project, withTheOrder, job, time);
        return search.shop.kind().isFlowShop() ? search.inALine() : search.inAJobShop();
    }

    private Promise inAJobShop() {
        Schedule undisturbed = project.schedule();
        Schedule rushed = new FlowRound(undisturbed)
                .rushing(own::get)
                .schedule()
                .filter(found -> endIn(found) < endIn(undisturbed))
                .orElse(undisturbed);
        return improved(undisturbed, isHarmless(rushed) ? rushed : stepByStep(undisturbed), rushed);
    }

    /** It is tried at each place in the order of the jobs, as far as there is time, and first at the earliest. */
    private Promise inALine() {
        Schedule last = project.schedule();
        int from = last.plan().placeOf(0, shop.firstOperation(job));
        List<Schedule> tried = new ArrayList<>(List.of(last));
        for (int place = shop.progress().jobsUnderWay().size();
                place < from && (tried.size() == 1 || nanosLeft() > 0);
                place++) {
            Schedule.ifFeasible(last.plan().shift(0, from, place)).ifPresent(tried::add);
        }
        Function<Predicate<Schedule>, Schedule> earliest = test -> tried.stream()
                .filter(test)
                .min(Comparator.comparingLong(this::endIn).thenComparingLong(this::harmIn))
                .orElse(last);
        return improved(
                earliest.apply(found -> IntStream.range(0, shop.operationCount())
                        .allMatch(operation -> own.get(operation) || found.start(operation) == last.start(operation))),
                earliest.apply(this::isHarmless),
                earliest.apply(found -> true));
    }

    /** Each step in turn takes the earliest of some times at which it does no harm. */
    private Schedule stepByStep(Schedule start) {
        long halfway = nanosLeft() / 2;
        Schedule best = start;
        for (int operation : shop.precedences().inOrder(own.stream().toArray())) {
            long ready = Math.max(shop.now(), best.readyAt(operation));
            long lead = best.start(operation) - ready;
            for (int tried = 0; tried < TIMES_TRIED_FOR_A_STEP && lead > 0 && nanosLeft() > halfway; tried++) {
                Cancellation.check();
                Schedule known = best;
                Optional<Schedule> sooner = new FlowRound(known)
                        .moving(operation, known.mode(operation), ready + lead * tried / TIMES_TRIED_FOR_A_STEP, 0)
                        .schedule()
                        .filter(found -> isHarmless(found)
                                && found.start(operation) < known.start(operation)
                                && endIn(found) <= endIn(known));
                if (sooner.isPresent()) {
                    best = sooner.get();
                    break;
                }
            }
        }
        return endIn(best) < endIn(start) ? best : start;
    }

    /** The solver first looks for a cheaper way to the soonest date, and then for an earlier harmless one. */
    private Promise improved(Schedule undisturbed, Schedule harmless, Schedule rushed) {
        long soonestEnd = Math.min(endIn(rushed), endIn(harmless));
        Schedule soonest = endIn(harmless) == soonestEnd ? harmless : cheaper(rushed);
        Schedule sooner = isHarmless(soonest)
                ? soonest
                : searched(harmless, soonestEnd, 1, other -> OVERRIDING_WEIGHT, nanosLeft());
        Schedule safe = isHarmless(sooner) && endIn(sooner) < endIn(harmless) ? sooner : harmless;
        return new Promise(
                shop.jobs().get(job).name(),
                offer(undisturbed),
                offer(safe),
                offer(endIn(safe) <= endIn(soonest) ? safe : soonest));
    }

    private Schedule cheaper(Schedule rushed) {
        Schedule found = searched(
                rushed, endIn(rushed), OVERRIDING_WEIGHT, other -> Math.max(1, other.weight()), nanosLeft() / 2);
        return endIn(found) <= endIn(rushed) && harmIn(found) < harmIn(rushed) ? found : rushed;
    }

    /** As a problem of tardiness, in which the order is due at that time and every other job at its deadline. */
    private Schedule searched(Schedule start, long due, int weight, ToIntFunction<Job> weightOfOthers, long nanos) {
        List<Job> jobs = IntStream.range(0, shop.jobCount())
                .mapToObj(index -> {
                    Job was = shop.jobs().get(index);
                    long deadline = index == job ? due : deadlines[index];
                    return new Job(
                            was.name(),
                            was.route(),
                            was.release(),
                            deadline == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(deadline),
                            index == job ? weight : weightOfOthers.applyAsInt(was),
                            was.family(),
                            was.stepNumbers(),
                            was.goesInto());
                })
                .toList();
        Shop restated = new Shop(shop.name(), shop.kind(), jobs, shop.machines(), shop.operators(), shop.scale())
                .withProgress(shop.now(), shop.progress().actuals());
        Schedule found = ShortRun.from(
                Fit.of(restated, shop.now(), Booking.allOf(start)).schedule(), Objective.TARDINESS, nanos);
        return Fit.of(shop, shop.now(), Booking.allOf(found)).schedule();
    }

    private Promise.Offer offer(Schedule schedule) {
        return new Promise.Offer(
                project.with(schedule),
                endIn(schedule),
                new Differences(before.schedule(), schedule).count(),
                IntStream.range(0, shop.jobCount())
                        .filter(other -> schedule.endOfJob(other) > deadlines[other])
                        .mapToObj(other -> new Promise.Delay(
                                shop.jobs().get(other).name(),
                                schedule.endOfJob(other),
                                schedule.endOfJob(other) - deadlines[other]))
                        .sorted(Comparator.comparingLong(Promise.Delay::by).reversed())
                        .toList());
    }

    private long endIn(Schedule schedule) {
        return schedule.endOfJob(job);
    }

    private long harmIn(Schedule schedule) {
        return IntStream.range(0, shop.jobCount())
                .filter(other -> schedule.endOfJob(other) > deadlines[other])
                .mapToLong(other ->
                        Math.max(1, shop.jobs().get(other).weight()) * (schedule.endOfJob(other) - deadlines[other]))
                .sum();
    }

    private boolean isHarmless(Schedule schedule) {
        return harmIn(schedule) == 0;
    }

    private long nanosLeft() {
        return until - System.nanoTime();
    }
}
