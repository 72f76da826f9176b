package shopbench.solvers.cpsat;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import shopbench.model.Feature;
import shopbench.model.Objective;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.search.Memory;
import shopbench.search.Run;
import shopbench.search.Solver;
import shopbench.search.SolverSpec;
import shopbench.solvers.dispatch.DispatchSolver;
import shopbench.solvers.flowshop.NehSolver;

/** CP-SAT on any kind of shop. It streams schedules and bounds, and ends when they meet. */
public final class CpSatSolver implements Solver {
    /** Beyond this a model takes gigabytes, and the solver would not get past reading it. */
    private static final long MOST_CONSTRAINTS = 1_000_000;

    /** On the heap, while the model is handed over. Measured: 900 to 1,400. */
    private static final long BYTES_FOR_A_CONSTRAINT = 1400;

    private static final long POLL_NANOS = 2_000_000;

    /** After a proof the process is about to end its search, and can then serve the next. */
    private static final Duration GRACE = Duration.ofMillis(200);

    private static final Duration WAIT_FOR_A_STOP = Duration.ofMillis(200);

    private static final SolverSpec SPEC = new SolverSpec(
            "cp-sat",
            "CP-SAT (exact)",
            "Searches with a constraint solver, which also raises the bound and can prove the optimum.",
            "Google OR-Tools",
            "hundredth of a unit of CP-SAT's deterministic time",
            Set.of(ShopKind.values()),
            Set.of(Objective.values()),
            Set.of(
                    Feature.RELEASE_DATES,
                    Feature.ALTERNATIVE_MACHINES,
                    Feature.CALENDARS,
                    Feature.SETUPS,
                    Feature.PINS,
                    Feature.WAITS,
                    Feature.FORKS,
                    Feature.ASSEMBLIES,
                    Feature.OUTSIDE_PROCESSES,
                    Feature.OPERATORS),
            List.of());

    @Override
    public SolverSpec spec() {
        return SPEC;
    }

    @Override
    public void search(Run run) {
        if (run.bestPlan().isEmpty()
                && new NehSolver().spec().objectionTo(run.problem()).isEmpty()) {
            NehSolver.construct(run);
        } else if (run.bestPlan().isEmpty()) {
            DispatchSolver.construct(run, List.of(DispatchSolver.usualRule(run.objective())));
        }
        if (run.isOver()) {
            return;
        }
        checkSize(run.objective(), run.bestSchedule());
        run.status("building the model");
        Queue<Consumer<Run>> news = new ConcurrentLinkedQueue<>();
        CpSatSearch search = new CpSatSearch(run, news);
        Thread thread = new Thread(search, "shopbench-cp-sat");
        thread.setDaemon(true);
        thread.start();
        try {
            while ((thread.isAlive() || !news.isEmpty()) && !run.isOver()) {
                Optional.ofNullable(news.poll())
                        .ifPresentOrElse(item -> item.accept(run), () -> LockSupport.parkNanos(POLL_NANOS));
            }
        } catch (Refusal | CpSatProcess.Crash failure) {
            // A terminal's Ctrl-C ends the process too, and may do so before it stops the run.
            LockSupport.parkNanos(WAIT_FOR_A_STOP.toNanos());
            if (!run.isInterrupted()) {
                throw failure;
            }
        } finally {
            search.abandon(run.isInterrupted() ? Duration.ZERO : GRACE);
        }
    }

    /** For a search that can go on without a proof. */
    public void searchIfPossible(Run run) {
        try {
            search(run);
        } catch (Refusal | CpSatProcess.Crash unavailable) {
            run.status("no proof: CP-SAT cannot be used here");
        }
    }

    private static void checkSize(Objective objective, Schedule hint) {
        Shop shop = hint.shop();
        long constraints = shop.kind() == ShopKind.NO_WAIT
                ? (long) shop.jobCount() * shop.jobCount()
                : IntervalModel.sizeFor(objective, hint);
        if (constraints > MOST_CONSTRAINTS) {
            throw new Refusal(String.format(
                    Locale.ROOT,
                    "cp-sat would need %,d constraints for this shop, and takes at most %,d. Use auto.",
                    constraints,
                    MOST_CONSTRAINTS));
        }
        if (constraints * BYTES_FOR_A_CONSTRAINT > Memory.forASolver()) {
            throw new Refusal(String.format(
                    Locale.ROOT,
                    "cp-sat needs %,d MB for this shop's model, which does not fit in memory. auto needs far less. %s",
                    (constraints * BYTES_FOR_A_CONSTRAINT) >> 20,
                    Memory.REMEDY));
        }
    }
}
