package shopbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import shopbench.Folders;
import shopbench.io.Exports;
import shopbench.io.Library;
import shopbench.io.project.AsPlanned;
import shopbench.io.project.Project;
import shopbench.io.project.SolverChoice;
import shopbench.io.tables.Extra;
import shopbench.model.Actual;
import shopbench.model.Schedule;

/** The second morning of pump-works, in the real window. */
class MorningJourneyTest extends WindowFixture {
    private void press(String label) throws TimeoutException {
        Supplier<Optional<Button>> button = () -> robot.lookup(".dialog-pane .button")
                .lookup(label)
                .<Button>tryQuery()
                .filter(found -> !found.isDisabled() && found.getWidth() > 0);
        await(() -> button.get().isPresent());
        robot.clickOn(button.get().orElseThrow());
    }

    private void fill(String field, String text) {
        robot.interact(() ->
                robot.lookup(".dialog-pane " + field).queryTextInputControl().setText(text));
    }

    private Project project() {
        return Headless.get(workspace.document()::project);
    }

    @Test
    void recordUpdatePromiseRemedyAndPrint() throws Exception {
        robot.interact(() -> workspace.open().openSample("pump-works"));
        Schedule monday = schedule();
        int first = monday.operationsByStart()[0];

        // All went as planned, except that the first step ran until noon.
        robot.clickOn("#record-progress");
        fill("#now", "2027-03-02 06:00");
        press("#as-planned");
        robot.clickOn(robot.lookup(".checklist .actual-end")
                        .match(field -> ((TableCell<?, ?>) field.getParent()).getIndex() == 0)
                        .<Node>query())
                .write("12:00")
                .type(KeyCode.ENTER);
        press("Record");
        await(() -> !workspace.document().shop().progress().isEmpty());
        Schedule reported = schedule();
        assertThat(reported.shop().scale().formatTime(reported.end(first))).isEqualTo("Mon 1 Mar 12:00");
        assertThat(reported.shop().progress().actuals())
                .hasSize((int) AsPlanned.dueBy(monday, reported.shop().now()).count())
                .allMatch(actual -> actual.start() == monday.start(actual.operation()));
        assertThat(project().lastIssued().orElseThrow().schedule()).isEqualTo(monday);

        // The list has one new order and lacks all the others, which stay.
        dialogs.answer(
                Folders.write(folder, "list / Job,Part,Quantity,Due,Customer / P-400,Shaft,6,2027-03-09,Valley Gears")
                        .resolve("list.csv"));
        robot.clickOn("#update");
        await(() -> robot.lookup(".verdict")
                .match(node -> ((Label) node).getText().startsWith("Orders: 1 new, 25 missing, 0 changed"))
                .tryQuery()
                .isPresent());
        press("Import");
        await(() -> workspace.document().shop().jobCount() == 26);

        robot.clickOn("#promise");
        press("#accept-soonest");
        await(() -> workspace.document().shop().jobCount() == 27);
        assertThat(schedule().shop().jobs().get(26).name()).isEqualTo("P-401");
        assertThat(schedule().shop().jobs().get(26).due()).isPresent();
        assertThat(schedule().lateness(26)).isZero();

        robot.push(KeyCode.SHORTCUT, KeyCode.F).write("valley").type(KeyCode.ENTER);
        assertThat(robot.lookup("#orders").queryTableView().getItems()).containsExactly(25);
        assertThat(Headless.get(() -> workspace.gantt().selected().get()))
                .hasValue(schedule().shop().firstOperation(25));

        robot.clickOn("#what-if");
        press("Try it");
        await(() -> workspace.document().project().scenarios().size() == 2);
        assertThat(project().extras())
                .extracting(Extra::describe)
                .containsExactly("Sat 6 Mar 07:00 to 12:00 for the whole shop");
        assertThat(schedule().shop().progress().actuals())
                .isEqualTo(reported.shop().progress().actuals());

        Path lists = folder.resolve("lists.pdf");
        dialogs.answer(lists);
        robot.clickOn("#print");
        robot.interact(() -> robot.lookup("#first").queryAs(DatePicker.class).setValue(LocalDate.of(2027, 3, 3)));
        await(() -> robot.lookup("#count").queryLabeled().getText().startsWith("Page 1 of"));
        press("Save as PDF…");
        await(() -> Files.exists(lists));
        try (PDDocument pdf = Loader.loadPDF(lists.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Work list: Lathe 1", "Wed 3 Mar")
                    .doesNotContain("Summary");
        }
    }

    @Test
    void aBarIsMarkedAsDoneFromItsMenu() throws Exception {
        Project project = Folders.project(folder, "operations / Job,Machine,Duration / A,Saw,4 / A,Mill,6");
        robot.interact(() -> workspace.document().open(project));

        robot.clickOn(middleOf(0));
        Node chart = robot.lookup("#chart").query();
        robot.interact(() -> chart.fireEvent(
                new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 500, 300, true, null)));
        robot.clickOn("Mark as done");

        assertThat(schedule().shop().progress().actuals()).containsExactly(Actual.done(0, 0, 0, 4));
        assertThat(schedule().shop().now()).isEqualTo(4);
    }

    @Test
    void aProjectThatIsOpenedFromTheFirstScreenKeepsItsTimeLimit() throws Exception {
        Path file = folder.resolve("week.shop");
        Exports.save(
                Library.entry("machine-shop")
                        .orElseThrow()
                        .project()
                        .with(new SolverChoice("auto", "3 s", false, Map.of())),
                file);
        dialogs.answer(file);

        robot.clickOn("Open a file…");
        await(() -> robot.lookup("#time").tryQuery().isPresent());

        assertThat(Headless.get(() -> workspace.settings().time().get())).isEqualTo("3 s");
        assertThat(stage.getTitle()).isEqualTo("week.shop – Shopbench");
    }
}
