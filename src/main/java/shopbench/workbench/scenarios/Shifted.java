package shopbench.workbench.scenarios;

import shopbench.model.Schedule;
import shopbench.model.TimeScale;

/** An operation that has moved between two schedules, with its index in each. It is put into words only when it is in view. */
record Shifted(Schedule before, int earlier, Schedule after, int operation) {
    String name() {
        return after.shop().describe(operation);
    }

    String was() {
        return resourcesOf(before, earlier) + ", " + scale().formatTime(oldStart());
    }

    String is() {
        return resourcesOf(after, operation) + ", " + scale().formatTime(after.start(operation));
    }

    /** The operator is named only where that has changed. */
    private String resourcesOf(Schedule schedule, int index) {
        boolean told = schedule.mode(index).isAttended()
                && !before.operatorName(earlier).equals(after.operatorName(operation));
        return schedule.machineName(index) + (told ? " with " + schedule.operatorName(index) : "");
    }

    String by() {
        long by = after.start(operation) - oldStart();
        return by == 0 ? "" : scale().format(Math.abs(by)) + (by < 0 ? " earlier" : " later");
    }

    private long oldStart() {
        return before.shop().scale().carry(before.start(earlier), scale());
    }

    private TimeScale scale() {
        return after.shop().scale();
    }
}
