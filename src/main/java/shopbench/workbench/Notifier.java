package shopbench.workbench;

import java.util.Optional;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.controlsfx.control.NotificationPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shopbench.workbench.common.Messages;
import shopbench.workbench.common.Views;

/** Shows notices in a bar. Good news goes by itself; a problem stays until it is closed or something else succeeds. */
final class Notifier {
    private static final Duration READING_TIME = Duration.seconds(4);

    private static final int MOST_LINES = 6;

    private final NotificationPane pane;
    private final PauseTransition timeout = new PauseTransition(READING_TIME);

    Notifier(NotificationPane pane) {
        this.pane = pane;
        timeout.setOnFinished(event -> pane.hide());
    }

    void follow(Messages messages) {
        // A bar that is shown before the pane has its skin stays flat, and hides the notices after it too.
        pane.skinProperty()
                .flatMap(skin -> messages.notice())
                .orElse(Optional.empty())
                .subscribe(notice -> notice.ifPresentOrElse(this::show, pane::hide));
        pane.setOnHidden(event -> messages.dismiss());
    }

    private void show(Messages.Notice notice) {
        // The bar's own label has one line, and would cut off the remedy.
        Label text = new Label(
                notice.text().lines().limit(MOST_LINES).collect(Collectors.joining("\n")),
                new FontIcon(notice.problem() ? Feather.ALERT_TRIANGLE : Feather.CHECK_CIRCLE));
        text.getStyleClass().add("notice");
        text.setWrapText(true);
        text.maxWidthProperty().bind(pane.widthProperty().subtract(90));
        pane.pseudoClassStateChanged(Views.PROBLEM, notice.problem());
        VBox content = new VBox(text);
        long lines = notice.text().lines().count();
        if (lines > MOST_LINES) {
            Hyperlink more = new Hyperlink("Show all " + lines + " lines");
            more.setOnAction(event -> showWhole(notice.text()));
            content.getChildren().add(more);
        }
        pane.setGraphic(content);
        pane.show();
        timeout.stop();
        if (!notice.problem()) {
            timeout.playFromStart();
        }
    }

    private void showWhole(String text) {
        TextArea area = new TextArea(text);
        area.setEditable(false);
        area.setWrapText(true);
        area.setPrefSize(860, 420);
        area.setAccessibleText("The whole message");
        Views.present(pane.getScene().getWindow(), "The whole message", area);
    }
}
