package shopbench.workbench;

/** The window's tabs, in their order. */
enum Page {
    PLAN,
    DATA,
    SCENARIOS,
    LEARN,
    COMPARE;

    /** The others need no shop, and have a tool bar and a side panel of their own. */
    boolean isAboutTheShop() {
        return this != LEARN && this != COMPARE;
    }
}
