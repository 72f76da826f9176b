package shopbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shopbench.Folders;
import shopbench.Shops;
import shopbench.io.project.Project;
import shopbench.io.tables.Notation;
import shopbench.io.tables.TableKind;
import shopbench.model.Downtime;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Plan;
import shopbench.model.Replanning;
import shopbench.model.Schedule;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.Dialogs;
import shopbench.workbench.data.DataModel;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.replan.Events;

/** Data, scenarios and saving, without a window. */
class ProjectEditingTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private Workspace workspace;
    private DocumentModel document;
    private DataModel data;

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        workspace = new Workspace(new Background(Runnable::run, Runnable::run), dialogs, folder.resolve("home"));
        document = workspace.document();
        data = workspace.data();
        workspace.open().openSample("machine-shop");
        dialogs.answer(folder.resolve("plan.shop"));
    }

    private DataModel table(TableKind kind) {
        data.kind().set(kind);
        return data;
    }

    private String notice() {
        return workspace.messages().notice().get().orElseThrow().text();
    }

    @Test
    void openingUndoingAndSavingLeavesTheFileUnchanged() throws IOException {
        document.change("copy", project -> project.copiedAs("Other"));
        workspace.settings().sheet().get(0).text().set("9");
        workspace.saves().save();
        byte[] saved = Files.readAllBytes(folder.resolve("plan.shop"));

        start();
        workspace.open().open(folder.resolve("plan.shop"));
        IntStream.range(0, 5).forEach(step -> workspace.undo());
        assertThat(workspace.saves().unsaved().get()).isFalse();
        Files.delete(folder.resolve("plan.shop"));
        workspace.saves().save();

        assertThat(folder.resolve("plan.shop")).hasBinaryContent(saved);
        assertThat(workspace.windowSettings().recent()).containsExactly(folder.resolve("plan.shop"));
    }

    @Test
    void theScenarioFromBeforeAReplanStaysAsItWasIssued() {
        Schedule issued = document.schedule();
        String now = Notation.writeTime(issued.makespan() / 4, issued.shop().scale());
        String until = Notation.writeTime(issued.makespan() / 2, issued.shop().scale());
        workspace
                .replan()
                .replan(
                        new Events(
                                now,
                                Optional.of(new Events.Breakdown(issued.machineName(0), until)),
                                Optional.of(new Events.RushOrder(
                                        "Rush", issued.shop().jobs().get(0).name(), "", until, "5"))),
                        false);
        workspace.saves().save();

        assertThat(document.shop().jobCount()).isEqualTo(issued.shop().jobCount() + 1);
        assertThat(document.project().scenarios().get(0).schedule()).isEqualTo(issued);
        assertThat(Folders.open(folder.resolve("plan.shop")).scenarios())
                .isEqualTo(document.project().scenarios());

        document.switchTo(0);
        table(TableKind.ROUTES).set(0, 3, "999");
        assertThat(document.project().scenarios())
                .extracting(scenario ->
                        scenario.schedule().shop().jobCount() - issued.shop().jobCount())
                .containsExactly(0, 1);
        assertThat(document.project().scenarios())
                .allMatch(scenario -> !scenario.schedule()
                        .shop()
                        .operation(0)
                        .equals(issued.shop().operation(0)));
        assertThat(document.project().scenarioTables().rows(TableKind.JOBS))
                .hasSize(issued.shop().jobCount());
    }

    @Test
    void stepsAreCalledByThePlannersOwnNumbers() {
        assertThat(document.shop().describe(1)).isEqualTo("WO-101 step 20");
        assertThat(Shops.named("ta01").describe(1)).isEqualTo("J1 step 2");
    }

    @Test
    void pastedRoutesBringTheirJobs() {
        workspace.open().newShop();
        table(TableKind.ROUTES).paste(0, 0, "A\t10\tSaw\t5\nB\t10\tSaw\t7");

        assertThat(document.shop().jobs()).extracting(Job::name).containsExactly("A", "B");
    }

    @Test
    void aJobAndAHolidayComeBackWithRedo() {
        Project before = document.project();
        table(TableKind.JOBS).add(-1);
        table(TableKind.DOWNTIME).add(-1);
        data.paste(before.tables().rows(TableKind.DOWNTIME).size(), 0, "*\t2027-03-02\t2027-03-02\tHoliday");
        document.undo();
        document.undo();
        assertThat(document.project()).isEqualTo(before);
        document.redo();
        document.redo();

        assertThat(document.shop().jobCount()).isEqualTo(before.shop().jobCount() + 1);
        assertThat(document.shop().machines().get(0).downtime())
                .extracting(Downtime::reason)
                .containsExactly("Holiday");
    }

    @Test
    void anEditAfterSavingAndUndoingAsksToSave() {
        table(TableKind.JOBS).set(0, 4, "5");
        workspace.saves().save();
        assertThat(workspace.saves().mayLeave()).isTrue();
        assertThat(dialogs.asked).isEmpty();
        document.undo();
        data.set(0, 4, "6");

        dialogs.whenUnsaved = Dialogs.Unsaved.CANCEL;
        workspace.open().openSample("ta001");
        assertThat(dialogs.asked).containsExactly("Machine shop");
        assertThat(document.shop().name()).isEqualTo("Machine shop");

        dialogs.whenUnsaved = Dialogs.Unsaved.SAVE;
        assertThat(workspace.saves().mayLeave()).isTrue();
        assertThat(Folders.open(folder.resolve("plan.shop"))
                        .shop()
                        .jobs()
                        .get(0)
                        .weight())
                .isEqualTo(6);
    }

    @Test
    void aFailedSaveKeepsTheWorkOpen() {
        table(TableKind.JOBS).set(0, 4, "5");
        dialogs.whenUnsaved = Dialogs.Unsaved.SAVE;
        dialogs.answer(folder.resolve("gone/plan.shop"));

        assertThat(workspace.saves().mayLeave()).isFalse();
        assertThat(notice()).contains("there is no folder");
    }

    @Test
    void editingADurationTimesEveryScenarioAgain() {
        document.open(
                Folders.project(folder.resolve("in"), "operations / Job,Machine,Duration / A,M,2 / B,M,3 / C,M,1"));
        document.change(
                "copy",
                project -> project.copiedAs("Reversed")
                        .with(Replanning.pin(
                                Schedule.of(Plan.ofJobOrder(project.shop(), 2, 1, 0)), operation -> operation == 0)));

        table(TableKind.ROUTES).set(1, 3, "2,5");
        table(TableKind.JOBS).set(1, 0, "Renamed");
        table(TableKind.MACHINES).set(0, 0, "Mill");

        // In tenths. The pin stays at 4.
        assertThat(document.project().scenarios())
                .extracting(scenario -> Folders.starts(scenario.schedule()))
                .containsExactly(List.of(0L, 20L, 45L), List.of(40L, 10L, 0L));
        assertThat(document.shop().pins()).hasSize(1);
    }

    @Test
    void aPinThatAnEditMakesImpossibleIsRemovedWithAWarning() {
        document.open(Folders.project(
                folder.resolve("in"), "operations / Job,Machine,Duration,Start,Pinned / A,M,2,0,yes / B,M,3,2,yes"));

        table(TableKind.ROUTES).set(0, 3, "4");

        assertThat(Folders.starts(document.schedule())).containsExactly(0L, 4L);
        assertThat(notice()).contains("a pin was removed: B step 1");
    }

    @Test
    void aNewShiftCountsOnlyWhenItIsCompleteAndAnOddOneIsAskedAbout() {
        document.change("pin", project -> project.with(Replanning.pin(project.schedule(), operation -> operation < 9)));
        Project before = document.project();
        int row = before.tables().rows(TableKind.SHIFTS).size();
        dialogs.choice = OptionalInt.of(0);

        table(TableKind.DOWNTIME).add(-1);
        data.set(before.tables().rows(TableKind.DOWNTIME).size(), 0, "*");
        table(TableKind.SHIFTS).add(-1);
        data.paste(row, 0, "Saw\t2027-03-06\t12:30");
        assertThat(document.project()).isEqualTo(before);
        data.set(row, 3, "3:30");

        assertThat(dialogs.asked)
                .singleElement()
                .asString()
                .contains("from 12:30 to 03:30", "It ends at 15:30 on the same day");
        assertThat(document.project().tables().rows(TableKind.SHIFTS).get(row).cells())
                .containsExactly("Saw", "2027-03-06", "12:30", "15:30");
        assertThat(document.shop().pins()).isEqualTo(before.shop().pins());
    }

    @Test
    void aRefusedEditChangesNothing() {
        Project before = document.project();

        assertThat(table(TableKind.ROUTES).set(3, 3, "13 h")).isFalse();
        assertThat(notice()).contains("WO-101 step 40 must be done whole");
        assertThat(table(TableKind.MACHINES).remove(Set.of(0))).isFalse();
        assertThat(notice()).contains("can only be done on Saw");
        assertThat(document.project()).isEqualTo(before);
    }

    @Test
    void aShopIsBuiltFromNothing() {
        workspace.open().newShop();
        table(TableKind.SETTINGS).set(1, 1, "1 Mar 2027");
        table(TableKind.ROUTES).paste(0, 2, "Saw\t2 h\nMill 1|Mill 2\t7:00\n");
        table(TableKind.MACHINES).remove(Set.of(0));
        table(TableKind.SHIFTS).add(-1);
        data.paste(0, 0, "*\tMon-Fri\t8:00\t16:00");
        table(TableKind.JOBS).add(-1);
        data.set(1, 5, "Brass");
        table(TableKind.SETUPS).add(-1);
        data.set(0, 3, "30");

        // The second job is sawn from 10:30 to 12:30, and milled on the other mill, 3.5 h on each of two days.
        assertThat(document.shop().machines()).extracting(Machine::name).containsExactly("Saw", "Mill 1", "Mill 2");
        assertThat(document.shop().scale().formatTime(document.schedule().makespan()))
                .isEqualTo("Tue 2 Mar 11:30");
    }

    @Test
    void workIsRecoveredAfterACrashAndForgottenAfterASave() throws IOException {
        table(TableKind.JOBS).set(0, 0, "Unsaved");
        Project work = document.project();
        workspace.saves().autosave();
        File autosaves = folder.resolve("home/autosave").toFile();
        start();
        assertThat(workspace.saves().recovery().orphans())
                .as("while its window's process lives")
                .isEmpty();

        Path file = autosaves.listFiles()[0].toPath();
        Files.move(file, file.resolveSibling(file.getFileName().toString().replaceFirst("_\\d+_", "_1_")));
        start();
        workspace.open().recover(workspace.saves().recovery().orphans().get(0));

        assertThat(document.project()).isEqualTo(work);
        assertThat(workspace.saves().unsaved().get()).isTrue();
        assertThat(autosaves.list()).hasSize(1);
        workspace.saves().save();
        assertThat(autosaves.list()).isEmpty();
    }
}
