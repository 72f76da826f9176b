package shopbench.workbench.common;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import shopbench.model.Refusal;

/** Waits for work on another thread. Once that takes a noticeable time, a dialog shows progress and offers to cancel. */
final class Waiting {
    /** A dialog that came sooner would only flicker. */
    private static final long PATIENCE_MILLIS = 300;

    private Waiting() {}

    static <T> T until(Window owner, String doing, Work<T> work) {
        ProgressBar bar = new ProgressBar();
        CompletableFuture<T> outcome = new CompletableFuture<>();
        Thread worker = Background.daemon("shopbench-work", () -> {
            try {
                outcome.complete(work.run(share -> Platform.runLater(() -> bar.setProgress(share))));
            } catch (RuntimeException | Error thrown) {
                outcome.completeExceptionally(thrown);
            }
        });
        worker.start();
        if (!outcome.handle((value, thrown) -> true)
                .completeOnTimeout(false, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                .join()) {
            showUntilDone(owner, doing, bar, outcome);
        }
        if (!outcome.isDone()) {
            worker.interrupt();
            throw new Refusal(doing + " was cancelled.");
        }
        try {
            return outcome.join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof Refusal refusal ? refusal : failed;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The caller reads the outcome.
    private static void showUntilDone(Window owner, String doing, ProgressBar bar, CompletableFuture<?> outcome) {
        Dialog<ButtonType> dialog = Views.dialog(owner, "Shopbench");
        Label text = new Label(doing + "…");
        text.setMnemonicParsing(false);

        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setAccessibleText(doing);
        VBox content = new VBox(text, bar);
        content.getStyleClass().add("question");
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().add(Views.CANCEL);
        dialog.setOnShown(event -> outcome.whenCompleteAsync((value, thrown) -> dialog.close(), Platform::runLater));
        dialog.showAndWait();
    }
}
