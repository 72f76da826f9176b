package shopbench.workbench;

import java.util.Map;
import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Dialog;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import shopbench.chart.Grouping;
import shopbench.chart.Theme;
import shopbench.workbench.common.Toggles;
import shopbench.workbench.common.Views;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.export.ExportMenu;

/** The menu bar. */
final class MenusController {
    private final Workspace workspace;

    @FXML
    private MenuBar menus;

    @FXML
    private Menu export;

    @FXML
    private MenuItem undo;

    @FXML
    private MenuItem redo;

    @FXML
    private MenuItem run;

    @FXML
    private RadioMenuItem byMachine;

    @FXML
    private RadioMenuItem byJob;

    @FXML
    private CheckMenuItem labels;

    @FXML
    private CheckMenuItem criticalPath;

    @FXML
    private CheckMenuItem dark;

    MenusController(Workspace workspace) {
        this.workspace = workspace;
    }

    @FXML
    void initialize() {
        DocumentModel document = workspace.document();
        export.getItems().setAll(ExportMenu.items(workspace.export()));
        export.disableProperty().bind(document.opened().not());
        undo.textProperty().bind(Bindings.concat("_Undo ", document.undoName()));
        redo.textProperty().bind(Bindings.concat("_Redo ", document.redoName()));
        undo.disableProperty().bind(document.undoName().isEmpty());
        redo.disableProperty().bind(document.redoName().isEmpty());
        run.disableProperty().bind(document.opened().not());
        run.textProperty()
                .bind(workspace.solve().running().map(running -> running ? "_Stop the solver" : "Run the _solver"));
        Toggles.bind(workspace.gantt().grouping(), Map.of(Grouping.BY_MACHINE, byMachine, Grouping.BY_JOB, byJob));
        labels.selectedProperty().bindBidirectional(workspace.gantt().labels());
        criticalPath.selectedProperty().bindBidirectional(workspace.gantt().criticalPath());
        workspace.theme().subscribe(theme -> dark.setSelected(theme == Theme.DARK));
    }

    @FXML
    void openFile() {
        workspace.open().askForFile();
    }

    @FXML
    void openLibrary() {
        workspace.open().offerLibrary();
    }

    @FXML
    void quit() {
        menus.getScene().getWindow().hide();
    }

    @FXML
    void undo() {
        workspace.undo();
    }

    @FXML
    void redo() {
        workspace.document().redo();
    }

    @FXML
    void runOrStop() {
        workspace.solve().runOrStop();
    }

    @FXML
    void zoomIn() {
        workspace.gantt().zoomIn();
    }

    @FXML
    void zoomOut() {
        workspace.gantt().zoomOut();
    }

    @FXML
    void fit() {
        workspace.gantt().fit();
    }

    @FXML
    void switchTheme() {
        workspace.theme().set(dark.isSelected() ? Theme.DARK : Theme.LIGHT);
    }

    @FXML
    void showAbout() {
        Dialog<ButtonType> dialog = Views.dialog(menus.getScene().getWindow(), "About Shopbench");
        dialog.setHeaderText("Shopbench "
                + Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), ""));
        dialog.setContentText(
                "A workbench for shop scheduling, under the MIT licence. The manual is in the docs folder, beside the program.");
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
    }

    @FXML
    void showControls() {
        Dialog<ButtonType> dialog = Views.dialog(menus.getScene().getWindow(), "Mouse and keyboard");
        dialog.getDialogPane().setContent(Views.load("controls", type -> this));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
    }
}
