package shopbench.search;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import shopbench.model.Keyword;
import shopbench.model.Problem;
import shopbench.model.Refusal;

/** A solver's setting: its key, type, range, default and one line of help. */
public final class Parameter<T> {
    /** The kind of value, which decides the editor in the window and the type in JSON. */
    public enum Type implements Keyword {
        INTEGER,
        NUMBER,
        CHOICE,
        FLAG
    }

    private final String key;
    private final String help;
    private final Domain<T> domain;
    private final String usualText;
    private final Function<Problem, T> usual;

    private record Domain<V>(
            Type type,
            String range,
            List<String> choices,
            Function<String, Optional<V>> read,
            Function<V, String> write) {}

    private Parameter(String key, String help, Domain<T> domain, String usualText, Function<Problem, T> usual) {
        this.key = key;
        this.help = help;
        this.domain = domain;
        this.usualText = usualText;
        this.usual = usual;
    }

    private static <V> Parameter<V> of(String key, V usual, Domain<V> domain, String help) {
        return new Parameter<>(key, help, domain, domain.write().apply(usual), problem -> usual);
    }

    public static Parameter<Integer> integer(String key, int usual, int least, int most, String help) {
        Function<String, Optional<Integer>> read = text -> numberIn(text, least, most)
                .filter(number -> number == Math.rint(number))
                .map(Double::intValue);
        String range = "a whole number from " + least + " to " + most;
        return of(key, usual, new Domain<>(Type.INTEGER, range, List.of(), read, String::valueOf), help);
    }

    public static Parameter<Double> number(String key, double usual, double least, double most, String help) {
        String range = "a number from " + plain(least) + " to " + plain(most);
        Function<String, Optional<Double>> read = text -> numberIn(text, least, most);
        return of(key, usual, new Domain<>(Type.NUMBER, range, List.of(), read, Parameter::plain), help);
    }

    public static Parameter<Boolean> flag(String key, boolean usual, String help) {
        List<String> words = List.of("true", "false");
        Function<String, Optional<Boolean>> read = text ->
                words.stream().filter(text::equalsIgnoreCase).findFirst().map(Boolean::valueOf);
        return of(key, usual, new Domain<>(Type.FLAG, "true or false", words, read, String::valueOf), help);
    }

    public static <E extends Enum<E> & Keyword> Parameter<E> choice(String key, E usual, String help) {
        List<E> all = List.of(usual.getDeclaringClass().getEnumConstants());
        Function<String, Optional<E>> read = text -> all.stream()
                .filter(choice -> choice.id().equalsIgnoreCase(text))
                .findFirst();
        List<String> ids = all.stream().map(choice -> choice.id()).toList();
        String range = "one of " + Keyword.join(all);
        return of(key, usual, new Domain<E>(Type.CHOICE, range, ids, read, choice -> choice.id()), help);
    }

    /** The same parameter with a default that depends on the problem, and that rule in words. */
    public Parameter<T> defaultingTo(String rule, Function<Problem, T> byProblem) {
        return new Parameter<>(key, help, domain, rule, byProblem);
    }

    public String key() {
        return key;
    }

    public String help() {
        return help;
    }

    public Type type() {
        return domain.type();
    }

    /** The allowed values in words, such as "a number from 0 to 1". */
    public String range() {
        return domain.range();
    }

    /** The words of a choice or a flag; empty for numbers. */
    public List<String> choices() {
        return domain.choices();
    }

    /** The default, or the rule that gives it. */
    public String defaultText() {
        return usualText;
    }

    /** The value among the given ones, or the default. A value out of range is refused with the range. */
    public T valueIn(Problem problem, Map<String, String> given) {
        String text = given.get(key);
        if (text == null) {
            return usual.apply(problem);
        }
        return domain.read()
                .apply(text.strip())
                .orElseThrow(() -> new Refusal(key + " cannot be '" + text + "'. Give " + range() + "."));
    }

    /** {@link #valueIn} as text. */
    public String settle(Problem problem, Map<String, String> given) {
        return domain.write().apply(valueIn(problem, given));
    }

    private static Optional<Double> numberIn(String text, double least, double most) {
        try {
            return Optional.of(new BigDecimal(text).doubleValue()).filter(number -> number >= least && number <= most);
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
