package shopbench.io.export;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shopbench.chart.Listing;
import shopbench.io.cells.Sheet;
import shopbench.io.tables.Field;

/** One table of a report, for paper, web page and workbook alike. */
public record ReportTable(String title, List<String> headers, List<List<Value>> rows) {
    ReportTable withoutEmptyColumns() {
        List<Integer> shown = IntStream.range(0, headers.size())
                .filter(column -> column(column).anyMatch(value -> !value.text().isEmpty()))
                .boxed()
                .toList();
        return new ReportTable(
                title,
                shown.stream().map(headers::get).toList(),
                rows.stream().map(row -> shown.stream().map(row::get).toList()).toList());
    }

    public Listing toListing() {
        return new Listing(title, headers, cells(Value::text));
    }

    /** A column's unit goes into its header. */
    public Sheet toSheet() {
        return new Sheet(
                title,
                IntStream.range(0, headers.size())
                        .mapToObj(column -> {
                            List<String> units = column(column)
                                    .filter(value -> !value.text().isEmpty())
                                    .map(Value::unit)
                                    .distinct()
                                    .toList();
                            return headers.get(column)
                                    + (units.size() == 1 && !units.get(0).isEmpty() ? " (" + units.get(0) + ")" : "");
                        })
                        .toList(),
                IntStream.range(0, headers.size())
                        .mapToObj(column ->
                                column(column).anyMatch(value -> value.rank().isPresent())
                                        ? Field.Type.MOMENT
                                        : Field.Type.NAME)
                        .toList(),
                cells(Value::plain));
    }

    private Stream<Value> column(int column) {
        return rows.stream().map(row -> row.get(column));
    }

    private List<List<String>> cells(Function<Value, String> form) {
        return rows.stream().map(row -> row.stream().map(form).toList()).toList();
    }
}
