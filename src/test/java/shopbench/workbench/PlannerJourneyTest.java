package shopbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.NodeQueryUtils;
import shopbench.Folders;
import shopbench.io.project.Project;
import shopbench.io.sheets.ColumnUse;
import shopbench.io.tables.Field;
import shopbench.model.Differences;
import shopbench.model.Pin;
import shopbench.model.Schedule;

/** A planner's two days, in the real window. */
class PlannerJourneyTest extends WindowFixture {
    private void choose(String box, String item) {
        robot.clickOn(box)
                .clickOn(
                        robot.lookup(".combo-box-popup .list-cell").lookup(item).<Node>query());
    }

    private void answer(String label) throws TimeoutException {
        await(() -> robot.lookup(label)
                .tryQuery()
                .filter(button -> button.getLayoutBounds().getWidth() > 0)
                .isPresent());
        robot.clickOn(label);
    }

    private void accept(String button) throws TimeoutException {
        Button found = robot.lookup(".dialog-pane .button").lookup(button).queryButton();
        await(() -> !found.isDisabled());
        robot.clickOn(found);
    }

    /** A Mac's key for it is Backspace. */
    @Test
    void deleteAndBackspaceBothClearACell() throws Exception {
        dialogs.answer(
                Folders.write(folder, "orders / Job,Machine,Duration,Due / A,Saw,6,771 / B,Saw,2,772 / C,Mill,2,773")
                        .resolve("orders.csv"));
        robot.clickOn("Open a file…");
        await(() -> workspace.open().preview().get().isPresent());
        accept("Import");
        await(() -> stage.getTitle().startsWith("orders"));

        robot.clickOn("#data-tab");
        robot.clickOn(cell("771")).type(KeyCode.DELETE);
        robot.clickOn(cell("772")).type(KeyCode.BACK_SPACE);

        assertThat(schedule().shop().jobs())
                .extracting(job -> job.due().isPresent())
                .containsExactly(false, false, true);
    }

    private Node cell(String text) {
        return robot.lookup(".table-cell")
                .lookup(text)
                .match(NodeQueryUtils.isVisible())
                .query();
    }

    @Test
    void fromASpreadsheetToAPrintedPlanAndAgainTomorrow() throws Exception {
        dialogs.answer(Folders.write(
                        folder,
                        "orders / Order,Station,Needs,Release,Deadline / A,Saw,6,2027-03-01,2027-03-04 / A,Mill 1|Mill 2,5,, / B,Saw,2,,2027-03-01"
                                + " / B,Mill 1,4,, / C,Saw,5,,2027-03-03 / C,Mill 1,3,,")
                .resolve("orders.csv"));
        robot.clickOn("Open a file…");
        await(() -> workspace.open().preview().get().isPresent());
        answer("'Needs' (6, 5) as the time");
        await(() -> robot.lookup("#use-2").<ColumnUse>queryComboBox().getValue().is(Field.DURATION));
        answer("Times in hours");
        robot.interact(() -> robot.lookup("#start").queryTextInputControl().setText("2027-03-01"));
        accept("Import");
        await(() -> stage.getTitle().startsWith("orders"));

        robot.clickOn("#data-tab").clickOn("#table-shifts").clickOn("#add");
        for (String cell : List.of("*", "Mon-Fri", "8:00", "17")) {
            robot.write(cell).type(KeyCode.ENTER);
        }
        assertThat(schedule().shop().rules().hours(0).longestStretch()).isEqualTo(9 * 60);

        robot.interact(() -> workspace.settings().time().set("0.3 s")).clickOn("#run");
        await(() -> !isRunning());
        assertThat(schedule().tardiness()).isZero();

        // A's milling goes to the other mill, and is pinned there.
        int other = 3 - schedule().machine(1);
        double down = Headless.get(() -> workspace
                        .gantt()
                        .layout()
                        .barOf(workspace.document().schedule(), 3)
                        .getY()
                - workspace
                        .gantt()
                        .layout()
                        .barOf(workspace.document().schedule(), 2)
                        .getY());
        robot.drag(middleOf(1)).dropBy(0, other == 2 ? down : -down).clickOn("#pin");
        assertThat(schedule().shop().pins())
                .extracting(Pin::operation, Pin::machine)
                .containsExactly(org.assertj.core.groups.Tuple.tuple(1, other));
        Schedule monday = schedule();

        robot.clickOn("#replan").clickOn("#hasBreakdown");
        robot.interact(() -> robot.lookup("#now").queryTextInputControl().setText("2027-03-01 09:00"));
        robot.interact(() -> robot.lookup("#until").queryTextInputControl().setText("2027-03-01 11:00"));
        choose("#machine", "Mill 1");
        accept("Replan");
        await(() -> workspace.document().project().scenarios().size() == 2);
        Schedule repaired = schedule();
        assertThat(repaired.start(2)).isEqualTo(monday.start(2));
        assertThat(repaired.shop().scale().formatTime(repaired.start(3))).isEqualTo("Mon 1 Mar 11:00");
        assertThat(robot.lookup(".measure .value").queryAllAs(Label.class))
                .last()
                .extracting(Label::getText)
                .isEqualTo(String.valueOf(new Differences(monday, repaired).count()));
        robot.clickOn("#scenarios-tab");
        assertThat(robot.lookup("#comparison").queryTableView().getItems()).hasSize(2);

        dialogs.answer(folder.resolve("week.shop"));
        robot.clickOn("#save-button");
        Project saved = Headless.get(workspace.saves()::project);
        robot.interact(() -> workspace.open().openSample("ta001")).clickOn("Open");
        await(() -> stage.getTitle().startsWith("week.shop –"));
        assertThat(Headless.get(workspace.saves()::project)).isEqualTo(saved);

        assertThat(Folders.starts(Folders.open(export("Plan as an Excel workbook…", "plan.xlsx"))
                        .schedule()))
                .isEqualTo(Folders.starts(repaired));
        assertThat(export("Plan and work lists as PDF…", "plan.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF");
        robot.clickOn(robot.lookup(".tools #export").<Node>query()).clickOn("Copy the chart");
        await(() -> Clipboard.getSystemClipboard().hasImage());
    }
}
