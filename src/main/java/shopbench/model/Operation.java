package shopbench.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * One step of a job, done on exactly one of its alternatives.
 *
 * @param whole whether it must fit in one open stretch; other work pauses while its machine is closed
 * @param waitAfter the elapsed time after it, on no machine, before what follows may start or its job ends
 * @param after the places in its job's route, from 0, of the steps that must end first; if not given, the step before
 */
public record Operation(List<Alternative> alternatives, boolean whole, long waitAfter, Optional<List<Integer>> after) {
    public Operation {
        after = after.map(steps -> steps.stream().distinct().sorted().toList());
        if (waitAfter < 0) {
            throw new Refusal("A wait cannot be negative, but one is " + waitAfter + ".");
        }
        alternatives = List.copyOf(alternatives);
        if (alternatives.isEmpty()) {
            throw new Refusal("An operation needs a machine that can do it.");
        }
        if (alternatives.size() > 1
                && alternatives.stream().map(Alternative::machine).distinct().count() < alternatives.size()) {
            throw new Refusal("An operation names one machine twice: " + alternatives + ". Keep one of the two.");
        }
    }

    /** One that follows the step before it, with no wait after it. */
    public Operation(List<Alternative> alternatives, boolean whole) {
        this(alternatives, whole, 0, Optional.empty());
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

    /** Nothing, if that machine cannot do this operation. */
    public Optional<Alternative> alternativeOn(int machine) {
        for (Alternative alternative : alternatives) {
            if (alternative.machine() == machine) {
                return Optional.of(alternative);
            }
        }
        return Optional.empty();
    }
}
