package shopbench.workbench.save;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One window's hold on a project file. It tells whether another window has the file open, and whether anything has
 * written it since. The lock is a byte of a file in the user's folder, so nothing is left beside the project.
 */
final class ProjectClaim {
    private final Path locks;
    private @Nullable FileChannel channel;
    private Optional<List<Object>> stamp = Optional.empty();

    ProjectClaim(Path home) {
        locks = home.resolve("open-projects.lock");
    }

    /** Takes the file as it is now. Returns false if another window has it too. */
    boolean take(Path file) {
        release();
        stamp = stampOf(file);
        try {
            Files.createDirectories(locks.resolveSibling(""));
            channel = FileChannel.open(locks, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            return channel.tryLock(Integer.toUnsignedLong(file.toRealPath().hashCode()), 1, false) != null;
        } catch (OverlappingFileLockException inThisProgram) {
            return false;
        } catch (IOException noLocks) {
            // The stamp still guards the file.
            return true;
        }
    }

    boolean isChangedByAnother(Path file) {
        Optional<List<Object>> now = stampOf(file);
        return now.isPresent() && !now.equals(stamp);
    }

    void release() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException lost) {
            // The system lets the lock go when the program ends.
        }
    }

    /** A save makes a new file, so the key changes even where the clock is too coarse. */
    private static Optional<List<Object>> stampOf(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(List.of(facts.lastModifiedTime(), facts.size(), String.valueOf(facts.fileKey())));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
