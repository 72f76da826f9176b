package shopbench.model;

import java.util.List;

/**
 * One machine that can do an operation, and what it takes there.
 *
 * @param machine an index into the shop's machines
 * @param duration in ticks, with the setup time; zero is allowed
 * @param setupTime the first part of the duration. Unlike a changeover, it needs the job to be there
 * @param operators indices into the shop's operators, one of whom attends; empty if nobody need. Attending for no time needs nobody
 * @param setupOnly whether the operator leaves when the setup time is over
 */
public record Alternative(int machine, long duration, long setupTime, List<Integer> operators, boolean setupOnly) {
    public Alternative {
        if (duration < 0) {
            throw new Refusal("A duration cannot be negative, but one is " + duration + ".");
        }
        if (setupTime < 0 || setupTime > duration) {
            throw new Refusal("A setup time of " + setupTime + " cannot be part of a duration of " + duration + ".");
        }
        operators = operators.isEmpty() || (setupOnly ? setupTime : duration) == 0
                ? List.of()
                : operators.stream().distinct().toList();
        setupOnly = setupOnly && !operators.isEmpty();
    }

    /** With no setup time and no operator. */
    public Alternative(int machine, long duration) {
        this(machine, duration, 0, List.of(), false);
    }

    /** With that operator, or with {@link WorkRules#NONE} if it needs nobody. */
    public Mode with(int operator) {
        return new Mode(machine, operator, duration, operator == WorkRules.NONE ? 0 : setupOnly ? setupTime : duration);
    }

    /** One for each operator who may attend, or the one that needs nobody. */
    public List<Mode> modes() {
        return operators.isEmpty()
                ? List.of(with(WorkRules.NONE))
                : operators.stream().map(this::with).toList();
    }

    /** The first who may attend, or {@link WorkRules#NONE}. */
    int usualOperator() {
        return operators.isEmpty() ? WorkRules.NONE : operators.get(0);
    }

    boolean allows(int operator) {
        return operator == WorkRules.NONE ? operators.isEmpty() : operators.contains(operator);
    }
}
