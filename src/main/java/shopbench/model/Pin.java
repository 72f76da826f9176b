package shopbench.model;

/**
 * An operation's machine, operator and start, fixed.
 *
 * @param operator or {@link WorkRules#NONE}. If the work needs one, the shop then pins someone who is free
 */
public record Pin(int operation, int machine, long start, int operator) {
    public Pin(int operation, int machine, long start) {
        this(operation, machine, start, WorkRules.NONE);
    }
}
