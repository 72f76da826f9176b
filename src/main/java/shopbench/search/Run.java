package shopbench.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import shopbench.model.Compaction;
import shopbench.model.Differences;
import shopbench.model.Feature;
import shopbench.model.LowerBound;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/**
 * One search as its solver sees it: the problem, the settings, the random source, the stopping rule and the best plan
 * so far. Other threads than the solver's own may only read, and only while that waits for them.
 */
public final class Run {
    /** Unwinds a solver from a {@link #checkpoint}. */
    static final class Interrupted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Interrupted() {
            super(null, null, false, false);
        }
    }

    private final SolverSpec spec;
    private final Request request;
    private final Map<String, String> parameters;
    private final SplittableRandom random;
    private final Observer observer;
    private final boolean heard;
    private final Thread thread = Thread.currentThread();

    private final Allowance allowance;
    private final List<Improvement> improvements = new ArrayList<>();

    private @Nullable Plan bestPlan;
    private Rank best = Rank.WORST;
    private long lowerBound = Long.MIN_VALUE;
    private long tieBreakBound;

    private Proof enough = Proof.OF_THE_MAKESPAN_TOO;

    /** To the run whose problem this one restates. */
    private @Nullable Relay relay;

    Run(SolverSpec spec, Request request) {
        spec.objectionTo(request.problem()).ifPresent(objection -> {
            throw new Refusal(objection);
        });
        this.spec = spec;
        this.request = request;
        parameters = spec.settle(request.problem(), request.parameters());
        random = new SplittableRandom(request.seed());
        observer = request.observer();
        heard = observer.wantsEvents();
        raiseBound(LowerBound.of(request.problem()));
        tieBreakBound = objective().isAboutDueDates() ? LowerBound.of(new Problem(shop(), Objective.MAKESPAN)) : 0;
        allowance = new Allowance(request.budget());
        request.start().ifPresent(this::offer);
    }

    public Problem problem() {
        return request.problem();
    }

    public Shop shop() {
        return problem().shop();
    }

    public Objective objective() {
        return problem().objective();
    }

    public <T> T get(Parameter<T> parameter) {
        return parameter.valueIn(problem(), request.parameters());
    }

    public Budget budget() {
        return request.budget();
    }

    public int threads() {
        return request.threads();
    }

    public RandomGenerator random() {
        return random;
    }

    /** A random source of its own for another thread. */
    RandomGenerator splitRandom() {
        return random.split();
    }

    /** The best plan so far, which at first is the starting schedule's, if there is one. */
    public Optional<Plan> bestPlan() {
        return Optional.ofNullable(bestPlan);
    }

    /** The best plan, timed. There must be one. */
    public Schedule bestSchedule() {
        return Schedule.of(bestPlan().orElseThrow());
    }

    /** The best value so far, or {@link Long#MAX_VALUE}. */
    public long bestValue() {
        return best.value();
    }

    /** Keeps the plan if it is the best so far; only then is it made. */
    public void offer(long value, Supplier<Plan> plan) {
        offer(Rank.of(value), plan);
    }

    /** As {@link #offer(long, Supplier)}, from a search that can tell schedules of equal value apart. */
    public void offer(Rank rank, Supplier<Plan> plan) {
        if (rank.beats(best)) {
            Improvement improvement = new Improvement(seconds(), rank.value());
            if (rank.value() < best.value()) {
                improvements.add(improvement);
            }
            best = rank;
            bestPlan = plan.get();
            observer.improved(bestPlan, improvement);
        }
    }

    /** Offers a plan whose value the solver does not know, and returns that value. */
    public long offer(Plan plan) {
        return offer(Schedule.of(plan));
    }

    /** Offers a schedule, and returns its value. */
    public long offer(Schedule schedule) {
        Rank rank = rankOf(schedule);
        offer(rank, schedule::plan);
        return rank.value();
    }

    public Rank rankOf(Schedule schedule) {
        return new Rank(
                objective().of(schedule),
                schedule.makespan(),
                replanned()
                        .map(before -> (long) new Differences(before, schedule).count())
                        .orElse(Rank.UNKNOWN),
                schedule.flowtime());
    }

    /** The starting schedule, if the shop has a present or pins and so is at work on it. */
    public Optional<Schedule> replanned() {
        return request.start().filter(start -> Feature.PINS.isIn(shop()) || Feature.PROGRESS.isIn(shop()));
    }

    /** Whether no schedule has a better value than the best so far. */
    public boolean isProved() {
        return best.value() <= lowerBound;
    }

    /** Lets a method work until the budget ends or there is that proof. */
    public void until(Proof proof, Runnable method) {
        Proof usual = enough;
        enough = proof;
        try {
            method.run();
        } finally {
            enough = usual;
        }
    }

    /** Lets a method spend the rest of the budget on a restatement of the problem, as it would if that were the problem. */
    public void restate(Restatement restatement, Consumer<Run> method) {
        Relay toThis = new Relay(this, restatement);
        Run restated = new Run(spec, restatement.restate(request).observedBy(toThis));
        restated.relay = toThis;
        restated.allowance.takeOver(allowance);
        try {
            method.accept(restated);
        } finally {
            allowance.takeBack(restated.allowance);
        }
    }

    /** Lets a solver search, unless nothing can move. Where progress is reported, it gets the open work alone. */
    void searchWhatIsOpen(Consumer<Run> solver) {
        if (isAllPinned()) {
            return;
        }
        if (shop().progress().isEmpty()) {
            solver.accept(this);
            return;
        }
        if (bestPlan == null) {
            offer(Plan.initial(shop()));
        }
        OpenWork.of(problem(), bestSchedule())
                .ifPresent(open -> restate(open, restated -> restated.searchWhatIsOpen(solver)));
    }

    /** Reports the value that the search stands on. */
    public void visit(long value) {
        observer.visited(value);
    }

    /** Reports a proof that no schedule is better than {@code bound}. */
    public void raiseBound(long bound) {
        if (bound > lowerBound) {
            lowerBound = bound;
            observer.bounded(bound);
        }
    }

    /** Reports a proof that no schedule of the best value has a lower tie-break. */
    public void raiseTieBreakBound(long bound) {
        tieBreakBound = Math.max(tieBreakBound, bound);
    }

    /** The share of the budget that is spent, from 0 to 1. Under an iteration budget alone it repeats. */
    double progress() {
        return allowance.shareSpent();
    }

    /** Infinite, if there is no time limit. */
    public double secondsLeft() {
        return allowance.secondsLeft();
    }

    /**
     * Lets a method work as if the budget were smaller: a share of what is left, and at most so many iterations and
     * seconds. The seconds count only where the run has a time limit, so that other runs repeat.
     */
    public void leg(double share, long mostIterations, double mostSeconds, Runnable method) {
        if (isOver()) {
            return;
        }
        try {
            allowance.narrowFor(share, mostIterations, mostSeconds, method);
        } catch (Interrupted legIsOver) {
            // If the whole run is over too, its solver sees that next.
        }
    }

    /** A {@link #leg} for the search proper, which keeps a little of the budget back for finishing touches. */
    public void mainLeg(double share, Runnable method) {
        leg(share, Long.MAX_VALUE, Double.POSITIVE_INFINITY, () -> {
            try {
                method.run();
            } finally {
                allowance.noteEnding();
            }
        });
    }

    public void status(String text) {
        observer.status(text);
    }

    /** Whether events are heard. Where several searches run side by side, only that on the solver's own thread is. */
    public boolean isHeard() {
        return heard && Thread.currentThread().equals(thread);
    }

    public void emit(Supplier<Event> event) {
        if (isHeard()) {
            observer.event(event.get());
        }
    }

    public void countIterations(long count) {
        allowance.count(count);
    }

    /** {@link Long#MAX_VALUE}, or nearly, if there is no iteration budget. */
    public long iterationsLeft() {
        return allowance.iterationsLeft();
    }

    /** Whether a schedule is good enough to end the run: on target, or proved the best even among equals. */
    boolean isGoal(Rank rank) {
        if (relay == null ? rank.value() <= budget().target().orElse(Long.MIN_VALUE) : relay.hasHadEnoughOf(this)) {
            return true;
        }
        return rank.value() <= lowerBound
                && switch (enough) {
                    case OF_THE_VALUE -> true;
                    case OF_THE_MAKESPAN_TOO -> objective().tieBreak(rank.makespan()) <= tieBreakBound;
                    case NONE_WILL_DO -> false;
                };
    }

    boolean isAtItsGoal() {
        return isGoal(best);
    }

    /** Whether the time is up or the user has asked to stop. Solvers ask every few milliseconds. */
    public boolean isInterrupted() {
        return request.stop().isRaised() || allowance.isTimeUp();
    }

    /** Leaves the search at once if it is interrupted: for deep work that has nothing to offer until it is done. */
    public void checkpoint() {
        if (isInterrupted()) {
            throw new Interrupted();
        }
    }

    /** Whether any of the stopping rules holds. */
    public boolean isOver() {
        return isAtItsGoal() || iterationsLeft() <= 0 || isInterrupted();
    }

    public double seconds() {
        return allowance.seconds();
    }

    Result finish() {
        if (bestPlan == null) {
            // Stopped before the method's first schedule.
            offer(Plan.initial(shop()));
        }
        Schedule found = bestSchedule();
        long value = objective().of(found);
        if (value != best.value() || value < lowerBound) {
            throw new IllegalStateException(spec.id() + " claimed the value " + best.value() + " and the bound "
                    + lowerBound + ", but its schedule has the value " + value);
        }
        Schedule schedule = Compaction.of(found);
        offer(schedule);
        return new Result(
                schedule,
                best.value(),
                lowerBound,
                ending(),
                parameters,
                seconds(),
                allowance.iterations(),
                List.copyOf(improvements));
    }

    boolean isAllPinned() {
        return shop().pins().size() + shop().progress().actuals().size() == shop().operationCount();
    }

    private Ending ending() {
        if (isAllPinned()) {
            return Ending.ALL_PINNED;
        }
        if (isProved()) {
            return Ending.OPTIMAL;
        }
        if (isAtItsGoal()) {
            return Ending.TARGET;
        }
        return request.stop().isRaised() ? Ending.STOPPED : allowance.ending();
    }
}
