package shopbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Shops;
import shopbench.chart.DragScene;
import shopbench.chart.GanttLayout;
import shopbench.chart.Grouping;
import shopbench.chart.Theme;
import shopbench.chart.Verdict;
import shopbench.chart.Viewport;
import shopbench.io.project.Project;
import shopbench.io.tables.TableKind;
import shopbench.model.Alternative;
import shopbench.model.Job;
import shopbench.model.Machine;
import shopbench.model.Objective;
import shopbench.model.Operation;
import shopbench.model.Placements;
import shopbench.model.Plan;
import shopbench.model.Problem;
import shopbench.model.Schedule;
import shopbench.model.Shop;
import shopbench.model.ShopKind;
import shopbench.model.TimeScale;
import shopbench.solvers.Catalogue;
import shopbench.workbench.common.Background;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.document.Draft;
import shopbench.workbench.export.Export;
import shopbench.workbench.gantt.DragModel;
import shopbench.workbench.gantt.GanttKeys;
import shopbench.workbench.gantt.GanttModel;
import shopbench.workbench.gantt.GanttPointer;
import shopbench.workbench.measures.Measure;

/** The window's models, without a window. */
class EditingTest {
    @TempDir
    static Path home;

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Workspace workspace = new Workspace(new Background(Runnable::run, Runnable::run), dialogs, home);
    private final DocumentModel document = workspace.document();
    private final GanttModel gantt = workspace.gantt();
    private final DragModel drag = workspace.drag();
    private final GanttPointer pointer = new GanttPointer(gantt, drag);
    private final GanttKeys keys = new GanttKeys(gantt, drag, workspace.pins());

    @TempDir
    Path folder;

    private Schedule open(Shop shop) {
        document.open(Project.of(new Problem(shop, Objective.MAKESPAN)));
        return document.schedule();
    }

