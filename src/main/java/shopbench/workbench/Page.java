package shopbench.workbench;

/** The window's tabs, in their order. */
public enum Page {
    PLAN,
    DATA,
    SCENARIOS
}
