package shopbench.model;

/** What a solver minimises. */
public enum Objective implements Keyword {
    /** The last end. */
    MAKESPAN("Makespan"),
    /** The sum over jobs of end minus release. */
    FLOWTIME("Flowtime");

    private final String label;

    Objective(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The schedule's value, in ticks. */
    public long of(Schedule schedule) {
        return switch (this) {
            case MAKESPAN -> schedule.makespan();
            case FLOWTIME -> schedule.flowtime();
        };
    }
}
