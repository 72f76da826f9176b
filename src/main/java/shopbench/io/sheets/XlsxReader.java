package shopbench.io.sheets;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import shopbench.io.tables.Notation;
import shopbench.model.Refusal;

/** Reads a workbook's sheets, the hidden ones last. Formulas give their stored values; dates and times come in the fixed notation. */
public final class XlsxReader {
    private static final long MOST_UNPACKED_BYTES = 400_000_000;
    private static final int SECONDS_IN_A_DAY = 86_400;
    /** Excel keeps no more, and what follows them is the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(15);

    private XlsxReader() {}

    public static boolean isWorkbook(byte[] bytes) {
        return bytes.length > 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    public static List<Grid> read(String file, byte[] bytes) {
        if (ReadableWorkbook.isOLE2Header(bytes)) {
            throw new Refusal(file + " is an old .xls workbook, or has a password. Save it as a plain .xlsx.");
        }
        try (ReadableWorkbook workbook = new ReadableWorkbook(
                new ByteArrayInputStream(checkedSize(file, bytes)), new ReadingOptions(true, true))) {
            List<Grid> grids = new ArrayList<>();
            for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets()
                    .sorted(Comparator.comparing(XlsxReader::isHidden))
                    .toList()) {
                try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                    grids.add(new Grid(
                            sheet.getName(),
                            file + (isHidden(sheet) ? ", hidden sheet " : ", sheet ") + sheet.getName(),
                            rows.map(row -> new Grid.Line(
                                            row.getRowNum(),
                                            row.stream()
                                                    .map(cell ->
                                                            cell == null ? "" : textOf(cell, workbook.isDate1904()))
                                                    .toList()))
                                    .toList(),
                            Notation.Decimal.POINT));
                }
            }
            return grids;
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw new Refusal(
                    file
                            + " is not a workbook that can be read; it may be cut short. Save it again as .xlsx or as CSV.",
                    damaged);
        }
    }

    private static boolean isHidden(org.dhatim.fastexcel.reader.Sheet sheet) {
        return sheet.getVisibility() != SheetVisibility.VISIBLE;
    }

    private static byte[] checkedSize(String file, byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            long room = MOST_UNPACKED_BYTES;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                // The sizes that a file claims for itself prove nothing.
                room -= zip.getInputStream(entry).skip(room + 1);
                if (room < 0) {
                    throw new Refusal(file + " unpacks to more than " + MOST_UNPACKED_BYTES / 1_000_000
                            + " MB. Remove the sheets that are not needed.");
                }
            }
        }
        return bytes;
    }

    private static String textOf(Cell cell, boolean from1904) {
        if (cell.getType() == CellType.FORMULA && (cell.getRawValue() == null || cell.getValue() == null)) {
            return "=" + cell.getFormula();
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getText();
        }
        String format = formatOf(cell);
        boolean hasDay = format.matches(".*([dy]|mmm).*");
        boolean hasTime = format.matches(".*[hs].*");
        long seconds = Math.round(number.doubleValue() * SECONDS_IN_A_DAY);
        if (hasDay) {
            LocalDateTime moment = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                    .atStartOfDay()
                    .plusSeconds(seconds);
            return hasTime || seconds % SECONDS_IN_A_DAY != 0
                    ? moment.toString().replace('T', ' ')
                    : moment.toLocalDate().toString();
        }
        if (hasTime && seconds >= 0) {
            return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                    .replaceFirst(":00$", "");
        }
        BigDecimal shown = number.round(DIGITS).stripTrailingZeros();
        // A fourth decimal keeps 1.234 from being taken for a thousand, and a format of zeros keeps 007 as it is shown.
        String text = Math.abs(shown.scale()) > 40
                ? shown.toString()
                : shown.setScale(shown.scale() == 3 ? 4 : shown.scale(), RoundingMode.UNNECESSARY)
                        .toPlainString();
        return format.matches("0+") && text.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - text.length())) + text
                : text;
    }

    /** The format's code without its quoted text, colours and locale. */
    private static String formatOf(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 22) || (id >= 45 && id <= 47)) {
            return id <= 17 ? "d" : id == 22 ? "d h" : "h";
        }
        return Objects.requireNonNullElse(cell.getDataFormatString(), "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|\\\\.|_.|\\[(?![hms]+])[^]]*]|general|standard", "");
    }
}
