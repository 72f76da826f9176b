package shopbench.io;

import java.util.concurrent.CancellationException;

/** Lets long writing end when its thread is interrupted, as it is when the user cancels. */
final class Cancellation {
    private Cancellation() {}

    static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
