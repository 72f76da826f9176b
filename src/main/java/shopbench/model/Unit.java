package shopbench.model;

/** What a shop's numbers count. */
public enum Unit implements Keyword {
    /** Plain numbers, as in the public instances. */
    NONE("", 1),
    SECOND("s", 1),
    MINUTE("min", 60),
    HOUR("h", 3600),
    DAY("d", 86_400);

    private final String symbol;
    private final int seconds;

    Unit(String symbol, int seconds) {
        this.symbol = symbol;
        this.seconds = seconds;
    }

    public String symbol() {
        return symbol;
    }

    public int seconds() {
        return seconds;
    }
}
