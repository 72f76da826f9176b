package shopbench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Workbooks made from their XML, for what no library would write. */
public final class Workbooks {
    public static final String SHEET = "xl/worksheets/sheet1.xml";
    public static final String WORKBOOK = "xl/workbook.xml";

    /** The formats that a cell's {@code s} picks: none, a date, a date and time, and a duration. */
    private static final String STYLES =
            "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='22'/><xf numFmtId='46'/></cellXfs></styleSheet>";

    private Workbooks() {}

    /** One sheet. Cells are between semicolons: text, or what follows {@code <c} after an {@code @}. */
    public static Map<String, String> parts(String... rows) {
        StringBuilder sheet = new StringBuilder();
        for (int row = 1; row <= rows.length; row++) {
            sheet.append("<row r='").append(row).append("'>");
            char column = 'A';
            for (String cell : rows[row - 1].split(";", -1)) {
                String content =
                        cell.startsWith("@") ? cell.substring(1) : "t='inlineStr'><is><t>" + cell + "</t></is>";
                sheet.append("<c r='")
                        .append(column++)
                        .append(row)
                        .append("' ")
                        .append(cell.isEmpty() ? ">" : content)
                        .append("</c>");
            }
            sheet.append("</row>");
        }
        String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        return new TreeMap<>(Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>",
                WORKBOOK,
                "<workbook xmlns:r='" + office
                        + "'><workbookPr/><sheets><sheet name='Orders' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/styles.xml",
                STYLES,
                SHEET,
                "<worksheet><sheetData>" + sheet + "</sheetData></worksheet>"));
    }

    public static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** A small file whose sheet unpacks to so many megabytes of spaces. */
    public static Path swollen(Path file, int megabytes) throws IOException {
        byte[] spaces = " ".repeat(1_000_000).getBytes(StandardCharsets.UTF_8);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry(WORKBOOK));
            zip.putNextEntry(new ZipEntry(SHEET));
            for (int written = 0; written < megabytes; written++) {
                zip.write(spaces);
            }
        }
        return file;
    }

    public static Map<String, String> unzip(Path file) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (java.util.zip.ZipFile zip = new java.util.zip.ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts;
    }
}
