package shopbench.search;

/** Lets any thread ask a run to end. The run keeps the best schedule that it has. */
public final class StopSignal {
    private volatile boolean raised;

    public void raise() {
        raised = true;
    }

    public boolean isRaised() {
        return raised;
    }
}
