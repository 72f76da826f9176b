package shopbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shopbench.io.findings.Place;
import shopbench.io.sheets.ColumnUse;
import shopbench.io.sheets.Reading;
import shopbench.io.tables.Field;
import shopbench.model.Job;
import shopbench.model.Operation;
import shopbench.model.Schedule;
import shopbench.planner.Update;
import shopbench.workbench.common.Background;
import shopbench.workbench.document.DocumentModel;
import shopbench.workbench.open.ImportModel;

/** The import preview, without a window. */
class ImportTest {
    @TempDir
    Path home;

    private Workspace workspace;
    private DocumentModel document;

    @BeforeEach
    void start() {
        workspace = new Workspace(new Background(Runnable::run, Runnable::run), new ScriptedDialogs(), home);
        document = workspace.document();
        workspace.open().openSample("machine-shop");
    }

    @Test
    void thePreviewCanBeCorrectedAndCanUpdateTheOpenShop() {
        Schedule before = document.schedule();
        workspace.open().paste("Order\tStation\tNeeds\nWO-101\tSaw\t30\nNew\tDrill\t45\n");
        ImportModel preview = workspace.open().preview().get().orElseThrow();
        assertThat(preview.outcome().get().question().orElseThrow().question()).isEqualTo("Which column is the time?");

        preview.use(preview.spreadsheet().get().readings().get(0), 2, ColumnUse.of(Field.DURATION));
        preview.updates().set(true);
        Update update = preview.outcome().get().update().orElseThrow();
        assertThat(update.summary()).isEqualTo("1 new, 27 missing, 1 changed");
        assertThat(update.changed().get("WO-101")).contains("step 10 Duration 65 → 30", "step 20 is gone");
        assertThat(update.project().shop().jobCount()).isEqualTo(29);
        preview.removed().set(Set.copyOf(update.missing()));
        workspace.open().finishImport(true);

        assertThat(document.shop().jobs()).extracting(Job::name).containsExactly("WO-101", "New");
        assertThat(document.shop().machines()).isEqualTo(before.shop().machines());
        document.undo();
        assertThat(document.schedule()).isEqualTo(before);
    }

    private ImportModel paste(String text) {
        workspace.open().paste(text);
        return workspace.open().preview().get().orElseThrow();
    }

    @Test
    void aGuessMustBeAnsweredAndIsRememberedForThoseHeaders() {
        ImportModel today = paste("Job,Qty,Machine,Hours\nA,50,Saw,5\n");
        assertThat(today.outcome().get().isReady()).isFalse();
        today.answer(today.outcome().get().question().orElseThrow().answers().get(1));
        workspace.open().finishImport(true);
        assertThat(document.shop().totalTime()).isEqualTo(5);

        workspace = new Workspace(new Background(Runnable::run, Runnable::run), new ScriptedDialogs(), home);
        ImportModel tomorrow = paste("Job,Qty,Machine,Hours\nB,20,Saw,3\n");
        assertThat(tomorrow.remembered().get()).isTrue();
        assertThat(tomorrow.outcome().get().isReady()).isTrue();
        assertThat(tomorrow.outcome().get().synopsis().orElseThrow().sentence())
                .isEqualTo("1 order, 1 step, 1 work centre, 3 h of work");

        tomorrow.startOver();
        assertThat(tomorrow.outcome().get().question()).isPresent();
        workspace.open().finishImport(false);
        assertThat(paste("Job,Qty,Machine,Hours\nB,20,Saw,3\n").remembered().get())
                .isFalse();
        assertThat(paste("Order,Qty,Machine,Hours\nB,20,Saw,3\n")
                        .outcome()
                        .get()
                        .question())
                .isPresent();
    }

    @Test
    void damagedMemoryOnlyAsksAgain() throws IOException {
        Files.writeString(home.resolve("mappings.json"), "{\"format\":1,\"sheets\":[{\"headers\":null},null]}");
        assertThat(paste("Job,Qty,Machine,Hours\nA,50,Saw,5\n").outcome().get().question())
                .isPresent();
    }

    @Test
    void aPlanStartsTodayAndNotAtAPastRelease() {
        paste("Job,Machine,Hours,Release\nA,Saw,5,2020-01-06\n");
        workspace.open().finishImport(true);
        assertThat(document.shop().scale().start().orElseThrow().toLocalDate())
                .isAfter(LocalDate.now(ZoneId.systemDefault()).minusDays(2));
    }

    @Test
    void aBareMatrixIsTurnedByAnAnswer() {
        ImportModel preview = paste("11\t21\t31\t41\n12\t22\t32\t42\n");
        preview.answer(
                preview.outcome().get().question().orElseThrow().answers().get(1));
        workspace.open().finishImport(true);
        assertThat(document.shop().jobCount()).isEqualTo(4);
    }

    @Test
    void anUpdateKeepsAsNotesWhatTheOpenShopKeepsAsNotes() {
        paste("Job,Machine,Duration,Wait\nA,Saw,5,9\n").map("Wait=Note");
        workspace.open().finishImport(true);
        paste("Job,Machine,Wait,Duration\nB,Saw,9,5\n").updates().set(true);
        workspace.open().finishImport(true);
        assertThat(document.shop().jobs())
                .containsExactly(Job.of("A", List.of(Operation.on(0, 5))), Job.of("B", List.of(Operation.on(0, 5))));
    }

    @Test
    void aRowThatIsLeftOutHandsOnItsJobsName() {
        workspace.open().paste("Job,Machine,Duration\nA,Saw,1\nB,Saw,x\n,Mill,2\nC,,3\n");
        ImportModel preview = workspace.open().preview().get().orElseThrow();
        Reading sheet = preview.spreadsheet().get().readings().get(0);
        Set<Long> atFault = preview.outcome().get().lines().stream()
                .flatMap(line -> line.places().stream().map(Place::row))
                .collect(Collectors.toSet());
        preview.correct(sheet.without(atFault));
        workspace.open().finishImport(true);

        assertThat(document.shop().jobs())
                .containsExactly(Job.of("A", List.of(Operation.on(0, 1))), Job.of("B", List.of(Operation.on(1, 2))));
    }
}
