package shopbench.workbench;

import dev.dirs.ProjectDirectories;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import shopbench.io.project.Project;
import shopbench.model.Refusal;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.FileDialogs;

/** Starts JavaFX and opens the window. */
public final class Workbench {
    private static final String WITHOUT_A_WINDOW =
            " The commands work without one: try 'shopbench solve ta051 --out plan.png'.";

    // Held, because a logger that nothing refers to is collected along with its filter.
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Workbench() {}

    /** Returns when the window has closed. */
    public static void open(Optional<Project> project, Optional<Path> file) {
        if (lacksDisplay()) {
            throw new Refusal("There is no display to open the window on." + WITHOUT_A_WINDOW);
        }
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> show(project, file, closed));
        } catch (UnsupportedOperationException | UnsatisfiedLinkError failure) {
            throw new Refusal(
                    "The window cannot be opened: " + failure.getMessage() + ". On Linux it needs a display and GTK 3"
                            + " (the package libgtk-3-0)." + WITHOUT_A_WINDOW,
                    failure);
        }
        closed.join();
    }

    private static void show(Optional<Project> project, Optional<Path> file, CompletableFuture<Boolean> closed) {
        try {
            Stage stage = new Stage();
            Workspace workspace = new Workspace(Background.onDaemonThreads(), FileDialogs.ownedBy(stage), home());
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            (thread, thrown) -> workspace.messages().fail(thrown));
            project.ifPresent(workspace.document()::open);
            file.ifPresent(project.isPresent() ? workspace.saves()::belongsIn : workspace.open()::open);
            stage.setOnHidden(event -> closed.complete(true));
            MainWindow.show(stage, workspace);
            if (project.isPresent() && !workspace.saves().orphans().isEmpty()) {
                workspace
                        .messages()
                        .warn("Shopbench was not closed properly. The unsaved work is under File > Open recent.");
            }
        } catch (RuntimeException | LinkageError failure) {
            closed.completeExceptionally(failure);
        }
    }

    private static Path home() {
        return Path.of(ProjectDirectories.from("", "", "Shopbench").dataLocalDir);
    }

    private static boolean lacksDisplay() {
        String display = System.getenv("DISPLAY");
        return System.getProperty("os.name", "").startsWith("Linux") && (display == null || display.isEmpty());
    }
}
