package shopbench.model;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** An enum constant that users choose by a word: its name in lower case, with hyphens. */
public interface Keyword {
    String name();

    /** The word in commands, files and JSON. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant that {@code word} names, or a refusal that lists the words there are. */
    static <E extends Keyword> E parse(Class<E> type, String what, String word) {
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> choice.id().equalsIgnoreCase(word.strip()))
                .findFirst()
                .orElseThrow(() -> new Refusal(what + " cannot be '" + word + "'. Use one of: " + join(choices) + "."));
    }

    static String join(Collection<? extends Keyword> keywords) {
        return keywords.stream().map(Keyword::id).collect(Collectors.joining(", "));
    }
}
