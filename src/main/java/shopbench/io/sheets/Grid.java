package shopbench.io.sheets;

import java.util.List;
import shopbench.io.tables.Notation;
import shopbench.io.tables.Words;

/**
 * A sheet's or a CSV file's cells as text, without its empty rows.
 *
 * @param name the sheet's, or the file's
 * @param source how messages name it
 * @param likelyDecimal what the kind of file suggests
 */
public record Grid(String name, String source, List<Grid.Line> lines, Notation.Decimal likelyDecimal) {
    /** A row, with the number that a spreadsheet shows for it. */
    public record Line(long number, List<String> cells) {
        public Line {
            cells = cells.stream().map(Words::trim).toList();
        }

        public String get(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        boolean isEmpty() {
            return cells.stream().allMatch(String::isEmpty);
        }
    }

    public Grid {
        lines = lines.stream().filter(line -> !line.isEmpty()).toList();
    }

    public int width() {
        return lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    }

    String placeOf(Line line) {
        return source + ", row " + line.number();
    }
}
