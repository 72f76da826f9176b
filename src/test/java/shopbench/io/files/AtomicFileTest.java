package shopbench.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import shopbench.model.Refusal;

class AtomicFileTest {
    private static final Set<String> WINDOWS = Set.of("basic", "dos", "acl", "owner");
    private static final Set<String> UNIX = Set.of("basic", "posix", "owner");

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTheOldFile() throws IOException {
        file = Files.writeString(folder.resolve("plan.xlsx"), "old");
    }

    @AfterEach
    void noDraftIsLeft() {
        assertThat(folder.toFile().list()).containsExactly("plan.xlsx");
    }

    private void assertWritten(Set<String> views, StandInDisk.Quirk quirk) {
        AtomicFile.write(new StandInDisk(views, quirk).view(file), "new");
        assertThat(file).hasContent("new");
    }

    private void assertRefused(String reason, Set<String> views, StandInDisk.Quirk quirk) {
        assertThatThrownBy(() -> AtomicFile.write(new StandInDisk(views, quirk).view(file), "new"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("plan.xlsx", reason);
        assertThat(file).hasContent("old");
    }

    private boolean opensTheFile(String method, List<Object> arguments) {
        return method.equals("newByteChannel") && arguments.get(0).equals(file);
    }

    @Test
    void aFailedWriteLeavesTheOldFileWhole() {
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("the disk is full");
        assertThat(file).hasContent("old");
    }

    @Test
    void aShareThatDeniesWhatItAllowsIsWritten() {
        assertWritten(WINDOWS, (method, arguments) -> {
            if (method.equals("checkAccess")
                    && List.of((AccessMode[]) arguments.get(1)).contains(AccessMode.WRITE)) {
                throw new AccessDeniedException("share");
            }
        });
    }

    @Test
    void aFolderThatTakesNoFileIsRefused() {
        assertRefused("you may not write in", WINDOWS, (method, arguments) -> {
            if (method.equals("newByteChannel")) {
                throw new AccessDeniedException("draft");
            }
        });
    }

    @Test
    void aReadOnlyFileIsRefused() {
        assertRefused("read-only", WINDOWS, (method, arguments) -> {
            if (opensTheFile(method, arguments)) {
                throw new AccessDeniedException("plan.xlsx");
            }
        });
    }

    @Test
    void aFileOpenInExcelIsToldInAnyLanguageOfWindows() {
        assertRefused("another program has it open", WINDOWS, (method, arguments) -> {
            if (opensTheFile(method, arguments)) {
                throw new FileSystemException("plan.xlsx", null, "Die Datei wird von einem anderen Prozess verwendet");
            }
        });
    }

    @Test
    void aFileThatMayBeWrittenButNotReplacedIsHeldToo() {
        assertRefused("another program has it open", WINDOWS, (method, arguments) -> {
            if (method.equals("move")) {
                throw new AccessDeniedException("plan.xlsx");
            }
        });
    }

    @Test
    void aHeldFileOnAShareIsToldOnLinuxToo() {
        assertRefused("another program has it open", UNIX, (method, arguments) -> {
            if (opensTheFile(method, arguments)) {
                throw new FileSystemException("plan.xlsx", null, "Device or resource busy");
            }
        });
    }

    @Test
    void elsewhereADeniedMoveIsAMatterOfPermission() {
        assertRefused("permission", UNIX, (method, arguments) -> {
            if (method.equals("move")) {
                throw new AccessDeniedException("plan.xlsx");
            }
        });
    }

    @Test
    void aScannersBriefHoldIsWaitedOut() {
        AtomicInteger moves = new AtomicInteger();
        assertWritten(WINDOWS, (method, arguments) -> {
            if (method.equals("move") && moves.incrementAndGet() <= 3) {
                throw new AccessDeniedException("plan.xlsx");
            }
        });
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aDiskWithoutChmodIsOverwritten() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrwx---"));
        AtomicInteger refused = new AtomicInteger();
        assertWritten(UNIX, (method, arguments) -> {
            if (method.equals("setAttribute")) {
                refused.incrementAndGet();
                throw new FileSystemException("draft", null, "Operation not supported");
            }
        });
        assertThat(refused).hasPositiveValue();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void overwritingKeepsThePermissions() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        AtomicFile.write(file, "new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }

    @Test
    void overwritingKeepsTheOwnerAndGroup() throws IOException {
        assumeTrue(System.getProperty("user.name").equals("root"), "only root may give a file away");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 5678);
        AtomicFile.write(file, "new");
        assertThat(Files.readAttributes(file, "unix:uid,gid"))
                .containsEntry("uid", 1234)
                .containsEntry("gid", 5678);
    }
}
