package shopbench.model;

/** Input or options that cannot be used. The message is for the user: it holds the place, the value and the remedy. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
    }

    /** The reason, never null. */
    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
