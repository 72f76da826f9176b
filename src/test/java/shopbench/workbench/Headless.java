package shopbench.workbench;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.testfx.api.FxToolkit;

/** Starts JavaFX without a display, on the software pipeline. */
public final class Headless {
    private Headless() {}

    public static void start() {
        Map.of(
                        "testfx.robot", "glass",
                        "testfx.headless", "true",
                        "glass.platform", "Monocle",
                        "monocle.platform", "Headless",
                        "prism.order", "sw",
                        "java.awt.headless", "true",
                        "headless.geometry", "1920x1200-32")
                .forEach(System::setProperty);
        try {
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException late) {
            throw new IllegalStateException(late);
        }
    }

    /** Does the work on the JavaFX thread, and waits for it. */
    public static <T> T get(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }

    public static void run(Runnable work) {
        CompletableFuture.runAsync(work, Platform::runLater).join();
    }
}
