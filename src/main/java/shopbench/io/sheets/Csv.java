package shopbench.io.sheets;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.tables.Field;
import shopbench.io.tables.Notation;
import shopbench.model.Refusal;

/** CSV, with commas, semicolons or tabs. */
public final class Csv {
    private static final int LINES_SAMPLED = 30;
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\\R", Pattern.CASE_INSENSITIVE);
    /** What a spreadsheet would run as a formula, behind any apostrophes that guard it. */
    private static final Pattern FORMULA = Pattern.compile("'*[=+@\\-\\t\\r].*", Pattern.DOTALL);

    private Csv() {}

    /** Whether the text is a table with separators, and not one of the literature's layouts. */
    public static boolean isTable(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
                .limit(LINES_SAMPLED)
                .toList();
        boolean bareNumbers =
                lines.stream().anyMatch(line -> line.matches("\\s*\\d+(\\s+\\d+)*\\s*") || line.matches("[-\\d. ]+"));
        String separator = String.valueOf(separatorOf(text));
        long separated = lines.stream().filter(line -> line.contains(separator)).count();
        boolean titled = lines.stream()
                .anyMatch(line -> Stream.of(line.split(separator, -1))
                                .filter(cell -> Stream.of(Field.JOB, Field.MACHINE, Field.DURATION)
                                        .anyMatch(field -> field.isNamedBy(cell)))
                                .count()
                        > 1);
        boolean headedNumbers = separator.equals("\t")
                && lines.stream().limit(1).anyMatch(line -> line.contains("\t") && line.matches(".*\\p{L}.*"))
                && lines.stream()
                                .map(line -> line.split("\t", -1).length)
                                .distinct()
                                .count()
                        == 1;
        return titled
                || headedNumbers
                || (!bareNumbers
                        && 2 * separated > lines.size()
                        && lines.stream().noneMatch(line -> line.strip().startsWith("++")));
    }

    /** The one that gives the most lines the same number of cells. A comma may be a decimal mark, so it loses ties. */
    private static char separatorOf(String text) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(LINES_SAMPLED)
                .map(line -> line.replaceAll("\"[^\"]*\"", ""))
                .toList();
        return Collections.max(
                List.of('\t', ';', ','),
                Comparator.comparingLong(separator -> lines.stream()
                        .map(line -> line.chars()
                                .filter(character -> character == separator)
                                .count())
                        .filter(count -> count > 0)
                        .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
                        .values()
                        .stream()
                        .reduce(0L, Math::max)));
    }

    public static Grid read(String file, String text) {
        char separator = separatorOf(text);
        Matcher declared = DECLARED.matcher(text);
        List<Grid.Line> lines = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .ofCsvRecord(declared.lookingAt() ? text.substring(declared.end()) : text)) {
            reader.forEach(row -> lines.add(new Grid.Line(
                    lines.size() + 1L,
                    row.getFields().stream()
                            .map(cell -> cell.startsWith("'")
                                            && FORMULA.matcher(cell).matches()
                                    ? cell.substring(1)
                                    : cell)
                            .toList())));
        } catch (CsvParseException | IOException broken) {
            throw new Refusal(
                    file + ", row " + (lines.size() + 1)
                            + ": a quotation mark is not closed, or has text right after it. Correct the cell.",
                    broken);
        }
        return new Grid(file, file, lines, separator == ';' ? Notation.Decimal.COMMA : Notation.Decimal.POINT);
    }

    /** Text that would be a formula gets an apostrophe, which {@link #read} takes off again. */
    public static void write(Sheet sheet, OutputStream out) throws IOException {
        List<List<String>> rows =
                Stream.concat(Stream.of(sheet.headers()), sheet.rows().stream()).toList();
        try (Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
                CsvWriter csv = CsvWriter.builder().build(writer)) {
            // Excel takes a file without this mark for the local code page. Plain ASCII is the same in both.
            if (rows.stream()
                    .flatMap(List::stream)
                    .anyMatch(cell -> cell.chars().anyMatch(character -> character > 127))) {
                writer.write('\uFEFF');
            }
            rows.forEach(row -> csv.writeRecord(row.stream()
                    .map(cell -> FORMULA.matcher(cell).matches() ? "'" + cell : cell)
                    .toList()));
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }
}
