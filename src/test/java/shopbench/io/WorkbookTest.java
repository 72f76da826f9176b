package shopbench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shopbench.Folders;
import shopbench.Workbooks;
import shopbench.model.Job;
import shopbench.model.Operation;
import shopbench.model.Refusal;
import shopbench.model.Shop;

/** What only a workbook can hold. */
class WorkbookTest {
    private static final String HEADER = "Job;Machine;Duration";

    @TempDir
    Path folder;

    private Shop read(Map<String, String> parts) throws IOException {
        return Folders.open(Files.write(folder.resolve("orders.dat"), Workbooks.zip(parts)))
                .shop();
    }

    @Test
    void bothDateSystemsGiveTheSameDays() throws IOException {
        String header = HEADER + ";Release;Due";
        Shop from1900 =
                read(Workbooks.parts(header, "A;Saw;@s='3'><v>0.0625</v>;@s='2'><v>46447.25</v>;@s='1'><v>46448</v>"));
        Map<String, String> from1904 =
                Workbooks.parts(header, "A;Saw;@s='3'><v>0.0625</v>;@s='2'><v>44985.25</v>;@s='1'><v>44986</v>");
        from1904.compute(Workbooks.WORKBOOK, (name, xml) -> xml.replace("<workbookPr/>", "<workbookPr date1904='1'/>"));

        assertThat(from1900.scale().start()).contains(LocalDateTime.of(2027, 3, 1, 6, 0));
        assertThat(from1900.totalTime()).isEqualTo(90);
        assertThat(read(from1904)).isEqualTo(from1900);
    }

    @Test
    void formulasGiveTheirStoredValuesAndTextGivesItsNumber() throws IOException {
        Shop shop = read(Workbooks.parts(
                HEADER,
                "@t='str'><f>X</f><v>007</v>;Saw;@><f>0.1+0.2</f><v>0.30000000000000004</v>",
                "@t='str'><f>Y</f><v></v>;Mill; 1,5\u00A0"));

        assertThat(shop.jobs()).containsExactly(Job.of("007", List.of(Operation.on(0, 3), Operation.on(1, 15))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.0 \"h\"|1.5|5400",
                "mm:ss|0.00347222222|300",
                "mm:ss.0|0.000143518518|12.4",
                "d \"d\" h:mm|1.25|108000"
            })
    void aFormatSaysWhatItsNumberIs(String format, String number, String seconds) throws IOException {
        Map<String, String> parts = Workbooks.parts("Job;Machine;Duration (s)", "A;Saw;@s='1'><v>" + number + "</v>");
        parts.compute(
                "xl/styles.xml",
                (name, xml) -> xml.replace("'14'", "'164'")
                        .replace(
                                "<cellXfs>",
                                "<numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts><cellXfs>"));
        Shop shop = read(parts);

        assertThat(shop.scale().toUnits(shop.totalTime())).isEqualByComparingTo(seconds);
    }

    @Test
    void aMergedCellCountsForEachOfItsRows() throws IOException {
        Map<String, String> parts = Workbooks.parts(HEADER, "A;Saw;1", "B;;2");
        parts.compute(
                Workbooks.SHEET,
                (name, xml) ->
                        xml.replace("</sheetData>", "</sheetData><mergeCells><mergeCell ref='B2:B3'/></mergeCells>"));

        assertThat(read(parts)).isEqualTo(read(Workbooks.parts(HEADER, "A;Saw;1", "B;Saw;2")));
    }

    @Test
    void errorsAndFormulasWithoutAValueAreAllToldAtOnce() {
        assertThatThrownBy(() -> read(
                        Workbooks.parts(HEADER, "A;@t='e'><v>#N/A</v>;1", "B;Saw;@><f>1+1</f>", "C;Saw;@><v>-4</v>")))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(
                        "sheet Orders, row 2, Machine: '#N/A'",
                        "row 3, Duration: this formula has no stored value",
                        "row 4, Duration: '-4' is negative");
    }

    @Test
    void noEntityIsResolved() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "Outside");
        Map<String, String> parts = Workbooks.parts(HEADER, "NAME;Saw;1");
        parts.compute(
                Workbooks.SHEET,
                (name, xml) -> "<!DOCTYPE worksheet [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>"
                        + xml.replace("NAME", "&x;"));

        assertThatThrownBy(() -> read(parts)).isInstanceOf(Refusal.class).hasMessageContaining("entities");
    }

    @Test
    void aWorkbookThatIsCutShortIsRefused() throws IOException {
        byte[] whole = Workbooks.zip(Workbooks.parts(HEADER, "A;Saw;1"));
        Path file = Files.write(folder.resolve("a.xlsx"), Arrays.copyOf(whole, whole.length / 2));

        assertThatThrownBy(() -> Folders.open(file)).isInstanceOf(Refusal.class).hasMessageContaining("cut short");
    }

    @Test
    void aNameIsNeverWrittenAsAFormula() throws IOException {
        Path file = folder.resolve("plan.xlsx");
        Exports.write(
                Report.of(Folders.project(folder.resolve("in"), "operations / Job,Machine,Duration / =1+1,@SUM(A1),1")),
                file);

        assertThat(String.join("", Workbooks.unzip(file).values()))
                .contains("=1+1", "@SUM(A1)")
                .doesNotContain("<f>");
    }
}
