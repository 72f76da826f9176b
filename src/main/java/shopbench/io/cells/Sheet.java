package shopbench.io.cells;

import java.util.Collections;
import java.util.List;
import shopbench.io.tables.Field;

/** A table to be written, in the fixed notation. The types say which cells a workbook holds as numbers and dates. */
public record Sheet(String name, List<String> headers, List<Field.Type> types, List<List<String>> rows) {

    public static Sheet ofText(String name, List<String> headers, List<List<String>> rows) {
        return new Sheet(name, headers, Collections.nCopies(headers.size(), Field.Type.NAME), rows);
    }
}
