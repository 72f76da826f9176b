package shopbench.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.cells.Grid;
import shopbench.io.cells.GridBuilder;
import shopbench.io.tables.Notation;

/** Text with no size line, whose rows are a table with spaces between the cells: a bare matrix, or rows such as "M1: 54 83". */
public final class SpacedTable {
    private static final int LONGEST_LABEL = 3;

    private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}|\\t");
    private static final Pattern RULE = Pattern.compile("[-=+]{3,}");

    private SpacedTable() {}

    public static boolean isLabelled(List<Line> lines) {
        return 2 * lines.stream().filter(line -> labelLength(line) > 0).count() > lines.size();
    }

    /** Whether all rows are equally long, but for a header, and the first is no size line of a file that was cut short. */
    public static boolean isEven(List<Line> lines) {
        Line first = lines.get(0);
        Line last = lines.get(lines.size() - 1);
        int width = last.size();
        boolean sized = first.isWhole(0)
                && first.isWhole(1)
                && width <= Section.MOST_WORDS_IN_SIZE_LINE
                && IntStream.of(first.whole(0, ""), first.whole(1, ""), 2 * first.whole(1, ""))
                        .anyMatch(count -> count == width);
        return lines.size() > 1
                && width > 1
                && !sized
                && !(width == 2 && first.words().get(0).matches("-?\\d+"))
                && Notation.isNumber(last.words().get(width - 1))
                && lines.stream()
                        .skip(
                                first.size() == width - 1
                                                && !Character.isDigit(
                                                        first.words().get(0).charAt(0))
                                        ? 1
                                        : 0)
                        .allMatch(line -> line.size() == width);
    }

    /** A printed table, whose headers may have single spaces in them and so stand further apart. */
    public static Optional<Grid> aligned(String file, String text, List<Line> lines) {
        List<Line> rows = lines.stream()
                .filter(line -> !RULE.matcher(String.join("", line.words())).matches())
                .toList();
        List<String> raw = text.lines().toList();
        Function<Line, List<String>> cells =
                line -> List.of(WIDE_GAP.split(raw.get(line.number() - 1).strip()));
        int width = rows.isEmpty() ? 0 : cells.apply(rows.get(rows.size() - 1)).size();
        List<Line> table = rows.stream()
                .dropWhile(line -> cells.apply(line).size() != width)
                .toList();
        if (width < 2
                || table.size() < 2
                || cells.apply(table.get(0)).stream().anyMatch(SpacedTable::isNumbers)
                || table.stream().anyMatch(line -> cells.apply(line).size() != width)) {
            return Optional.empty();
        }
        GridBuilder builder = new GridBuilder(file);
        table.forEach(line -> builder.add(line.number(), cells.apply(line)));
        return Optional.of(builder.build(file, Grid.Separator.OTHER));
    }

    /** No header is, not even a pair such as "0 5". */
    private static boolean isNumbers(String cell) {
        return Stream.of(cell.split(" ")).allMatch(Notation::isNumber);
    }

    public static Grid gridOf(List<Line> lines) {
        String file = lines.get(0).file();
        GridBuilder builder = new GridBuilder(file);
        boolean labelled = isLabelled(lines);
        int width = cellsOf(lines.get(lines.size() - 1)).size();
        for (Line line : lines) {
            List<String> cells = cellsOf(line);
            if (line.number() == lines.get(0).number() && labelLength(line) == 0) {
                if (labelled && line.size() == 2 && line.isWhole(0)) {
                    continue;
                }
                // A header has nothing above the labels.
                cells.addAll(0, cells.size() == width - 1 ? List.of("") : List.of());
            }
            builder.add(line.number(), cells);
        }
        return builder.build(file, Grid.Separator.OTHER);
    }

    private static List<String> cellsOf(Line line) {
        int label = Math.max(1, labelLength(line));
        List<String> cells = new ArrayList<>(
                List.of(String.join(" ", line.words().subList(0, label)).replace(" :", ":")));
        cells.addAll(line.words().subList(label, line.size()));
        return cells;
    }

    /** The words up to a colon that a number follows, or 0. */
    private static int labelLength(Line line) {
        for (int words = 1; words <= LONGEST_LABEL && words < line.size(); words++) {
            if (line.words().get(words - 1).endsWith(":")) {
                return Character.isDigit(line.words().get(words).charAt(0)) ? words : 0;
            }
        }
        return 0;
    }
}
