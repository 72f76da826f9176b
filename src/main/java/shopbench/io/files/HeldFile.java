package shopbench.io.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/**
 * Waits a little for a file that another program holds. On Windows a virus scanner does so for a moment, and Excel for as
 * long as it shows the file. Windows says so in the user's language, so the kind of failure is all there is to go by.
 */
final class HeldFile {
    static final class InUse extends IOException {
        private static final long serialVersionUID = 1;

        InUse(IOException failure) {
            super(failure);
        }
    }

    private interface Attempt {
        void run() throws IOException;
    }

    private static final int ATTEMPTS = 10;
    private static final Duration PAUSE = Duration.ofMillis(100);

    private HeldFile() {}

    /** Opens the file for writing, and leaves it as it is. Only a file that is read-only is denied. */
    static void open(Path file) throws IOException {
        retry(
                file,
                HeldFile::isSharingViolation,
                () -> Files.newByteChannel(file, StandardOpenOption.WRITE).close());
    }

    /** Here Windows reports a held file as denied. That it is not read-only is for the caller to have found out. */
    static void replace(Path file, Path draft) throws IOException {
        retry(
                file,
                failure -> isSharingViolation(failure) || failure instanceof AccessDeniedException,
                () -> Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE));
    }

    /** Java has no class of its own for it. */
    private static boolean isSharingViolation(FileSystemException failure) {
        return failure.getClass() == FileSystemException.class;
    }

    private static void retry(Path file, Predicate<FileSystemException> meansHeld, Attempt attempt) throws IOException {
        for (int left = ATTEMPTS - 1; ; left--) {
            try {
                attempt.run();
                return;
            } catch (FileSystemException failure) {
                if (!(isOnWindows(file) ? meansHeld.test(failure) : isBusy(failure))) {
                    throw failure;
                }
                if (left == 0) {
                    throw Files.exists(file) ? new InUse(failure) : failure;
                }
            }
            LockSupport.parkNanos(PAUSE.toNanos());
            Cancellation.check();
        }
    }

    private static boolean isOnWindows(Path file) {
        return !file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** What Linux and macOS say of a held file on a Windows share. */
    private static boolean isBusy(FileSystemException failure) {
        return String.valueOf(failure.getReason()).endsWith("busy");
    }
}
