package shopbench.workbench.scenarios;

import shopbench.model.Schedule;
import shopbench.model.TimeScale;

/** An operation that has moved between two schedules, with its index in each. It is put into words only when it is in view. */
record Shifted(Schedule before, int earlier, Schedule after, int operation) {
    String name() {
        return after.shop().describe(operation);
    }

    String was() {
        return before.machineName(earlier) + ", " + scale().formatTime(oldStart());
    }

    String is() {
        return after.machineName(operation) + ", " + scale().formatTime(after.start(operation));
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
