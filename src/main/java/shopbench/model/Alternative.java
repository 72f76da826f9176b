package shopbench.model;

/**
 * One way to do an operation.
 *
 * @param machine an index into the shop's machines
 * @param duration in ticks; zero is allowed
 */
public record Alternative(int machine, long duration) {
    public Alternative {
        if (duration < 0) {
            throw new Refusal("A duration cannot be negative, but one is " + duration + ".");
        }
    }
}
