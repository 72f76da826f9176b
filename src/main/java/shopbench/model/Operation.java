package shopbench.model;

import java.util.List;
import java.util.OptionalLong;

/**
 * One step of a job, done on exactly one of its alternatives.
 *
 * @param whole whether it must fit in one open stretch; other work pauses while its machine is closed
 */
public record Operation(List<Alternative> alternatives, boolean whole) {
    public Operation {
        alternatives = List.copyOf(alternatives);
        if (alternatives.isEmpty()) {
            throw new Refusal("An operation needs a machine that can do it.");
        }
        if (alternatives.size() > 1
                && alternatives.stream().map(Alternative::machine).distinct().count() < alternatives.size()) {
            throw new Refusal("An operation names one machine twice: " + alternatives + ". Keep one of the two.");
        }
    }

    /** One that may pause. */
    public Operation(List<Alternative> alternatives) {
        this(alternatives, false);
    }

    public static Operation on(int machine, long duration) {
        return new Operation(List.of(new Alternative(machine, duration)));
    }

    public long shortestDuration() {
        long shortest = Long.MAX_VALUE;
        for (Alternative alternative : alternatives) {
            shortest = Math.min(shortest, alternative.duration());
        }
        return shortest;
    }

    /** The duration on that machine, or nothing if it cannot do this operation. */
    public OptionalLong durationOn(int machine) {
        for (Alternative alternative : alternatives) {
            if (alternative.machine() == machine) {
                return OptionalLong.of(alternative.duration());
            }
        }
        return OptionalLong.empty();
    }
}
