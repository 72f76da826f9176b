package shopbench.workbench;

import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import shopbench.chart.GanttScene;
import shopbench.io.BestKnown;
import shopbench.io.Exports;
import shopbench.io.Opening;
import shopbench.io.Report;
import shopbench.io.export.Images;
import shopbench.io.files.UserFolder;
import shopbench.learn.Lessons;
import shopbench.model.Refusal;
import shopbench.solvers.Catalogue;
import shopbench.solvers.Kernels;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.SystemDialogs;
import shopbench.workbench.open.OpenModel;

/** Starts JavaFX and opens the window. */
public final class Workbench {
    private static final String WITHOUT_A_WINDOW =
            " The commands work without one: try 'shopbench solve ta051 --out plan.png'.";

    // Held, because a logger that nothing refers to is collected along with its filter.
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Workbench() {}

    /** Returns when the window has closed. */
    public static void open(Opening opening) {
        if (lacksDisplay()) {
            throw new Refusal("There is no display to open the window on." + WITHOUT_A_WINDOW);
        }
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        prepare(Workbench::loadModels);
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> show(opening, closed));
        } catch (UnsupportedOperationException | UnsatisfiedLinkError failure) {
            throw new Refusal(
                    "The window cannot be opened: " + failure.getMessage() + ". On Linux it needs a display and GTK 3"
                            + " (the package libgtk-3-0)." + WITHOUT_A_WINDOW,
                    failure);
        }
        closed.join();
    }

    /** Loads on another core what the window's thread will soon need. */
    private static void prepare(Runnable loading) {
        Background.daemon("shopbench-preparation", loading).start();
    }

    private static void loadModels() {
        BestKnown.of(OpenModel.sample().problem());
        Catalogue.all();
        Lessons.all();
    }

    private static void loadPainters() {
        Report report = Report.of(OpenModel.sample());
        Images.render(Exports.chart(report, GanttScene.plain(report.schedule())));
    }

    private static void show(Opening opening, CompletableFuture<Boolean> closed) {
        try {
            Stage stage = new Stage();
            SystemDialogs dialogs = new SystemDialogs(stage);
            Workspace workspace = new Workspace(Background.onDaemonThreads(), dialogs, UserFolder.path());
            dialogs.folder().bindBidirectional(workspace.windowSettings().folder());
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            (thread, thrown) -> workspace.messages().fail(thrown));
            stage.setOnHidden(event -> closed.complete(true));
            // Reading may need dialogs, and so the window. What is already read should be in its first frame.
            boolean early = opening.read().isPresent();
            if (early) {
                prepare(Workbench::loadPainters);
                workspace.begin(opening);
            }
            MainWindow.show(stage, workspace);
            if (!early) {
                prepare(Workbench::loadPainters);
                Platform.runLater(() -> workspace.begin(opening));
            }
            // Only now, so that the compiler first serves the window's start.
            Platform.runLater(Kernels::prepareAll);
        } catch (RuntimeException | LinkageError failure) {
            closed.completeExceptionally(failure);
        }
    }

    private static boolean lacksDisplay() {
        String display = System.getenv("DISPLAY");
        return System.getProperty("os.name", "").startsWith("Linux") && (display == null || display.isEmpty());
    }
}
