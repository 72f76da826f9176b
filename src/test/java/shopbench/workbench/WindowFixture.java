package shopbench.workbench;

import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.service.query.PointQuery;
import org.testfx.util.WaitForAsyncUtils;
import shopbench.model.Schedule;
import shopbench.workbench.common.Background;
import shopbench.workbench.save.WindowSettings;

/** The real window, driven with a real pointer and keys. */
abstract class WindowFixture {
    final ScriptedDialogs dialogs = new ScriptedDialogs();
    FxRobot robot;
    Workspace workspace;
    Stage stage;

    @TempDir
    Path folder;

    @BeforeEach
    void openWindow() {
        Headless.start();
        robot = new FxRobot() {
            // The robot would wait for a frame at every pixel on its way, so only drags make the journey.
            @Override
            public FxRobot clickOn(PointQuery target, Motion motion, MouseButton... buttons) {
                return jumpTo(target).clickOn(buttons);
            }

            private FxRobot jumpTo(PointQuery target) {
                robotContext().getMouseRobot().move(target.query());
                return this;
            }
        };
        Headless.run(() -> {
            stage = new Stage();
            workspace = new Workspace(Background.onDaemonThreads(), dialogs, folder.resolve("home"));
            workspace.windowSettings().size().set(new WindowSettings.Size(1280, 720, false));
            beforeItShows();
            MainWindow.show(stage, workspace);
        });
        WaitForAsyncUtils.waitForFxEvents();
    }

    void beforeItShows() {}

    @AfterEach
    void closeWindow() throws Throwable {
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        FxToolkit.cleanupStages();
        WaitForAsyncUtils.checkException();
    }

    static void await(BooleanSupplier condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> Headless.get(condition::getAsBoolean));
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** From the open list alone: the hidden list of lessons has some of the same titles. */
    FxRobot chooseSolver(String title) throws TimeoutException {
        Supplier<Optional<Node>> cell = () -> robot.lookup(".list-cell")
                .match(node -> node instanceof ListCell<?> item
                        && title.equals(item.getText())
                        && item.isVisible()
                        && item.getScene().getWindow() instanceof PopupWindow)
                .tryQuery();
        robot.clickOn("#solver");
        await(() -> cell.get().isPresent());
        robot.clickOn(cell.get().orElseThrow());
        await(() -> workspace.settings().solver().get().spec().title().equals(title));
        return robot;
    }

    Schedule schedule() {
        return Headless.get(workspace.document()::schedule);
    }

    boolean isRunning() {
        return workspace.solve().running().get();
    }

    Point2D middleOf(int operation) {
        Node chart = robot.lookup("#chart").query();
        return Headless.get(() -> {
            Rectangle2D bar = workspace.gantt().layout().barOf(workspace.gantt().schedule(), operation);
            return chart.localToScreen(bar.getCenterX(), bar.getCenterY());
        });
    }

    Path export(String item, String name) throws TimeoutException {
        return export(".tools #export", item, name);
    }

    Path export(String menu, String item, String name) throws TimeoutException {
        Path file = folder.resolve(name);
        dialogs.answer(file);
        robot.clickOn(robot.lookup(menu).<Node>query()).clickOn(item);
        await(() -> Files.exists(file));
        return file;
    }
}
