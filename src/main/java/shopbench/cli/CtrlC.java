package shopbench.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.Consumer;
import shopbench.search.StopSignal;

/**
 * Makes the first Ctrl-C stop the search, so that the best schedule is still written; a second ends the program. A
 * shutdown hook would not do, because Java2D cannot load fonts once the shutdown has begun.
 */
public final class CtrlC implements Cli.Interrupts {
    private static final int INTERRUPTED = 130;

    @Override
    public void forwardTo(StopSignal stop) {
        Consumer<Object> onSignal = signal -> {
            if (stop.isRaised()) {
                Runtime.getRuntime().halt(INTERRUPTED);
            }
            stop.raise();
        };
        // By reflection, because naming sun.misc.Signal draws a compiler warning that nothing can suppress.
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            MethodHandle accept = MethodHandles.publicLookup()
                    .findVirtual(Consumer.class, "accept", MethodType.methodType(void.class, Object.class))
                    .bindTo(onSignal);
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("INT"),
                            MethodHandleProxies.asInterfaceInstance(handler, accept));
        } catch (ReflectiveOperationException unavailable) {
            System.err.println("Note: this Java cannot catch Ctrl-C, which would end the search without a result.");
        }
    }
}
