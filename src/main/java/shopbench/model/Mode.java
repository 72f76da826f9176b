package shopbench.model;

/**
 * One way to do an operation: a machine, and who attends it.
 *
 * @param operator an index into the shop's operators, or {@link WorkRules#NONE}
 * @param attended how much of the duration, from its beginning, holds the operator
 */
public record Mode(int machine, int operator, long duration, long attended) {
    public boolean isAttended() {
        return operator != WorkRules.NONE;
    }
}
