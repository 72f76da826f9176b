package shopbench.workbench.solve;

import java.util.Locale;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import org.jspecify.annotations.Nullable;
import shopbench.model.Schedule;
import shopbench.search.Ending;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.workbench.common.Messages;
import shopbench.workbench.convergence.ConvergenceModel;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.document.Draft;

/** Runs the chosen solver and streams its best schedule into the document. The whole run is one undo step. */
public final class SolveModel {
    /** The chart follows every frame; text and plot are calmer, and leave the solver more of the processor. */
    private static final double SECONDS_BETWEEN_REPORTS = 0.2;

    private final DocumentModel document;
    private final SolverSettings settings;
    private final ConvergenceModel convergence;
    private final Messages messages;
    private final Executor executor;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private @Nullable SolveTask task;
    private double nextReport;

    public SolveModel(
            DocumentModel document,
            SolverSettings settings,
            ConvergenceModel convergence,
            Messages messages,
            Executor executor) {
        this.document = document;
        this.settings = settings;
        this.convergence = convergence;
        this.messages = messages;
        this.executor = executor;
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** The share of the time limit that has passed; 0 between runs. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    public void runOrStop() {
        if (running.get()) {
            stop();
            return;
        }
        run(settings.startFromScreen().get());
    }

    /** Improves on the schedule on screen, whatever the settings say. */
    public void runFromScreen() {
        run(true);
    }

    /** The schedule on screen shows that its pins can be kept, which a solver might not find out by itself. One that is being worked to should not be thrown away. */
    private void run(boolean fromScreen) {
        messages.attempt(() -> {
            Request request = settings.request();
            start(new SolveTask(
                    settings.solver().get(),
                    (fromScreen
                                    || !document.shop().pins().isEmpty()
                                    || !document.shop().progress().isEmpty())
                            ? request.startingFrom(document.schedule())
                            : request));
        });
    }

    /** Asks the solver to end. Its best schedule stays. */
    public void stop() {
        if (task != null) {
            task.stop();
        }
    }

    private void start(SolveTask started) {
        document.beginActivity(() -> interrupt(started));
        task = started;
        nextReport = 0;
        messages.dismiss();
        convergence.begin(settings.label());
        started.setOnSucceeded(event -> succeed(started));
        started.setOnFailed(event -> {
            if (interrupt(started)) {
                messages.fail(started.getException());
            }
        });
        running.set(true);
        executor.execute(started);
    }

    /** Brings the solver's news into the window. Call it once a frame. */
    public void poll() {
        SolveTask polled = task;
        if (polled == null) {
            return;
        }
        double seconds = polled.seconds();
        takeNews(polled);
        polled.takeCurrent().ifPresent(value -> convergence.addCurrent(seconds, value));
        if (seconds >= nextReport) {
            nextReport = seconds + SECONDS_BETWEEN_REPORTS;
            convergence.advanceTo(seconds);
            progress.set(Math.min(1, seconds / polled.allowedSeconds()));
            String doing = polled.doing().isEmpty() ? "" : ", " + polled.doing();
            messages.status()
                    .set(polled.solverTitle() + doing + " · " + format(seconds) + " of "
                            + format(polled.allowedSeconds()));
        }
    }

    private void takeNews(SolveTask from) {
        document.raiseBound(from.lowerBound());
        from.takeIncumbent().ifPresent(best -> {
            convergence.addBest(best.improvement());
            document.preview(Schedule.of(best.plan()), stepName(from));
        });
    }

    private void succeed(SolveTask done) {
        if (done.equals(task)) {
            Result result = done.getValue();
            document.raiseBound(result.lowerBound());
            convergence.replaceBest(result.improvements());
            finish(done, result.schedule(), result.seconds(), result.ending());
        }
    }

    /** Keeps the best so far without waiting for the solver's thread. False if that run had already ended. */
    private boolean interrupt(SolveTask interrupted) {
        if (!interrupted.equals(task)) {
            return false;
        }
        // In this order, since a stopped run compacts its schedule, which would move the bars under a drag.
        takeNews(interrupted);
        interrupted.stop();
        finish(interrupted, document.schedule(), interrupted.seconds(), Ending.STOPPED);
        return true;
    }

    private void finish(SolveTask done, Schedule best, double seconds, Ending ending) {
        task = null;
        convergence.end(seconds);
        document.commit(stepName(done), best);
        running.set(false);
        progress.set(0);
        Draft draft = document.draft().get();
        messages.status()
                .set(done.solverTitle() + ": " + draft.objective().fullLabel().toLowerCase(Locale.ROOT) + " "
                        + draft.objective().scaleIn(best.shop()).format(draft.value()) + " after " + format(seconds)
                        + " · "
                        + ending.label());
    }

    private static String stepName(SolveTask run) {
        return "run: " + run.solverTitle();
    }

    private static String format(double seconds) {
        return String.format(Locale.ROOT, "%.1f s", seconds);
    }
}
