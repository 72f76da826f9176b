package shopbench.model;

import java.util.List;

/** What a solver minimises. */
public enum Objective implements Keyword {
    /** The last end. */
    MAKESPAN("Makespan"),
    /** The sum over jobs of end minus release. */
    FLOWTIME("Flowtime"),
    /** The sum over jobs of weight times the time past the due date. Among equals, the shorter makespan wins. */
    TARDINESS("Tardiness");

    private final String label;

    Objective(String label) {
        this.label = label;
    }

    /** Tardiness if any job has a due date, and else makespan. */
    public static Objective usualFor(Shop shop) {
        return shop.hasDueDates() ? TARDINESS : MAKESPAN;
    }

    /** Those that say something about the shop. */
    public static List<Objective> allFor(Shop shop) {
        return shop.hasDueDates() ? List.of(TARDINESS, MAKESPAN, FLOWTIME) : List.of(MAKESPAN, FLOWTIME);
    }

    public String label() {
        return label;
    }

    /** The schedule's value, in ticks. */
    public long of(Schedule schedule) {
        return switch (this) {
            case MAKESPAN -> schedule.makespan();
            case FLOWTIME -> schedule.flowtime();
            case TARDINESS -> schedule.tardiness();
        };
    }

    /** What decides between schedules of equal value, given the makespan. The lower wins. */
    public long tieBreak(long makespan) {
        return this == TARDINESS ? makespan : 0;
    }
}
