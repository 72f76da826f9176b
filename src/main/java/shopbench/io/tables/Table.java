package shopbench.io.tables;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.io.findings.Place;

/**
 * The rows of one table, in the fixed notation.
 *
 * @param extras the headers of columns that mean nothing to the plan, and are kept for the people who read it
 */
public record Table(TableKind kind, List<String> extras, List<Row> rows) {
    public Table {
        extras = List.copyOf(extras);
        rows = List.copyOf(rows);
    }

    public static Table of(TableKind kind, List<Row> rows) {
        return new Table(kind, List.of(), rows);
    }

    public List<String> headers() {
        return Stream.concat(kind.fields().stream().map(Field::title), extras.stream())
                .toList();
    }

    /** The row with a cell for every column. */
    public List<String> cellsOf(Row row) {
        return IntStream.range(0, kind.fields().size() + extras.size())
                .mapToObj(row::get)
                .toList();
    }

    public Field.Type typeOf(int column) {
        return column < kind.fields().size() ? kind.fields().get(column).typeIn(kind) : Field.Type.NAME;
    }

    /** Whether any row has that column filled. */
    public boolean uses(Field field) {
        return rows.stream().anyMatch(row -> row.has(field));
    }

    /** The row's cell in the extra column of that header, if there is one. */
    public String noteOf(Row row, String header) {
        return extras.contains(header) ? row.get(kind.fields().size() + extras.indexOf(header)) : "";
    }

    public Table with(List<Row> others) {
        return new Table(kind, extras, others);
    }

    public Table plus(List<Row> more) {
        return with(Stream.concat(rows.stream(), more.stream()).toList());
    }

    /** The rows of both. Extra columns of the same header become one. */
    public Table joinedWith(Table other) {
        if (rows.isEmpty()) {
            return other;
        }
        List<String> all = Stream.concat(
                        extras.stream(), other.extras.stream().filter(header -> !extras.contains(header)))
                .toList();
        int fields = kind.fields().size();
        return new Table(kind, all, rows)
                .plus(other.rows.stream()
                        .map(row -> new Row(
                                kind,
                                Stream.concat(
                                                other.cellsOf(row).stream().limit(fields),
                                                all.stream().map(header -> other.noteOf(row, header)))
                                        .toList(),
                                row.origin()))
                        .toList());
    }

    public Table mapped(UnaryOperator<Row> change) {
        return with(rows.stream().map(change).toList());
    }

    public Table without(Predicate<Row> unwanted) {
        return with(rows.stream().filter(unwanted.negate()).toList());
    }

    /** Where a row is, for messages. */
    Place placeOf(Row row) {
        return row.origin().equals(Place.NOWHERE) ? Place.of(kind.title(), rows.indexOf(row) + 1) : row.origin();
    }
}
