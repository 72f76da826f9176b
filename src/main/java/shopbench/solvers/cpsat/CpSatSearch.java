package shopbench.solvers.cpsat;

import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.SatParameters;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import shopbench.model.Objective;
import shopbench.model.Plan;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.search.Run;
import shopbench.solvers.cpsat.CpSatProcess.Outcome;

/**
 * One call of CP-SAT, on a thread of its own. Unpacking the library and handing over a large model can each take seconds,
 * so the run never waits for them: it only reads this search's news.
 */
final class CpSatSearch implements Runnable {
    /** Below this, CP-SAT leaves out some of its methods. */
    private static final int THREADS_FOR_ALL_METHODS = 8;
    /** One iteration, in CP-SAT's deterministic measure of work. */
    private static final double WORK_IN_AN_ITERATION = 0.01;

    private final Queue<Consumer<Run>> news;
    private final Objective objective;
    private final Schedule hint;
    private final int threads;
    private final int seed;
    private final OptionalLong iterations;
    /** Whoever takes it out decides its fate: this thread gives it back, and the run's kills it. */
    private final AtomicReference<@Nullable CpSatProcess> atWork = new AtomicReference<>();

    private volatile boolean abandoned;

    CpSatSearch(Run run, Queue<Consumer<Run>> news) {
        this.news = news;
        objective = run.objective();
        hint = run.bestSchedule();
        // Several workers report equally good schedules in no fixed order, and an iteration budget must repeat.
        threads = run.budget().iterations().isPresent() ? 1 : run.threads();
        seed = run.random().nextInt(Integer.MAX_VALUE);
        iterations = run.budget().iterations();
    }

    /** Kills the process, unless it has come to its own end within that time. */
    void abandon(Duration grace) {
        abandoned = true;
        CpSatProcesses.after(grace, () -> release().ifPresent(CpSatProcess::kill));
    }

    private Optional<CpSatProcess> release() {
        return Optional.ofNullable(atWork.getAndSet(null));
    }

    @Override
    public void run() {
        try {
            CpSatProcess process = CpSatProcesses.shared().take();
            atWork.set(process);
            ShopModel model = ShopModel.of(objective, hint, () -> abandoned);
            news.add(run -> run.status("searching"));
            Optional<Outcome> proof = solve(process, model, Run::raiseBound);
            if (proof.isPresent() && objective.isAboutDueDates()) {
                model.minimiseMakespanAt(proof.get().value());
                solve(process, model, Run::raiseTieBreakBound);
            }
        } catch (Refusal | CpSatProcess.Crash failure) {
            fail(failure);
        } catch (RuntimeException | Error thrown) {
            fail(new IllegalStateException("CP-SAT failed", thrown));
        } finally {
            release().ifPresent(CpSatProcesses.shared()::giveBack);
        }
    }

    private void fail(RuntimeException failure) {
        news.add(run -> {
            throw failure;
        });
    }

    private SatParameters parametersFor(ShopModel model) {
        // Without a strong LP, one thread does best if the methods take turns.
        SatParameters.Builder parameters = SatParameters.newBuilder()
                .setNumWorkers(threads)
                .setRandomSeed(seed)
                .setInterleaveSearch(iterations.isPresent() || (threads == 1 && !model.isProvedByItsLp()));
        if (model.isProvedByItsLp() && threads < THREADS_FOR_ALL_METHODS) {
            parameters.setLinearizationLevel(2).addSubsolvers("max_lp");
        }
        model.adjust(parameters);
        iterations.ifPresent(count -> parameters.setMaxDeterministicTime(WORK_IN_AN_ITERATION * count));
        return parameters.build();
    }

    /** Returns the outcome if it proves the model's optimum. */
    private Optional<Outcome> solve(CpSatProcess process, ShopModel model, ObjLongConsumer<Run> raiseBound) {
        if (abandoned) {
            return Optional.empty();
        }
        Outcome outcome = process.solve(
                model.model.build(),
                parametersFor(model),
                solution -> {
                    Plan plan = model.planOf(argument -> valueOf(argument, solution));
                    news.add(run -> run.visit(run.offer(plan)));
                },
                bound -> news.add(run -> raiseBound.accept(run, bound)));
        long work = (long) Math.ceil(outcome.work() / WORK_IN_AN_ITERATION);
        news.add(run -> run.countIterations(
                outcome.optimal() || iterations.isEmpty()
                        ? Math.min(work, run.iterationsLeft())
                        : run.iterationsLeft()));
        return Optional.of(outcome).filter(Outcome::optimal);
    }

    private static long valueOf(LinearArgument argument, long[] solution) {
        LinearExpr sum = argument.build();
        long value = sum.getOffset();
        for (int term = 0; term < sum.numElements(); term++) {
            value += sum.getCoefficient(term) * solution[sum.getVariableIndex(term)];
        }
        return value;
    }
}
