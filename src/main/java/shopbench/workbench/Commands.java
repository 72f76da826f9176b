package shopbench.workbench;

import javafx.fxml.FXML;
import shopbench.io.tables.TableKind;
import shopbench.workbench.common.Clipboards;

/** The handlers that the menus, the tool bar and the welcome page share. */
abstract class Commands {
    final Workspace workspace;

    Commands(Workspace workspace) {
        this.workspace = workspace;
    }

    @FXML
    void newShop() {
        if (workspace.open().newShop()) {
            workspace.data().kind().set(TableKind.JOBS);
            workspace.page().set(Page.DATA);
        }
    }

    @FXML
    void openFile() {
        workspace.open().askForFiles();
    }

    @FXML
    void openLibrary() {
        workspace.open().offerLibrary();
    }

    @FXML
    void paste() {
        workspace.open().paste(Clipboards.text());
    }

    @FXML
    void writeTemplate() {
        workspace.open().writeTemplate();
    }

    @FXML
    void save() {
        workspace.save();
    }

    @FXML
    void learn() {
        workspace.page().set(Page.LEARN);
    }

    @FXML
    void compare() {
        workspace.page().set(Page.COMPARE);
    }

    @FXML
    void undo() {
        workspace.undo();
    }

    @FXML
    void redo() {
        workspace.redo();
    }
}
