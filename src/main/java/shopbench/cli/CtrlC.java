package shopbench.cli;

import shopbench.search.StopSignal;

import sun.misc.Signal;

/**
 * Makes the first Ctrl-C stop the search, so that the best schedule is still written; a second ends the program. A
 * shutdown hook would not do, because Java2D cannot load fonts once the shutdown has begun.
 */
public final class CtrlC implements Cli.Interrupts {
    private static final int INTERRUPTED = 130;

    @Override
    public void forwardTo(StopSignal stop) {
        Signal.handle(new Signal("INT"), signal -> {
            if (stop.isRaised()) {
                Runtime.getRuntime().halt(INTERRUPTED);
            }
            stop.raise();
        });
    }
}