    private void hold(int operation, double ticksLater) {
        GanttLayout layout = gantt.layout();
        Rectangle2D bar = layout.barOf(document.schedule(), operation);
        pointer.press(bar.getCenterX(), bar.getCenterY(), true);
        pointer.dragTo(layout.x(layout.timeAt(bar.getCenterX()) + ticksLater), bar.getCenterY());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1, 4})
    void theSameDragGivesTheSameScheduleAtAnyZoom(double zoom) {
        Schedule before = open(Shops.named("ta011"));
        int operation = before.plan().operationAt(3, 8);
        gantt.viewport()
                .set(new Viewport(gantt.viewport().get().horizon(), zoom, (double) before.start(operation) - 100, 0));
        double ticks = new Placements(before, operation).boundaryAfter(10)
                + 1
                - (before.start(operation) + before.end(operation)) / 2.0;
        hold(operation, ticks);
        assertThat(drag.move().get().orElseThrow().heldStart())
                .isCloseTo(before.start(operation) + ticks, within(1e-6));
        pointer.release();
        assertThat(document.schedule().plan()).isEqualTo(before.plan().shift(3, 8, 11));
    }

    @Test
    void aDragShowsItsScheduleAndMarksButChangesNothingUntilTheDrop() {
        // J3 stands third in 1,2,3,4 (18). First gives 14, second 16, and last 17.
        Schedule before = open(Shops.named("example-flow"));
        hold(6, -5);
        DragScene scene = drag.scene().orElseThrow();
        assertThat(IntStream.range(0, 4).mapToObj(scene.verdicts()))
                .containsExactly(Verdict.BETTER, Verdict.BETTER, Verdict.SAME, Verdict.BETTER);
        assertThat(scene.readout())
                .containsExactly("Makespan 14   ▼ 4", "J3 to place 1 of 4", "Also moves J1, J2 and J4");
        assertThat(gantt.schedule().plan().jobOrder()).containsExactly(2, 0, 1, 3);
        assertThat(Measure.allOf(document, drag).get(0))
                .isEqualTo(new Measure("Makespan", "14", "▼ 4", Verdict.BETTER));
        assertThat(document.schedule()).isEqualTo(before);

        keys.press(KeyCode.ESCAPE, false);
        pointer.dragTo(0, 0);
        pointer.release();
        assertThat(gantt.schedule()).isEqualTo(before);
        assertThat(document.undoName().get()).isEmpty();
    }

    @Test
    void aDropBeforeAPredecessorGoesToTheNearestPossiblePlaceAndSaysWhy() {
        // M1 has J1, J2, J3. J3's step there follows its step on M2, which waits for J1.
        Shop shop = open(Shops.jobShop(new int[] {1, 2, 2, 2}, new int[] {1, 2}, new int[] {2, 2, 1, 2}))
                .shop();
        Schedule before = Schedule.of(Plan.asListed(shop));
        document.commit("listing", before);
        hold(4, -7);
        DragScene scene = drag.scene().orElseThrow();
        assertThat(scene.verdicts().apply(0)).isEqualTo(Verdict.IMPOSSIBLE);
        assertThat(scene.readout())
                .contains("Makespan 10   ▲ 2", "J3 step 2 cannot go before J1 step 1: J3 step 1 waits for that.");
        pointer.release();
        assertThat(document.schedule().plan()).isEqualTo(before.plan().shift(0, 2, 1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1, 4})
    void aSecondStepDraggedIntoFreeTimeKeepsItsGapAtAnyZoom(double zoom) {
        open(Shops.jobShop(new int[] {1, 2, 2, 2}, new int[] {1, 12}));
        gantt.viewport().set(new Viewport(gantt.viewport().get().horizon(), zoom, 1.5, 0));
        hold(1, 3);
        pointer.release();
        assertThat(document.schedule().start(1)).isEqualTo(5);

        workspace.data().kind().set(TableKind.ROUTES);
        workspace.data().set(2, 3, "13");
        assertThat(document.schedule().start(1)).isEqualTo(5);
        workspace.pins().closeAllGaps();
        assertThat(document.schedule().start(1)).isEqualTo(2);
    }

    @Test
    void aStepDraggedBeforeItsPredecessorEndsStaysAndSaysWhy() {
        Schedule before = open(Shops.jobShop(new int[] {1, 6, 2, 2}));
        hold(1, -4);
        pointer.release();
        assertThat(document.schedule()).isEqualTo(before);
        assertThat(workspace.messages().status().get())
                .isEqualTo("J1 step 2 cannot start before J1 step 1 has ended, at 6.");
    }

    @Test
    void aDragGoesToTheNearestMachineThatCanDoTheWorkAndNeverMovesAPin() {
        Operation either = new Operation(List.of(new Alternative(0, 4), new Alternative(1, 6)));
        open(new Shop(
                "three",
                ShopKind.JOB,
                List.of(Job.of("A", List.of(either)), Job.of("B", List.of(Operation.on(1, 8)))),
                Machine.numbered(3),
                TimeScale.WHOLE_UNITS));
        gantt.selected().set(OptionalInt.of(1));
        keys.press(KeyCode.P, false);
        drag.pickUp(1, Grouping.BY_MACHINE);
        assertThat(drag.isActive()).isFalse();

        drag.pickUp(0, Grouping.BY_MACHINE);
        drag.holdAt(0, OptionalInt.of(2));
        assertThat(drag.scene().orElseThrow().readout())
                .containsExactly(
                        "Not possible here",
                        "B step 1 is pinned at 0, and would have to move.",
                        "M3 cannot do this step.");
        assertThat(drag.scene().orElseThrow().verdicts().apply(0)).isEqualTo(Verdict.IMPOSSIBLE);
        drag.holdAt(5, OptionalInt.of(2));
        drag.drop();
        assertThat(List.of(
                        document.schedule().machineName(0),
                        document.schedule().start(0),
                        document.schedule().end(0)))
                .containsExactly("M2", 8L, 14L);

        gantt.selected().set(OptionalInt.of(0));
        Stream.of(KeyCode.ENTER, KeyCode.UP, KeyCode.PERIOD, KeyCode.PERIOD, KeyCode.COMMA, KeyCode.ENTER)
                .forEach(key -> keys.press(key, false));
        assertThat(List.of(
                        document.schedule().machineName(0), document.schedule().start(0)))
                .containsExactly("M1", 1L);
    }

    @Test
    void theKeyboardSelectsMovesAndDrops() {
        open(Shops.named("example-flow"));
        Stream.of(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.DOWN, KeyCode.ENTER, KeyCode.END, KeyCode.LEFT, KeyCode.ENTER)
                .forEach(key -> keys.press(key, false));
        assertThat(gantt.selected().get()).hasValue(4);
        assertThat(document.schedule().plan().jobOrder()).containsExactly(0, 2, 1, 3);
        assertThat(document.undoName().get()).isEqualTo("move of J2");
    }

    @Test
    void undoAndRedoRetraceEveryStepAndStopAtTheOpening() {
        Draft opened = new Draft(Project.of(open(Shops.named("example-flow")), Objective.MAKESPAN));
        hold(6, -5);
        pointer.release();
        document.changeKind(ShopKind.NO_WAIT);
        document.changeObjective(Objective.FLOWTIME);
        Draft edited = document.draft().get();
        assertThat(edited.schedule().plan().jobOrder()).containsExactly(2, 0, 1, 3);

        IntStream.range(0, 5).forEach(step -> document.undo());
        assertThat(document.draft().get()).isEqualTo(opened);
        IntStream.range(0, 3).forEach(step -> document.redo());
        assertThat(document.draft().get()).isEqualTo(edited);
    }

    @Test
    void aProofAndTypedParametersOutliveAChangeOfObjective() {
        open(Shops.named("ta011"));
        document.raiseBound(1582);
        workspace
                .settings()
                .solver()
                .set(Catalogue.find("beam", document.problem().get()));
        workspace.settings().sheet().get(3).text().set("7");
        document.changeObjective(Objective.FLOWTIME);
        assertThat(workspace.settings().sheet().stream()
                        .map(setting -> setting.text().get()))
                .startsWith("forward", "g3", "2", "7");
        document.undo();
        assertThat(document.lowerBound().get()).isEqualTo(1582);
        assertThat(workspace.messages().status().get()).isEqualTo("Undone: objective change");
    }

    @Test
    void undoWithABarInHandOnlyPutsItBack() {
        open(Shops.named("example-flow"));
        document.changeObjective(Objective.FLOWTIME);
        hold(6, -5);
        workspace.undo();
        assertThat(drag.isActive()).isFalse();
        assertThat(document.draft().get().objective()).isEqualTo(Objective.FLOWTIME);
    }

    @Test
    void aNewEditEndsRedo() {
        open(Shops.named("example-flow"));
        document.changeObjective(Objective.FLOWTIME);
        document.undo();
        document.changeKind(ShopKind.JOB);
        assertThat(document.redoName().get()).isEmpty();
    }

    @Test
    void aBadFileLeavesTheOpenWorkUntouched() throws IOException {
        open(Shops.named("example-flow"));
        hold(6, -5);
        pointer.release();
        Draft work = document.draft().get();
        workspace.open().open(Files.writeString(folder.resolve("bad.txt"), "2 1\n0 4\n0 x\n"));
        assertThat(workspace.messages().notice().get().orElseThrow().text()).startsWith("bad.txt, line 3");
        assertThat(document.draft().get()).isEqualTo(work);
        assertThat(document.undoName().get()).isEqualTo("move of J3");
    }

    @Test
    void theExportIsTheSameFromAnyWindow() throws IOException {
        open(Shops.uniformFlowShop(12, 40, 1));
        gantt.resize(1800, 1000);
        dialogs.answer(folder.resolve("large"));
        workspace.export().export(Export.CHART_PNG);

        gantt.resize(400, 150);
        pointer.zoom(300, 100, 400);
        workspace.theme().set(Theme.DARK);
        dialogs.answer(folder.resolve("small.png"));
        workspace.export().export(Export.CHART_PNG);
        assertThat(folder.resolve("small.png")).hasSameBinaryContentAs(folder.resolve("large.png"));
    }
}
