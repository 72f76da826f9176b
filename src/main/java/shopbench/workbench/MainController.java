package shopbench.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.StatusBar;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.export.ExportMenu;
import shopbench.workbench.open.ImportPreview;
import shopbench.workbench.open.ShopPicker;

/** The frame of the window: the tool bar, the tabs, notifications and the status bar. */
final class MainController extends Commands {

    private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");

    @FXML
    private Parent root;

    @FXML
    private Node bars;

    @FXML
    private Node side;

    @FXML
    private Node shopPanel;

    @FXML
    private Node lessonTools;

    @FXML
    private Node lessonPanel;

    @FXML
    private Node raceTools;

    @FXML
    private Node racePanel;

    @FXML
    private NotificationPane notifications;

    @FXML
    private Node welcome;

    @FXML
    private Node work;

    @FXML
    private Node shopTools;

    @FXML
    private TabPane pages;

    @FXML
    private Button undo;

    @FXML
    private Button redo;

    @FXML
    private MenuButton export;

    @FXML
    private StatusBar statusBar;

    MainController(Workspace workspace) {
        super(workspace);
    }

    @FXML
    void initialize() {
        DocumentModel document = workspace.document();
        Stream.<ObservableValue<?>>of(
                        document.opened(), workspace.page(), workspace.lessons().presenting())
                .forEach(source -> source.subscribe(changed -> arrange()));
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
        workspace
                .open()
                .preview()
                .subscribe(preview -> preview.ifPresent(
                        model -> ImportPreview.show(root.getScene().getWindow(), model, workspace.open())));
        workspace
                .page()
                .subscribe(page ->
                        pages.getSelectionModel().select(List.of(Page.values()).indexOf(page)));
        pages.getSelectionModel()
                .selectedIndexProperty()
                .subscribe(index -> workspace.page().set(List.of(Page.values()).get(index.intValue())));
        followRuns();
    }

    /** Shows the tool bar and the side panel of the tab in view, or in a presentation nothing but the slide. */
    private void arrange() {
        Page page = workspace.page().get();
        boolean presenting = workspace.lessons().presenting().get();
        welcome.setVisible(
                page.isAboutTheShop() && !workspace.document().opened().get());
        work.setVisible(!welcome.isVisible());
        Stream.of(shopTools, shopPanel).forEach(part -> part.setVisible(page.isAboutTheShop() && work.isVisible()));
        Stream.of(lessonTools, lessonPanel).forEach(part -> part.setVisible(page == Page.LEARN));
        Stream.of(raceTools, racePanel).forEach(part -> part.setVisible(page == Page.COMPARE));
        Stream.of(bars, side, statusBar).forEach(part -> {
            part.setVisible(!presenting);
            part.setManaged(!presenting);
        });
        root.pseudoClassStateChanged(PRESENTING, presenting);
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
    void acceptFiles(DragEvent event) {
        if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
        }
    }

    @FXML
    void openDropped(DragEvent event) {
        List<Path> files =
                event.getDragboard().getFiles().stream().map(File::toPath).toList();
        event.setDropCompleted(true);
        // The other program waits until this handler returns.
        Platform.runLater(() -> workspace.open().open(files));
    }
}
