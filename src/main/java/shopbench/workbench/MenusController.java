package shopbench.workbench;

import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import shopbench.chart.Grouping;
import shopbench.chart.Theme;
import shopbench.io.files.Version;
import shopbench.workbench.common.Toggles;
import shopbench.workbench.common.Views;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.export.ExportMenu;
import shopbench.workbench.gantt.PinMenu;
import shopbench.workbench.progress.ProgressMenu;
import shopbench.workbench.replan.ReplanDialog;

/** The menu bar. */
final class MenusController extends DayCommands {

    @FXML
    private MenuBar menus;

    @FXML
    private Menu export;

    @FXML
    private Menu recent;

    @FXML
    private Menu plan;

    @FXML
    private MenuItem save;

    @FXML
    private MenuItem saveAs;

    @FXML
    private MenuItem print;

    @FXML
    private MenuItem find;

    @FXML
    private MenuItem clearMoves;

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
    private RadioMenuItem byOperator;

    @FXML
    private CheckMenuItem labels;

    @FXML
    private CheckMenuItem criticalPath;

    @FXML
    private CheckMenuItem dark;

    MenusController(Workspace workspace) {
        super(workspace);
    }

    @FXML
    void initialize() {
        DocumentModel document = workspace.document();
        export.getItems().setAll(ExportMenu.items(workspace.export()));
        save.disableProperty().bind(document.opened().not().and(workspace.page().isNotEqualTo(Page.LEARN)));
        Stream.of(export, plan, saveAs, print, find)
                .forEach(item -> item.disableProperty().bind(document.opened().not()));
        plan.getItems()
                .addAll(ProgressMenu.items(
                        workspace.progress(), workspace.gantt(), list -> showChecklist(window(), workspace, list)));
        plan.getItems().addAll(PinMenu.items(workspace.pins()));
        clearMoves
                .disableProperty()
                .bind(document.draft().map(draft -> draft.baseline().isEmpty()));
        workspace.windowSettings().recent().subscribe(this::fillRecent);
        workspace.saves().recovery().orphans().subscribe(this::fillRecent);
        fillRecent();
        undo.textProperty().bind(Bindings.concat("_Undo ", document.undoName()));
        redo.textProperty().bind(Bindings.concat("_Redo ", document.redoName()));
        undo.disableProperty().bind(document.undoName().isEmpty());
        redo.disableProperty().bind(document.redoName().isEmpty());
        run.disableProperty().bind(document.opened().not());
        run.textProperty()
                .bind(workspace.solve().running().map(running -> running ? "_Stop the solver" : "Run the _solver"));
        Toggles.bind(
                workspace.gantt().grouping(),
                Map.of(Grouping.BY_MACHINE, byMachine, Grouping.BY_JOB, byJob, Grouping.BY_OPERATOR, byOperator));
        byOperator.disableProperty().bind(workspace.gantt().hasOperators().map(any -> !any));
        labels.selectedProperty().bindBidirectional(workspace.gantt().labels());
        criticalPath.selectedProperty().bindBidirectional(workspace.gantt().criticalPath());
        workspace.theme().subscribe(theme -> dark.setSelected(theme == Theme.DARK));
    }

    @Override
    Window window() {
        return menus.getScene().getWindow();
    }

    @FXML
    void findOrder() {
        workspace.page().set(Page.PLAN);
        workspace.orders().beginSearch();
    }

    private void fillRecent() {
        recent.getItems()
                .setAll(Stream.concat(
                                workspace.saves().recovery().orphans().stream()
                                        .map(orphan -> Views.item(
                                                "Unsaved work on " + orphan.describe(),
                                                () -> workspace.open().recover(orphan))),
                                workspace.windowSettings().recent().stream()
                                        .map(file -> Views.item(
                                                file.toString(),
                                                () -> workspace.open().open(file))))
                        .toList());
        recent.setDisable(recent.getItems().isEmpty());
    }

    @FXML
    void openFolder() {
        workspace.open().askForFolder();
    }

    @FXML
    void saveAs() {
        workspace.saves().saveAs();
    }

    @FXML
    void replan() {
        ReplanDialog.show(window(), workspace.replan());
    }

    @FXML
    void clearMoves() {
        workspace.document().clearBaseline();
    }

    @FXML
    void quit() {
        window().fireEvent(new WindowEvent(window(), WindowEvent.WINDOW_CLOSE_REQUEST));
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
    void present() {
        learn();
        workspace.lessons().presenting().set(!workspace.lessons().presenting().get());
    }

    @FXML
    void switchTheme() {
        workspace.theme().set(dark.isSelected() ? Theme.DARK : Theme.LIGHT);
    }

    @FXML
    void showAbout() {
        Views.present(
                window(),
                "About Shopbench",
                new Label(
                        Version.text()
                                + "\n\nA workbench for shop scheduling, under the MIT licence.\nThe manual is in the docs folder, beside the program."));
    }

    @FXML
    void showControls() {
        Views.present(window(), "Mouse and keyboard", Views.load("controls", type -> this));
    }
}
