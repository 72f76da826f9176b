package shopbench.io.sheets;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The weights of priorities that are given in words. */
final class Priorities {
    static final String NOTE = "Priorities in words were read as weights: low 1, normal 2, high 4, urgent 8.";

    private static final Map<String, List<String>> WORDS = Map.of(
            "1", List.of("low", "niedrig", "basse", "faible", "baja"),
            "2", List.of("normal", "medium", "standard", "mittel", "normale", "moyenne", "media"),
            "4", List.of("high", "hoch", "haute", "alta"),
            "8", List.of("urgent", "rush", "dringend", "eilig", "urgente"));

    private Priorities() {}

    static Optional<String> weightOf(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        return WORDS.entrySet().stream()
                .filter(weight -> weight.getValue().contains(word))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
