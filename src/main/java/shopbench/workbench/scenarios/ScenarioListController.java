package shopbench.workbench.scenarios;

import java.util.List;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.cell.TextFieldListCell;
import shopbench.io.project.Project;
import shopbench.io.project.Scenario;
import shopbench.workbench.common.Messages;
import shopbench.workbench.document.DocumentModel;

/** The scenarios in the side panel. Choosing one shows it; a double click renames it. */
public final class ScenarioListController {
    private static final int MOST_LINES = 4;

    private final DocumentModel document;
    private final Messages messages;
    private boolean following;

    @FXML
    private ListView<String> scenarios;

    @FXML
    private Button removeScenario;

    public ScenarioListController(DocumentModel document, Messages messages) {
        this.document = document;
        this.messages = messages;
    }

    @FXML
    void initialize() {
        scenarios.setCellFactory(list -> {
            ListCell<String> cell = TextFieldListCell.forListView().call(list);
            // A long name is cut short, and needs no scroll bar.
            cell.setPrefWidth(0);
            return cell;
        });
        scenarios.setOnEditCommit(event -> Platform.runLater(() -> messages.attempt(() -> document.change(
                "new scenario name",
                project -> project.renamed(event.getNewValue().strip())))));
        scenarios.getSelectionModel().selectedIndexProperty().subscribe((was, index) -> {
            if (!following && index.intValue() >= 0) {
                document.switchTo(index.intValue());
            }
        });
        document.lastChange().subscribe(change -> follow(document.project()));
    }

    private void follow(Project project) {
        List<String> names = project.scenarios().stream().map(Scenario::name).toList();
        following = true;
        if (!names.equals(scenarios.getItems())) {
            scenarios.getItems().setAll(names);
            scenarios.scrollTo(names.size() > MOST_LINES ? project.current() : 0);
        }
        scenarios.getSelectionModel().select(project.current());
        following = false;
        scenarios.setPrefHeight(Math.min(MOST_LINES, names.size()) * scenarios.getFixedCellSize() + 4);
        removeScenario.setDisable(names.size() == 1);
    }

    @FXML
    void copy() {
        document.change(
                "new scenario",
                project -> project.copiedAs("Scenario " + (project.scenarios().size() + 1)));
    }

    @FXML
    void rename() {
        scenarios.requestFocus();
        scenarios.edit(document.project().current());
    }

    @FXML
    void remove() {
        document.change("removal of " + document.project().scenario().name(), Project::withoutCurrent);
    }
}
