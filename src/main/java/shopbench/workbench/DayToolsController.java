package shopbench.workbench;

import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.stage.Window;
import shopbench.workbench.common.Views;

/** The side panel's buttons for a shop with dates. */
final class DayToolsController extends DayCommands {
    @FXML
    private Node day;

    DayToolsController(Workspace workspace) {
        super(workspace);
    }

    @FXML
    void initialize() {
        Views.showWhile(day, workspace.document().dated());
    }

    @Override
    Window window() {
        return day.getScene().getWindow();
    }
}
