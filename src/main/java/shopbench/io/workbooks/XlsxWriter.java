package shopbench.io.workbooks;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import shopbench.io.cells.Sheet;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;

/** Writes sheets as a workbook, with real numbers and dates. Names are always text, and never formulas. */
public final class XlsxWriter {
    private static final int WIDEST_COLUMN = 70;
    private static final int ROWS_MEASURED = 200;

    private XlsxWriter() {}

    public static void write(List<Sheet> sheets, OutputStream out) throws IOException {
        try (Workbook workbook = new Workbook(out, "Shopbench", "1.0")) {
            for (Sheet sheet : sheets) {
                write(sheet, workbook.newWorksheet(sheet.name()));
            }
        }
    }

    private static void write(Sheet sheet, Worksheet target) {
        for (int column = 0; column < sheet.headers().size(); column++) {
            int longest = sheet.headers().get(column).length();
            target.value(0, column, escaped(sheet.headers().get(column)));
            target.style(0, column).bold().fillColor("E1E5EA").set();
            for (int row = 0; row < sheet.rows().size(); row++) {
                String cell = sheet.rows().get(row).get(column);
                longest = Math.max(longest, row < ROWS_MEASURED ? cell.length() : 0);
                writeCell(target, row + 1, column, cell, sheet.types().get(column));
            }
            target.width(column, Math.min(WIDEST_COLUMN, Math.max(8, longest) + 3));
        }
        target.freezePane(0, 1);
        if (!sheet.headers().isEmpty()) {
            target.setAutoFilter(0, 0, sheet.rows().size(), sheet.headers().size() - 1);
        }
    }

    private static void writeCell(Worksheet target, int row, int column, String cell, Field.Type type) {
        // Excel's dates hold whole seconds, and its numbers fifteen digits.
        Optional<LocalDateTime> date = type == Field.Type.MOMENT
                ? Notation.dateIn(cell).filter(moment -> moment.equals(moment.withNano(0)) && moment.getYear() > 1900)
                : Optional.empty();
        if (date.isPresent()) {
            target.value(row, column, date.get());
            target.style(row, column)
                    .format(
                            !cell.contains(":")
                                    ? "yyyy-mm-dd"
                                    : date.get().getSecond() == 0 ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd hh:mm:ss")
                    .set();
        } else if (type != Field.Type.NAME
                && cell.length() <= 15
                && Notation.isNumber(cell.startsWith("-") ? cell.substring(1) : cell)) {
            target.value(row, column, new BigDecimal(cell));
        } else if (!cell.isEmpty()) {
            target.value(row, column, escaped(cell));
        }
    }

    private static String escaped(String text) {
        return text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text;
    }
}
