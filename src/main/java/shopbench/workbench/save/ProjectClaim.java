package shopbench.workbench.save;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One window's hold on a project file. It tells whether another window has the file open, and whether anything has
 * written it since. The lock is a byte of a file in the user's folder, so nothing is left beside the project.
 */
final class ProjectClaim {
    private final Path locks;
    private @Nullable FileChannel channel;
    private Optional<FileStamp> stamp = Optional.empty();
    private Optional<Path> contested = Optional.empty();

    ProjectClaim(Path home) {
        locks = home.resolve("open-projects.lock");
    }

    /** Takes the file as it is now. Returns false if another window has it too. */
    boolean take(Path file) {
        stamp = FileStamp.of(file);
        return lock(file);
    }

    /** Takes over once the other window has gone. */
    void renew() {
        contested.ifPresent(this::lock);
    }

    private boolean lock(Path file) {
        release();
        try {
            Files.createDirectories(locks.resolveSibling(""));
            channel = FileChannel.open(locks, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock(Integer.toUnsignedLong(file.toRealPath().hashCode()), 1, false) == null) {
                contested = Optional.of(file);
            }
        } catch (OverlappingFileLockException inThisProgram) {
            contested = Optional.of(file);
        } catch (IOException noLocks) {
            // The stamp still guards the file.
        }
        return contested.isEmpty();
    }

    boolean isChangedByAnother(Path file) {
        Optional<FileStamp> now = FileStamp.of(file);
        return now.isPresent() && !now.equals(stamp);
    }

    void release() {
        contested = Optional.empty();
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException lost) {
            // The system lets the lock go when the program ends.
        }
    }
}
