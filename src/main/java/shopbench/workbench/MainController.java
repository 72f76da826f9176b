package shopbench.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Pane;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.StatusBar;
import shopbench.workbench.document.DocumentModel;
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
    private Pane shopPanel;

    @FXML
    private Pane lessonTools;

    @FXML
    private Pane lessonPanel;

    @FXML
    private Pane compareTools;

    @FXML
    private Pane comparePanel;

    @FXML
    private NotificationPane notifications;

    @FXML
    private Pane welcome;

    @FXML
    private Node work;

    @FXML
    private Pane shopTools;

    @FXML
    private TabPane pages;

    @FXML
    private StatusBar statusBar;

    private final Function<String, Parent> views;

    MainController(Workspace workspace, Function<String, Parent> views) {
        super(workspace);
        this.views = views;
    }

    @FXML
    void initialize() {
        DocumentModel document = workspace.document();
        Stream.<ObservableValue<?>>of(
                        document.opened(), workspace.page(), workspace.lessons().presenting())
                .forEach(source -> source.subscribe(changed -> arrange()));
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
        boolean welcoming =
                page.isAboutTheShop() && !workspace.document().opened().get();
        show(welcoming, welcome);
        work.setVisible(!welcoming);
        show(page.isAboutTheShop() && !welcoming, shopTools, shopPanel);
        show(page == Page.LEARN, lessonTools, lessonPanel);
        show(page == Page.COMPARE, compareTools, comparePanel);
        if (!welcoming) {
            fill((Pane)
                    pages.getTabs().get(List.of(Page.values()).indexOf(page)).getContent());
        }
        Stream.of(bars, side, statusBar).forEach(part -> {
            part.setVisible(!presenting);
            part.setManaged(!presenting);
        });
        root.pseudoClassStateChanged(PRESENTING, presenting);
    }

    private void show(boolean shown, Pane... slots) {
        for (Pane slot : slots) {
            slot.setVisible(shown);
            if (shown) {
                fill(slot);
            }
        }
    }

    /** Making every view at the start would delay the first frame. */
    private void fill(Pane slot) {
        if (slot.getChildren().isEmpty()) {
            slot.getChildren().add(views.apply(slot.getUserData().toString()));
        }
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
