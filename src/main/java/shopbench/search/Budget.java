package shopbench.search;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shopbench.model.Refusal;

/**
 * When a search must end: at whichever limit comes first.
 *
 * @param target a value, in ticks, that is good enough
 */
public record Budget(Optional<Duration> time, OptionalLong iterations, OptionalLong target) {
    public static final Budget DEFAULT = ofTime(Duration.ofSeconds(10));

    public Budget {
        if (time.isPresent() && time.get().compareTo(Duration.ZERO) <= 0) {
            throw new Refusal("The time limit must be more than zero, such as 10s.");
        }
        if (iterations.orElse(1) < 1) {
            throw new Refusal("The iteration limit cannot be " + iterations.getAsLong() + ". Give 1 or more.");
        }
    }

    public static Budget ofTime(Duration time) {
        return new Budget(Optional.of(time), OptionalLong.empty(), OptionalLong.empty());
    }

    /** No time limit, so that the run repeats exactly. */
    public static Budget ofIterations(long iterations) {
        return new Budget(Optional.empty(), OptionalLong.of(iterations), OptionalLong.empty());
    }

    public Budget withTarget(long value) {
        return new Budget(time, iterations, OptionalLong.of(value));
    }

    /** Reads a time limit such as 10s, 500ms, 2m or 1.5h. A bare number is seconds. */
    public static Duration parseTime(String text) {
        Matcher parts = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?|\\.\\d+)\\s*(ms|s|sec|m|min|h|)")
                .matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new Refusal("'" + text + "' is not a time limit. Write it like 10s, 500ms, 2m or 1h.");
        }
        double seconds = switch (parts.group(2)) {
            case "ms" -> 0.001;
            case "m", "min" -> 60;
            case "h" -> 3600;
            default -> 1;
        };
        return Duration.ofNanos(Math.round(Double.parseDouble(parts.group(1)) * seconds * 1e9));
    }
}
