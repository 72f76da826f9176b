package shopbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import shopbench.Folders;
import shopbench.chart.Grouping;
import shopbench.model.Pin;
import shopbench.model.Schedule;
import shopbench.model.Shop;

/** The sample with people, routings and assemblies: solved, drawn, dragged, edited, replanned, saved and printed in the real window. */
class RealShopJourneyTest extends WindowFixture {
    private int stepOf(String name) {
        Shop shop = schedule().shop();
        return IntStream.range(0, shop.operationCount())
                .filter(operation -> shop.describe(operation).equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void fromTheSampleToWorkListsForPeople() throws Exception {
        robot.clickOn("#sample-pumps");
        await(() -> stage.getTitle().startsWith("Pump works"));
        long first = schedule().tardiness();
        robot.interact(() -> workspace.settings().time().set("1 s")).clickOn("#run");
        await(() -> !isRunning());
        assertThat(schedule().tardiness()).isLessThan(first);

        // The longest sawing goes to the other setter, and is pinned with them.
        robot.clickOn("#byOperator");
        int sawing = stepOf("P-307 step 10");
        int other = 1 - schedule().operator(sawing);
        int theirs = schedule().plan().operationAt(schedule().shop().resourceOf(other), 0);
        robot.drag(middleOf(sawing))
                .dropBy(0, middleOf(theirs).getY() - middleOf(sawing).getY());
        assertThat(schedule().operator(sawing)).isEqualTo(other);
        robot.clickOn("#pin");
        assertThat(schedule().shop().pins())
                .extracting(Pin::operation, Pin::operator)
                .containsExactly(tuple(sawing, other));
        robot.clickOn("#pin");

        // One cell of a routing changes all four jobs of that part.
        long work = schedule().shop().totalTime();
        robot.clickOn("#data-tab")
                .clickOn("#table-routings")
                .clickOn("24")
                .write("25")
                .type(KeyCode.ENTER);
        assertThat(schedule().shop().totalTime()).isEqualTo(work + 12 + 16 + 16 + 10);

        robot.clickOn("#plan-tab").clickOn("#replan").clickOn("#hasBreakdown");
        robot.interact(() -> {
            robot.lookup("#now").queryTextInputControl().setText("2027-03-02 07:00");
            robot.lookup("#until").queryTextInputControl().setText("2027-03-03");
            robot.lookup("#machine").<String>queryComboBox().setValue("Fitter");
        });
        Button accept = robot.lookup(".dialog-pane .button").lookup("Replan").queryButton();
        await(() -> !accept.isDisabled());
        robot.clickOn(accept);
        await(() -> workspace.document().project().scenario().name().equals("Absence"));
        Schedule repaired = schedule();
        long back = repaired.shop().scale().ticksAt(LocalDateTime.of(2027, 3, 4, 0, 0));
        assertThat(IntStream.range(0, repaired.shop().operationCount())
                        .filter(step -> repaired.operatorName(step).equals("Fitter"))
                        .mapToObj(repaired::start))
                .isNotEmpty()
                .allMatch(start -> start < repaired.shop().now() || start >= back);

        dialogs.answer(folder.resolve("pumps.shop"));
        robot.clickOn("#save-button");
        await(() -> Files.exists(folder.resolve("pumps.shop")));
        assertThat(Folders.open(folder.resolve("pumps.shop"))).isEqualTo(Headless.get(workspace.saves()::project));
        try (PDDocument printed =
                Loader.loadPDF(export("Plan and work lists as PDF…", "plan.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(printed))
                    .contains("Work list: Lathe 2", "Work list: Setter B", "Outside work", "Comes back");
        }

        // A shop without people has no such rows.
        robot.interact(() -> workspace.open().openSample("ta001")).clickOn("#plan-tab");
        await(() -> workspace.gantt().grouping().get() == Grouping.BY_MACHINE);
    }
}
