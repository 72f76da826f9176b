package shopbench.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import javax.print.DocFlavor;
import javax.print.StreamPrintServiceFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shopbench.Folders;
import shopbench.io.export.Excerpt;
import shopbench.io.export.PlanPages;
import shopbench.io.export.Printing;
import shopbench.io.export.ReportTable;
import shopbench.io.export.WorkLists;
import shopbench.io.project.Project;

/** What goes on paper, and what a workbook's reports hold. */
class PaperTest {
    @TempDir
    Path folder;

    private Project week(String name) {
        return Folders.project(
                folder.resolve("in"),
                "operations / Job,Machine,Duration,Due,Customer / " + name + ",Saw,10,2027-03-01,North / " + name
                        + ",Mill,1.5,, / B,Saw,9,2027-03-05,South",
                "shifts / Days,From,To / Mon-Fri,08:00,16:00",
                "settings / Setting,Value / Start,2027-03-01 / Unit,h");
    }

    private static Excerpt day(int day, Set<Integer> machines) {
        return new Excerpt(day * 24L * 60, (day + 1) * 24L * 60, machines, false, false);
    }

    @Test
    void tomorrowsListsHoldTheWorkOfThatDayOnTheChosenMachines() {
        Project project = week("A");

        assertThat(Excerpt.nextWorkingDay(project.shop(), LocalDate.of(2027, 3, 5)))
                .isEqualTo("2027-03-08");
        assertThat(new WorkLists(project, day(1, Set.of(0, 1))).apart())
                .extracting(list -> list.rows().size())
                .containsExactly(2, 1);
        assertThat(new WorkLists(project, day(2, Set.of(0, 1))).apart())
                .extracting(ReportTable::title)
                .containsExactly("Work list: Saw");
        assertThat(PlanPages.of(project, day(2, Set.of(1)))).isEmpty();
    }

    @Test
    void aListSaysWhereDowntimeInterruptsTheWork() {
        Project project = Folders.project(
                folder,
                "operations / Job,Machine,Duration / A,Saw,10 / B,Saw,5",
                "downtime / Machine,From,To,Reason / Saw,4,6,Service");

        ReportTable list = new WorkLists(project).apart().get(0);

        assertThat(list.rows())
                .extracting(row -> row.get(list.headers().indexOf("Remark")).text())
                .containsExactly("pauses 4 for Service", "");
    }

    @Test
    void aPrinterGetsEveryPage() {
        Project project = week("A");
        ByteArrayOutputStream postScript = new ByteArrayOutputStream();

        Printing.print(
                "week",
                PlanPages.of(project, new Excerpt(0, 3 * 24 * 60, Set.of(0, 1), true, true)),
                StreamPrintServiceFactory.lookupStreamPrintServiceFactories(
                        DocFlavor.SERVICE_FORMATTED.PAGEABLE, "application/postscript")[0]
                        .getPrintService(postScript));

        assertThat(postScript.toString(StandardCharsets.ISO_8859_1).lines().filter(line -> line.startsWith("%%Page:")))
                .hasSize(4);
    }

    @Test
    void reportsHoldRealDatesAndNumbersUnderAFilterAndAFrozenHeader() throws IOException {
        Path file = folder.resolve("plan.xlsx");
        Exports.write(Report.of(week("A")), file);

        try (ZipFile workbook = new ZipFile(file.toFile())) {
            List<String> sheets = new ArrayList<>();
            for (int number = 1; workbook.getEntry("xl/worksheets/sheet" + number + ".xml") != null; number++) {
                sheets.add(new String(
                        workbook.getInputStream(workbook.getEntry("xl/worksheets/sheet" + number + ".xml"))
                                .readAllBytes(),
                        StandardCharsets.UTF_8));
            }
            assertThat(sheets).allMatch(sheet -> sheet.contains("<autoFilter") && sheet.contains("state=\"frozen\""));
            // The orders come before the late jobs. A is due on day 46447, and ends 11.5 h after that day has.
            assertThat(sheets.get(sheets.size() - 2))
                    .containsPattern("t=\"n\"><v>46447(\\.0)?</v>")
                    .contains("t=\"n\"><v>-11.5</v>");
        }
    }

    @Test
    void aNameThatNoFontCanDrawGetsANote() {
        // From an empty plane. Those of plane 14 will not do: newer JDKs draw them as invisible.
        String unassigned = "A" + Character.toString(0x50000);

        assertThat(Exports.noteOn(Report.of(week(unassigned)), Path.of("plan.pdf")))
                .get()
                .asString()
                .startsWith("No font on this computer can draw");
        assertThat(Exports.noteOn(Report.of(week("Zürich")), Path.of("plan.pdf")))
                .isEmpty();
    }
}
