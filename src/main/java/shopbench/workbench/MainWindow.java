package shopbench.workbench;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import shopbench.chart.Theme;
import shopbench.chart.Typeface;
import shopbench.workbench.common.Views;
import shopbench.workbench.convergence.ConvergenceController;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.gantt.GanttController;
import shopbench.workbench.measures.JobDetailsController;
import shopbench.workbench.measures.MeasuresController;
import shopbench.workbench.solve.RunBarController;
import shopbench.workbench.solve.SolverPanelController;

/** Puts a workspace on a stage. */
public final class MainWindow {
    private static final double WIDTH = 1440;
    private static final double HEIGHT = 900;
    private static final double LEAST_WIDTH = 1080;
    private static final double LEAST_HEIGHT = 600;

    private MainWindow() {}

    public static void show(Stage stage, Workspace workspace) {
        for (String file : List.of(Typeface.REGULAR_FILE, Typeface.STRONG_FILE)) {
            Font.loadFont(Views.resource(file).toExternalForm(), 0);
        }
        workspace
                .theme()
                .subscribe(theme -> Application.setUserAgentStylesheet(
                        (theme == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));

        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Parent root = Views.load("main", type -> controller(type, workspace));
        Scene scene = new Scene(root);
        scene.getStylesheets().add(Views.stylesheet());
        stage.setScene(scene);
        stage.setWidth(Math.min(WIDTH, screen.getWidth()));
        stage.setHeight(Math.min(HEIGHT, screen.getHeight()));
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        stage.getIcons().add(new Image(Views.resource("/shopbench/icon.png").toExternalForm()));
        DocumentModel document = workspace.document();
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> (document.opened().get() ? document.shop().name() + " – " : "") + "Shopbench",
                        document.opened(),
                        document.problem()));
        stage.addEventHandler(
                WindowEvent.WINDOW_HIDING, event -> workspace.solve().stop());
        stage.show();
    }

    private static Object controller(Class<?> type, Workspace workspace) {
        DocumentModel document = workspace.document();
        Map<Class<?>, Supplier<Object>> makers = Map.of(
                MainController.class, () -> new MainController(workspace),
                MenusController.class, () -> new MenusController(workspace),
                RunBarController.class, () -> new RunBarController(document, workspace.settings(), workspace.solve()),
                SolverPanelController.class, () -> new SolverPanelController(document, workspace.settings()),
                MeasuresController.class, () -> new MeasuresController(document, workspace.drag()),
                GanttController.class,
                        () -> new GanttController(workspace.gantt(), workspace.drag(), workspace.theme()),
                ConvergenceController.class,
                        () -> new ConvergenceController(workspace.convergence(), workspace.theme()),
                JobDetailsController.class, () -> new JobDetailsController(workspace.gantt()));
        return Objects.requireNonNull(makers.get(type), type.getName()).get();
    }
}
