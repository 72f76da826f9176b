package shopbench.workbench;

import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.export.ExportMenu;

/** The tool bar of the tabs that show the open shop. */
final class ShopToolsController extends Commands {
    @FXML
    private Button undo;

    @FXML
    private Button redo;

    @FXML
    private MenuButton export;

    ShopToolsController(Workspace workspace) {
        super(workspace);
    }

    @FXML
    void initialize() {
        DocumentModel document = workspace.document();
        undo.disableProperty().bind(document.undoName().isEmpty());
        redo.disableProperty().bind(document.redoName().isEmpty());
        undo.getTooltip().textProperty().bind(Bindings.concat("Undo ", document.undoName()));
        redo.getTooltip().textProperty().bind(Bindings.concat("Redo ", document.redoName()));
        export.getItems().setAll(ExportMenu.items(workspace.export()));
    }
}
