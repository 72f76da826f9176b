package shopbench.learn.film;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A question that the frame before gives all the facts for.
 *
 * @param answer an index into the options
 */
public record Prediction(String question, List<String> options, int answer) {
    public static Prediction yesOrNo(String question, boolean yes) {
        return new Prediction(question, List.of("Yes", "No"), yes ? 0 : 1);
    }

    /** The options go in alphabetical order, which gives nothing away. Without a wrong one there is nothing to ask. */
    public static Optional<Prediction> among(String question, String right, Stream<String> wrong) {
        List<String> options = Stream.concat(Stream.of(right), wrong)
                .distinct()
                .limit(3)
                .sorted()
                .toList();
        return Optional.of(new Prediction(question, options, options.indexOf(right)))
                .filter(asked -> options.size() > 1);
    }
}
