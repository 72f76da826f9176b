package shopbench.workbench;

import javafx.animation.AnimationTimer;
import javafx.beans.binding.Bindings;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.StatusBar;
import shopbench.model.ShopKind;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.export.ExportMenu;
import shopbench.workbench.open.ShopPicker;

/** The frame of the window: the tool bar, the welcome page, notifications and the status bar. */
final class MainController {
    private final Workspace workspace;

    @FXML
    private Parent root;

    @FXML
    private NotificationPane notifications;

    @FXML
    private Node welcome;

    @FXML
    private Node work;

    @FXML
    private Node shopTools;

    @FXML
    private Button undo;

    @FXML
    private Button redo;

    @FXML
    private MenuButton export;

    @FXML
    private StatusBar statusBar;

    MainController(Workspace workspace) {
        this.workspace = workspace;
    }

    @FXML
    void initialize() {
        DocumentModel document = workspace.document();
        welcome.visibleProperty().bind(document.opened().not());
        work.visibleProperty().bind(document.opened());
        shopTools.visibleProperty().bind(document.opened());
        undo.disableProperty().bind(document.undoName().isEmpty());
        redo.disableProperty().bind(document.redoName().isEmpty());
        undo.getTooltip().textProperty().bind(Bindings.concat("Undo ", document.undoName()));
        redo.getTooltip().textProperty().bind(Bindings.concat("Redo ", document.redoName()));
        export.getItems().setAll(ExportMenu.items(workspace.export()));
        statusBar.textProperty().bind(workspace.messages().status());
        statusBar.progressProperty().bind(workspace.solve().progress());
        new Notifier(notifications).follow(workspace.messages());
        workspace
                .open()
                .choice()
                .subscribe(choice -> choice.ifPresent(
                        offered -> ShopPicker.show(root.getScene().getWindow(), offered, workspace.open())));
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::undoPastTextFields);
        followRuns();
    }

    /** A text field would swallow the shortcuts even when it has nothing of its own to undo or redo. */
    private void undoPastTextFields(KeyEvent event) {
        Node focused = root.getScene().getFocusOwner();
        if ((focused instanceof ComboBox<?> box && box.isEditable() ? box.getEditor() : focused)
                        instanceof TextField field
                && event.isShortcutDown()) {
            if (event.getCode() == KeyCode.Z && !event.isShiftDown() && !field.isUndoable()) {
                undo();
                event.consume();
            } else if (event.getCode() == KeyCode.Y && !field.isRedoable()) {
                redo();
                event.consume();
            }
        }
    }

    /** The solver leaves its newest result in one slot, and the window looks there once a frame. */
    private void followRuns() {
        AnimationTimer frames = new AnimationTimer() {
            @Override
            public void handle(long now) {
                workspace.solve().poll();
            }
        };
        workspace.solve().running().subscribe(running -> {
            if (running) {
                frames.start();
            } else {
                frames.stop();
            }
        });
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
    void openSample(ActionEvent event) {
        workspace
                .open()
                .openSample(ShopKind.valueOf(
                        ((Node) event.getSource()).getUserData().toString()));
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
    void acceptFiles(DragEvent event) {
        if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
        }
    }

    @FXML
    void openDropped(DragEvent event) {
        event.getDragboard().getFiles().stream()
                .findFirst()
                .ifPresent(file -> workspace.open().open(file.toPath()));
        event.setDropCompleted(true);
    }
}
