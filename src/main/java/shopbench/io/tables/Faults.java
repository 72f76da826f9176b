package shopbench.io.tables;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import shopbench.model.Refusal;

/** Collects what is wrong with some tables, so that the user hears of it all at once. */
public final class Faults {
    private static final int MOST_TOLD = 20;

    private final Set<String> told = new LinkedHashSet<>();
    private int untold;

    /** Runs the reading. If that is refused, notes why under the place, and gives nothing. */
    public <T> Optional<T> attempt(Supplier<String> place, Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Refusal refusal) {
            add(place, refusal.getMessage());
            return Optional.empty();
        }
    }

    public void add(Supplier<String> place, String message) {
        if (told.size() < MOST_TOLD) {
            told.add(place.get() + ": " + message);
        } else {
            untold++;
        }
    }

    public void throwIfAny() {
        if (!told.isEmpty()) {
            throw new Refusal(String.join("\n", told) + (untold > 0 ? "\nAnd " + untold + " more." : ""));
        }
    }
}
