package shopbench.learn.film;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.files.Resources;

/**
 * A lesson's fixed words. In its file in resources/lessons each line has a kind and its texts, set apart by bars.
 *
 * @param promise what the opening says is to come
 * @param steps the method's, each with a short name
 * @param settings the plain name and the help of each, by its key
 * @param choices the plain names of the settings' values
 * @param moral why the tally comes out as it usually does, in paragraphs
 * @param selection what a click on the picture shows; or empty
 */
public record Script(
        String title,
        String question,
        String promise,
        List<Entry> terms,
        List<Entry> steps,
        Map<String, Entry> settings,
        Map<String, String> choices,
        List<String> moral,
        String selection) {
    public record Entry(String name, String text) {}

    public static Script read(String title, String file) {
        Map<String, List<List<String>>> lines = Stream.of("common", file)
                .flatMap(name -> Resources.read("lessons/" + name + ".txt").lines())
                .filter(line -> !line.isBlank())
                .map(line -> List.of(line.split(" \\| ", -1)))
                .collect(Collectors.groupingBy(cells -> cells.get(0)));
        Function<String, Stream<List<String>>> kind = name -> lines.getOrDefault(name, List.of()).stream();
        UnaryOperator<String> text =
                name -> kind.apply(name).map(cells -> cells.get(1)).collect(Collectors.joining(" "));
        Function<String, List<Entry>> entries = name -> kind.apply(name)
                .map(cells -> new Entry(cells.get(1), cells.get(2)))
                .toList();
        return new Script(
                title,
                text.apply("question"),
                kind.apply("promise").reduce((common, own) -> own).orElseThrow().get(1),
                entries.apply("term"),
                entries.apply("step"),
                kind.apply("setting")
                        .collect(Collectors.toMap(
                                cells -> cells.get(1),
                                cells -> new Entry(cells.get(2), cells.get(3)),
                                (common, own) -> own)),
                entries.apply("choice").stream().collect(Collectors.toMap(Entry::name, Entry::text)),
                kind.apply("moral").map(cells -> cells.get(1)).toList(),
                text.apply("selection"));
    }
}
