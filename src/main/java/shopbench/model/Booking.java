package shopbench.model;

import java.util.Arrays;
import java.util.List;

/**
 * Where a file, or an earlier schedule, has an operation.
 *
 * @param machine or {@link WorkRules#NONE} for whichever is quickest
 * @param operator or {@link WorkRules#NONE} for whoever is free first, if anyone is needed
 */
public record Booking(int operation, int machine, long start, Firmness firmness, int operator) {
    public Booking(int operation, int machine, long start, Firmness firmness) {
        this(operation, machine, start, firmness, WorkRules.NONE);
    }

    /** What a schedule that is made from the booking keeps of it. */
    public enum Firmness {
        /** The machine and the operator, and the turn with each. */
        TURN,
        /** It also starts no earlier. */
        HELD,
        PINNED
    }

    /** The schedule as bookings, by start. */
    public static List<Booking> allOf(Schedule schedule) {
        return Arrays.stream(schedule.operationsByStart())
                .mapToObj(operation -> new Booking(
                        operation,
                        schedule.machine(operation),
                        schedule.start(operation),
                        schedule.shop().rules().isPinned(operation)
                                        && !schedule.shop().progress().has(operation)
                                ? Firmness.PINNED
                                : schedule.isHeld(operation) ? Firmness.HELD : Firmness.TURN,
                        schedule.operator(operation)))
                .toList();
    }

    public Booking with(Firmness other) {
        return new Booking(operation, machine, start, other, operator);
    }
}
