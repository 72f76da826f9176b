package shopbench.workbench;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.text.Font;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import shopbench.chart.Theme;
import shopbench.chart.Typeface;
import shopbench.workbench.common.Views;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.save.WindowSettings;

/** Puts a workspace on a stage. */
public final class MainWindow {
    private static final double LEAST_WIDTH = 1080;
    private static final double LEAST_HEIGHT = 600;

    private static final double SECONDS_BETWEEN_AUTOSAVES = 5;

    private MainWindow() {}

    public static void show(Stage stage, Workspace workspace) {
        for (String file : List.of(Typeface.REGULAR_FILE, Typeface.STRONG_FILE)) {
            Font.loadFont(Views.resource(file).toExternalForm(), 0);
        }
        workspace
                .theme()
                .subscribe(theme -> Application.setUserAgentStylesheet(
                        (theme == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));

        Parent root = new Controllers(workspace).view("main");
        // With a size from the start, the first layout leaves the dividers where the views put them.
        fitToScreen(stage, workspace.windowSettings().size());
        Scene scene = new Scene(root, stage.getWidth(), stage.getHeight());
        scene.getStylesheets().add(Views.stylesheet());
        stage.setScene(scene);
        stage.getIcons().add(new Image(Views.resource("/shopbench/icon.png").toExternalForm()));
        DocumentModel document = workspace.document();
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> title(workspace),
                        document.opened(),
                        document.problem(),
                        workspace.saves().unsaved(),
                        workspace.saves().file()));
        guardTheWork(stage, workspace);
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        workspace.lessons().presenting().subscribe((was, presenting) -> stage.setFullScreen(presenting));
        stage.show();
    }

    private static String title(Workspace workspace) {
        String name = workspace
                .saves()
                .file()
                .get()
                .map(file -> String.valueOf(file.getFileName()))
                .orElse(workspace.document().shop().name());
        return workspace.document().opened().get()
                ? name + (workspace.saves().unsaved().get() ? " (unsaved)" : "") + " – Shopbench"
                : "Shopbench";
    }

    private static void fitToScreen(Stage stage, ObjectProperty<WindowSettings.Size> size) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        stage.setWidth(Math.min(Math.max(LEAST_WIDTH, size.get().width()), screen.getWidth()));
        stage.setHeight(Math.min(Math.max(LEAST_HEIGHT, size.get().height()), screen.getHeight()));
        stage.setMaximized(size.get().maximised());
        stage.addEventFilter(
                WindowEvent.WINDOW_HIDING,
                event -> size.set(
                        stage.isMaximized() || stage.isFullScreen()
                                ? new WindowSettings.Size(
                                        size.get().width(), size.get().height(), stage.isMaximized())
                                : new WindowSettings.Size(stage.getWidth(), stage.getHeight(), false)));
    }

    private static void guardTheWork(Stage stage, Workspace workspace) {
        Timeline autosave = new Timeline(new KeyFrame(
                Duration.seconds(SECONDS_BETWEEN_AUTOSAVES),
                event -> workspace.saves().autosave()));
        autosave.setCycleCount(Animation.INDEFINITE);
        autosave.play();
        stage.setOnCloseRequest(event -> {
            if (workspace.saves().mayLeave()) {
                workspace.saves().leave();
            } else {
                event.consume();
            }
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            autosave.stop();
            workspace.close();
        });
    }
}
