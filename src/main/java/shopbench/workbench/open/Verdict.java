package shopbench.workbench.open;

import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import shopbench.io.findings.Finding;
import shopbench.io.tables.Synopsis;
import shopbench.model.Counts;
import shopbench.planner.Update;
import shopbench.workbench.common.Views;

/** The top of the preview: the shop in one sentence, and one order as it was understood. */
record Verdict(Label sentence, GridPane example) {
    private static final double ICON_SIZE = 16;
    private static final int STEPS_SHOWN = 6;
    private static final int COLUMNS = 4;

    /** @param guessed whether something besides the findings keeps it from looking like an all-clear */
    void show(ImportOutcome outcome, boolean guessed, Function<Update, String> headline) {
        boolean doubtful = guessed || outcome.lines().stream().anyMatch(line -> line.kind() != Finding.Kind.NOTE);
        sentence.pseudoClassStateChanged(Views.PROBLEM, doubtful);
        if (outcome.project().isEmpty() && !outcome.isRefusal()) {
            ProgressIndicator turning = new ProgressIndicator();
            turning.setMaxSize(ICON_SIZE, ICON_SIZE);
            turning.setPrefSize(ICON_SIZE, ICON_SIZE);
            sentence.setGraphic(turning);
            sentence.setText("Reading…");
            return;
        }
        sentence.setGraphic(new FontIcon(
                outcome.question().isPresent()
                        ? Feather.HELP_CIRCLE
                        : doubtful ? Feather.ALERT_TRIANGLE : Feather.CHECK_CIRCLE));
        sentence.setText(outcome.synopsis()
                .map(Synopsis::sentence)
                .or(() -> outcome.update().map(headline))
                .orElse(
                        outcome.question().isPresent()
                                ? "One question first"
                                : Counts.of(outcome.lines().size(), "problem")
                                        + " to mend. Double-click a cell to correct it."));
        example.getChildren().clear();
        example.setVisible(outcome.synopsis().isPresent());
        example.setManaged(outcome.synopsis().isPresent());
        outcome.synopsis().ifPresent(this::showOrder);
    }

    private void showOrder(Synopsis synopsis) {
        example.add(Views.label(synopsis.order(), "heading"), 0, 0, COLUMNS, 1);
        int shown = synopsis.steps().size() > STEPS_SHOWN
                ? STEPS_SHOWN - 1
                : synopsis.steps().size();
        for (int row = 0; row < shown; row++) {
            Synopsis.Step step = synopsis.steps().get(row);
            Label time = Views.label(step.time(), "time");
            time.setMinWidth(Region.USE_PREF_SIZE);
            Label number = Views.label(step.number(), "muted");
            number.setMinWidth(Region.USE_PREF_SIZE);
            example.addRow(
                    row + 1,
                    number,
                    Views.label(step.machine(), "machine"),
                    Views.label(step.arithmetic().isEmpty() ? "" : step.arithmetic() + " =", "muted"),
                    time);
        }
        if (shown < synopsis.steps().size()) {
            example.add(
                    Views.label("and " + (synopsis.steps().size() - shown) + " more steps", "muted"),
                    1,
                    shown + 1,
                    COLUMNS - 1,
                    1);
        }
    }
}
