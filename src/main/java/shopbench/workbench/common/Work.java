package shopbench.workbench.common;

import java.util.function.DoubleConsumer;

/** Something slow that the user waits for. It touches nothing in the window, and cancelling interrupts its thread. */
public interface Work<T> {
    /** Does it. If it knows what share is done, it tells {@code progress}. */
    T run(DoubleConsumer progress);
}
