package shopbench.io.sheets;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The weights of priorities that are given in words. */
final class Priorities {
    static final String NOTE = "Priorities in words were read as weights: low 1, normal 2, high 4, urgent 8.";

    private static final Map<String, String> WEIGHTS =
            Map.of("low", "1", "normal", "2", "medium", "2", "standard", "2", "high", "4", "urgent", "8", "rush", "8");

    private Priorities() {}

    static Optional<String> weightOf(String cell) {
        return Optional.ofNullable(WEIGHTS.get(cell.toLowerCase(Locale.ROOT)));
    }
}
