package shopbench.workbench;

import java.nio.file.Path;
import java.util.List;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;

/** The first screen: the ways in, the samples, recent files, and work that a crash left unsaved. */
final class WelcomeController extends Commands {
    private static final int RECENT_FILES = 4;

    @FXML
    private Pane recovery;

    @FXML
    private Pane recent;

    WelcomeController(Workspace workspace) {
        super(workspace);
    }

    @FXML
    void initialize() {
        workspace.saves().recovery().orphans().subscribe(this::showOrphans);
        showOrphans();
        workspace.windowSettings().recent().subscribe(this::showRecent);
        showRecent();
    }

    private void showRecent() {
        recent.getChildren().removeIf(Hyperlink.class::isInstance);
        List<Path> files = workspace.windowSettings().recent();
        recent.setVisible(!files.isEmpty());
        files.stream().limit(RECENT_FILES).forEach(file -> {
            Hyperlink link = new Hyperlink(String.valueOf(file.getFileName()));
            link.setMnemonicParsing(false);
            link.setTooltip(new Tooltip(file.toString()));
            link.setOnAction(event -> workspace.open().open(file));
            recent.getChildren().add(link);
        });
    }

    private void showOrphans() {
        recovery.getChildren()
                .setAll(workspace.saves().recovery().orphans().stream()
                        .limit(1)
                        .map(orphan -> {
                            Button recover = new Button("Recover");
                            recover.getStyleClass().add("accent");
                            recover.setOnAction(event -> workspace.open().recover(orphan));
                            Button discard = new Button("Discard");
                            discard.setOnAction(
                                    event -> workspace.saves().recovery().discard(orphan));
                            HBox line = new HBox(
                                    new Label("Shopbench was not closed properly. There is unsaved work on "
                                            + orphan.describe() + "."),
                                    recover,
                                    discard);
                            line.getStyleClass().add("recovery");
                            return line;
                        })
                        .toList());
    }

    @FXML
    void openSample(ActionEvent event) {
        workspace.open().openSample(((Node) event.getSource()).getUserData().toString());
    }
}
