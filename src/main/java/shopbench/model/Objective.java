package shopbench.model;

import java.util.List;

/** What a solver minimises. */
public enum Objective implements Keyword {
    /** The last end of a job. */
    MAKESPAN("Makespan"),
    /** The sum over jobs of end minus release. */
    FLOWTIME("Flowtime"),
    /** The sum over jobs of weight times the time past the due date. Among equals, the shorter makespan wins. */
    TARDINESS("Tardiness"),
    /** The weights of the late jobs, summed. Among equals, the shorter makespan wins. */
    LATE_JOBS("Late jobs, weighted"),
    /** The most by which a job ends after its due date; negative if all are early. Among equals, the shorter makespan wins. */
    MAX_LATENESS("Max lateness");

    private final String label;

    Objective(String label) {
        this.label = label;
    }

    /** Tardiness if any job has a due date, and else makespan. */
    public static Objective usualFor(Shop shop) {
        return shop.hasDueDates() ? TARDINESS : MAKESPAN;
    }

    /** Those that every report on the shop gives. */
    public static List<Objective> allFor(Shop shop) {
        return shop.hasDueDates() ? List.of(TARDINESS, MAKESPAN, FLOWTIME) : List.of(MAKESPAN, FLOWTIME);
    }

    public String label() {
        return label;
    }

    /** As {@link #label}, and saying where weights count. */
    public String fullLabel() {
        return this == TARDINESS ? "Weighted tardiness" : label;
    }

    /** Whether it goes by the due dates. */
    public boolean isAboutDueDates() {
        return this != MAKESPAN && this != FLOWTIME;
    }

    /** What its values are written in: the shop's time, or whole numbers for a count. */
    public TimeScale scaleIn(Shop shop) {
        return this == LATE_JOBS ? TimeScale.WHOLE_UNITS : shop.scale();
    }

    /** The schedule's value, in ticks of {@link #scaleIn}. */
    public long of(Schedule schedule) {
        return switch (this) {
            case MAKESPAN -> schedule.makespan();
            case FLOWTIME -> schedule.flowtime();
            case TARDINESS -> schedule.tardiness();
            case LATE_JOBS -> schedule.lateWeight();
            case MAX_LATENESS -> schedule.maxLateness();
        };
    }

    /** What decides between schedules of equal value, given the makespan. The lower wins. */
    public long tieBreak(long makespan) {
        return isAboutDueDates() ? makespan : 0;
    }
}
