package shopbench.model;

import java.util.OptionalLong;

/**
 * What has been reported of one operation. It is fact: it may overlap other work, fall in closed time, pass the step before it, or
 * lie before the plan's start.
 *
 * @param machine any of the shop's, even one that the operation does not list
 * @param operator or {@link WorkRules#NONE}
 * @param end if it is done
 * @param remaining the work that a started operation has left at the present; if not given, what the open time since its start leaves
 */
public record Actual(int operation, int machine, int operator, long start, OptionalLong end, OptionalLong remaining) {
    public Actual {
        if (end.orElse(start) < start || remaining.orElse(0) < 0) {
            throw new Refusal("Work cannot end before it starts, or have less than nothing left.");
        }
    }

    public static Actual done(int operation, int machine, long start, long end) {
        return new Actual(operation, machine, WorkRules.NONE, start, OptionalLong.of(end), OptionalLong.empty());
    }

    public static Actual started(int operation, int machine, long start, long remaining) {
        return new Actual(operation, machine, WorkRules.NONE, start, OptionalLong.empty(), OptionalLong.of(remaining));
    }

    public Status status() {
        return end.isPresent() ? Status.DONE : Status.STARTED;
    }
}
