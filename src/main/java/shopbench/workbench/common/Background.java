package shopbench.workbench.common;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;

/**
 * Where slow work runs, and how its outcome gets back to the window's thread. Tests pass executors that run at once.
 */
public record Background(Executor worker, Executor window) {
    public static Background onDaemonThreads() {
        return new Background(
                Executors.newCachedThreadPool(task -> daemon("shopbench-background", task)), Platform::runLater);
    }

    /** A thread that does not keep the program from ending. It has not been started. */
    public static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    public void run(Runnable work, Consumer<Throwable> failed) {
        run(work, () -> {}, failed);
    }

    public void run(Runnable work, Runnable done, Consumer<Throwable> failed) {
        run(
                () -> {
                    work.run();
                    return done;
                },
                Runnable::run,
                failed);
    }

    public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        worker.execute(() -> {
            try {
                T outcome = work.get();
                window.execute(() -> done.accept(outcome));
            } catch (RuntimeException | Error thrown) {
                window.execute(() -> failed.accept(thrown));
            }
        });
    }
}
