package shopbench.io.tables;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shopbench.model.Refusal;

/** Collects what is wrong with a file, so that the user hears of it all at once. */
public final class Faults {
    /** Beyond these it is the wrong file, and reading on would only take time. */
    private static final int MOST_COUNTED = 1000;

    private static final Pattern ROW = Pattern.compile(".*?, row \\d+(?=[:,])");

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

    /** For a reading whose refusal names its own place. */
    public void attempt(Runnable reading) {
        try {
            reading.run();
        } catch (Refusal refusal) {
            add(refusal::getMessage);
        }
    }

    public void add(Supplier<String> place, String message) {
        add(() -> place.get() + ": " + message);
    }

    private void add(Supplier<String> fault) {
        if (told.size() < Refusal.MOST_TOLD) {
            told.add(fault.get());
        } else if (++untold >= MOST_COUNTED) {
            throw new Refusal(String.join("\n", told) + "\nAnd at least " + MOST_COUNTED + " more.");
        }
    }

    public void throwIfAny() {
        if (!told.isEmpty()) {
            throw Refusal.listing(told, untold);
        }
    }

    /** As {@link #throwIfAny}, and with what the next stage would say of rows that are sound so far. */
    public void throwIfAnyBefore(Runnable nextStage) {
        if (!told.isEmpty() && told.size() < Refusal.MOST_TOLD) {
            Set<String> rows =
                    told.stream().flatMap(fault -> rowOf(fault).stream()).collect(Collectors.toSet());
            try {
                nextStage.run();
            } catch (Refusal further) {
                further.getMessage()
                        .lines()
                        .filter(fault ->
                                rowOf(fault).filter(row -> !rows.contains(row)).isPresent())
                        .forEach(fault -> add(() -> fault));
            }
        }
        throwIfAny();
    }

    private static Optional<String> rowOf(String fault) {
        return Optional.of(ROW.matcher(fault)).filter(Matcher::lookingAt).map(Matcher::group);
    }
}
