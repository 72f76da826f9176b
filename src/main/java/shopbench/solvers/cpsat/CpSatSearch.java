package shopbench.solvers.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ObjLongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.search.Run;

/**
 * One call of CP-SAT, on a thread of its own. Loading the library, building the model and presolving can each take
 * seconds without a chance to stop, so the run never waits for them: it only reads this search's news.
 */
final class CpSatSearch implements Runnable {
    /** Below this, CP-SAT leaves out some of its methods. */
    private static final int THREADS_FOR_ALL_METHODS = 8;
    /** One iteration, in CP-SAT's deterministic measure of work. */
    private static final double WORK_IN_AN_ITERATION = 0.01;

    /** Such as "#Bound 0.52s best:981 next:[808,980]". Larger numbers are rounded there, and are passed over. */
    private static final Pattern BOUND_IN_LOG = Pattern.compile("#\\w+ .* next:\\[(-?\\d{1,9}),");

    private final Queue<Consumer<Run>> news;
    private final Objective objective;
    private final Schedule hint;
    private final int threads;
    private final int seed;
    private final OptionalLong iterations;
    private volatile boolean abandoned;
    private volatile Runnable stopSolver = () -> {};

    CpSatSearch(Run run, Queue<Consumer<Run>> news) {
        this.news = news;
        objective = run.objective();
        hint = run.bestSchedule();
        // Several workers report equally good schedules in no fixed order, and an iteration budget must repeat.
        threads = run.budget().iterations().isPresent() ? 1 : run.threads();
        seed = run.random().nextInt(Integer.MAX_VALUE);
        iterations = run.budget().iterations();
    }

    /** CP-SAT forgets a stop that comes before it has begun, so ask until the thread ends. */
    void abandon() {
        abandoned = true;
        stopSolver.run();
    }

    @Override
    public void run() {
        try {
            loadLibrary();
            CpSolver solver = new CpSolver();
            ShopModel model = ShopModel.of(objective, hint, () -> abandoned);
            stopSolver = solver::stopSearch;
            configure(solver.getParameters(), model);
            news.add(run -> run.status("searching"));
            if (solve(solver, model, Run::raiseBound) && objective.isAboutDueDates()) {
                model.minimiseMakespanAt(Math.round(solver.objectiveValue()));
                solve(solver, model, Run::raiseTieBreakBound);
            }
        } catch (RuntimeException | Error thrown) {
            news.add(run -> {
                throw thrown instanceof Refusal refusal ? refusal : new IllegalStateException("CP-SAT failed", thrown);
            });
        }
    }

    private static void loadLibrary() {
        try {
            Loader.loadNativeLibraries();
        } catch (RuntimeException | LinkageError thrown) {
            throw new Refusal(
                    "cp-sat needs the native library of OR-Tools, which cannot be loaded on this computer ("
                            + thrown.getMessage() + "). The other solvers work without it.",
                    thrown);
        }
    }

    private void configure(SatParameters.Builder parameters, ShopModel model) {
        // Without a strong LP, one thread does best if the methods take turns.
        parameters
                .setNumWorkers(threads)
                .setRandomSeed(seed)
                .setCatchSigintSignal(false)
                .setLogSearchProgress(true)
                .setLogToStdout(false)
                .setInterleaveSearch(iterations.isPresent() || (threads == 1 && !model.isProvedByItsLp()));
        if (model.isProvedByItsLp() && threads < THREADS_FOR_ALL_METHODS) {
            parameters.setLinearizationLevel(2).addSubsolvers("max_lp");
        }
        model.adjust(parameters);
        iterations.ifPresent(count -> parameters.setMaxDeterministicTime(WORK_IN_AN_ITERATION * count));
    }

    /** Returns whether the model's optimum is proved. */
    private boolean solve(CpSolver solver, ShopModel model, ObjLongConsumer<Run> raiseBound) {
        if (abandoned) {
            return false;
        }
        DoubleConsumer report = bound -> news.add(run -> raiseBound.accept(run, (long) Math.ceil(bound - 1e-6)));
        solver.setLogCallback(new LogReader(report));
        CpSolverStatus status = solver.solve(model.model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                Plan plan = model.planOf(this::value);
                news.add(run -> run.visit(run.offer(plan)));
            }
        });
        if (status == CpSolverStatus.INFEASIBLE || status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("The model is " + status + ": " + solver.getSolutionInfo());
        }
        if (status != CpSolverStatus.UNKNOWN) {
            report.accept(solver.bestObjectiveBound());
        }
        long work = (long) Math.ceil(solver.response().getDeterministicTime() / WORK_IN_AN_ITERATION);
        news.add(run -> run.countIterations(
                status == CpSolverStatus.OPTIMAL || iterations.isEmpty()
                        ? Math.min(work, run.iterationsLeft())
                        : run.iterationsLeft()));
        return status == CpSolverStatus.OPTIMAL;
    }

    /** Bounds come from the log, because the callback that OR-Tools 9.15 has for them crashes the JVM. */
    private record LogReader(DoubleConsumer report) implements Consumer<String> {
        @Override
        public void accept(String line) {
            Matcher bound = BOUND_IN_LOG.matcher(line);
            if (bound.lookingAt()) {
                report.accept(Integer.parseInt(bound.group(1)));
            }
        }
    }
}
