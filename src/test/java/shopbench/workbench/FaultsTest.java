package shopbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shopbench.Folders;
import shopbench.chart.Theme;
import shopbench.io.Opening;
import shopbench.io.files.UserFolder;
import shopbench.io.project.Project;
import shopbench.model.Machine;
import shopbench.workbench.common.Background;
import shopbench.workbench.common.Dialogs;
import shopbench.workbench.export.Export;
import shopbench.workbench.save.WindowSettings;

/** What the window does when files, disks and solvers let it down. */
class FaultsTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();

    @TempDir
    Path folder;

    private Workspace window(Opening opening) {
        Workspace workspace =
                new Workspace(new Background(Runnable::run, Runnable::run), dialogs, folder.resolve("home"));
        workspace.begin(opening);
        return workspace;
    }

    private Workspace windowOnASample() {
        Workspace workspace = window(Opening.NOTHING);
        workspace.open().openSample("machine-shop");
        return workspace;
    }

    private static String notice(Workspace workspace) {
        return workspace.messages().notice().get().orElseThrow().text();
    }

    @Test
    void aBadFileLeavesTheOpenWorkAsItWas() throws IOException {
        Workspace workspace = windowOnASample();
        Project before = workspace.document().project();
        workspace.open().open(Files.writeString(folder.resolve("bad.txt"), "2 2\n0 1 1 x\n0 -1 1 2\n"));

        assertThat(notice(workspace)).contains("line 2", "line 3");
        assertThat(workspace.document().project()).isSameAs(before);
    }

    @Test
    void aSquareMatrixGetsAQuestion() throws IOException {
        dialogs.choice = OptionalInt.of(1);
        Workspace workspace = window(
                Opening.of(Files.writeString(folder.resolve("square.txt"), "3 3\n11 12 13\n14 15 16\n17 18 19\n")));

        assertThat(dialogs.asked).singleElement().asString().contains("each machine", "each job");
        assertThat(workspace.document().shop().jobs().get(0).totalTime()).isEqualTo(11 + 12 + 13);
        assertThat(workspace.messages().status().get()).isEqualTo("Read square.txt as a row of times for each job.");
    }

    @Test
    void aGuessedCodePageCanBeChanged() throws IOException {
        Charset polish = Charset.forName("windows-1250");
        Workspace workspace = window(
                Opening.of(Files.writeString(folder.resolve("a.csv"), "Job;Machine;Duration\nA;Piła;1\n", polish)));
        workspace.open().preview().get().orElseThrow().decodeAs(Optional.of(polish));
        workspace.open().finishImport(true);

        assertThat(workspace.document().shop().machines()).containsExactly(new Machine("Piła"));
    }

    @Test
    void anExportAsksBeforeItReplacesItsInput() throws IOException {
        Path input = Files.writeString(folder.resolve("orders.csv"), "Job,Machine,Duration\nA,Saw,1\n");
        Workspace workspace = window(Opening.of(input));
        workspace.open().finishImport(true);
        dialogs.answer(input);
        workspace.export().export(Export.SCHEDULE_CSV);
        assertThat(input).content().doesNotContain("Start");

        dialogs.choice = OptionalInt.of(0);
        workspace.export().export(Export.SCHEDULE_CSV);
        assertThat(input).content().contains("Start");
    }

    @Test
    void twoWindowsOnOneProjectLoseNeithersWork() {
        Path file = folder.resolve("plan.shop");
        Workspace first = windowOnASample();
        dialogs.answer(file);
        first.saves().save();
        Workspace second = window(Opening.of(file));
        assertThat(notice(second)).contains("open in another window");

        first.document().change("rename", project -> project.renamed("First"));
        second.document().change("rename", project -> project.renamed("Second"));
        assertThat(first.saves().save()).isTrue();
        assertThat(second.saves().save()).isFalse();
        dialogs.choice = OptionalInt.of(0);
        dialogs.answer(folder.resolve("copy.shop"));
        second.saves().save();

        assertThat(Stream.of(file, folder.resolve("copy.shop"))
                        .map(each -> Folders.open(each).scenario().name()))
                .containsExactly("First", "Second");
        first.close();
        assertThat(window(Opening.of(file)).messages().notice().get()).isEmpty();
    }

    @Test
    void aProjectThatIsSavedOnItsWayToBeingOpenedAgainShowsWhatWasSaved() {
        Workspace workspace = windowOnASample();
        dialogs.answer(folder.resolve("plan.shop"));
        workspace.saves().save();
        workspace.document().change("copy", project -> project.copiedAs("Other"));
        dialogs.whenUnsaved = Dialogs.Unsaved.SAVE;
        workspace.open().askForFiles();

        assertThat(workspace.document().project().scenarios()).hasSize(2);
    }

    @Test
    void theWindowRemembersItsSettings() {
        Workspace first = window(Opening.NOTHING);
        first.theme().set(Theme.DARK);
        first.windowSettings().folder().set(folder);
        first.windowSettings().size().set(new WindowSettings.Size(1200, 700, true));
        first.close();
        WindowSettings again = window(Opening.NOTHING).windowSettings();

        assertThat(List.of(
                        again.theme().get(), again.folder().get(), again.size().get()))
                .containsExactly(Theme.DARK, folder, new WindowSettings.Size(1200, 700, true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"format\":1,\"dark\":tr", "{\"format\":1,\"dark\":true}", "null"})
    void damagedSettingsAreSetAside(String content) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("home")).resolve("settings.json"), content);

        assertThat(notice(window(Opening.NOTHING))).contains("settings were damaged");
        assertThat(folder.resolve("home/settings.damaged.json")).hasContent(content);
        assertThat(window(Opening.NOTHING).messages().notice().get()).isEmpty();
    }

    @Test
    void aDamagedAutosaveIsKeptAndSaidToBe() throws IOException {
        Path file = Files.writeString(
                Files.createDirectories(folder.resolve("home/autosave")).resolve("1_1_Week 9.shop"), "{\"format\":1,");
        Workspace workspace = window(Opening.NOTHING);
        workspace.open().recover(workspace.saves().recovery().orphans().get(0));

        assertThat(notice(workspace)).contains("Week 9 cannot be recovered");
        assertThat(file).exists();
    }

    @Test
    void aHomeThatCannotBeWrittenStopsNothing() throws IOException {
        Files.writeString(folder.resolve("home"), "a file where the folder should be");
        Workspace workspace = windowOnASample();
        workspace.document().change("rename", project -> project.renamed("Mine"));
        workspace.saves().autosave();
        assertThat(notice(workspace)).contains("Autosave failed", "Cannot write");

        dialogs.answer(folder.resolve("plan.shop"));
        assertThat(workspace.saves().save()).isTrue();
    }

    @Test
    void aTemporaryFolderThatCannotBeWrittenIsNamed() {
        String usual =
                System.setProperty("java.io.tmpdir", folder.resolve("gone").toString());
        try {
            assertThat(notice(window(Opening.NOTHING))).contains("temporary folder " + folder.resolve("gone"), "icons");
        } finally {
            System.setProperty("java.io.tmpdir", usual);
        }
    }

    @Test
    void aFailedAutosaveIsTriedAgain() throws IOException {
        Path blocked =
                Files.createFile(Files.createDirectory(folder.resolve("home")).resolve("autosave"));
        Workspace workspace = windowOnASample();
        workspace.document().change("rename", project -> project.renamed("Mine"));
        workspace.saves().autosave();
        Files.delete(blocked);
        workspace.saves().autosave();

        assertThat(blocked).isNotEmptyDirectory();
    }

    @Test
    void anUnexpectedErrorGoesToTheLogThatTheMessageNames() {
        Workspace workspace = windowOnASample();
        String mark = UUID.randomUUID().toString();
        workspace.messages().attempt(() -> {
            throw new IllegalStateException(mark);
        });
        Path log = UserFolder.path().resolve("errors.log");

        assertThat(notice(workspace)).contains(log.toString()).doesNotContain("Exception");
        assertThat(log).content().contains(mark, "FaultsTest.java");
    }
}
