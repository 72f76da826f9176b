package shopbench.io.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import shopbench.model.Refusal;

/** Says in plain words why the system refused a file, and what to do about it. */
public final class FileFaults {
    private FileFaults() {}

    public static Refusal cannotRead(Path path, IOException failure) {
        return new Refusal("Cannot read " + path + ": " + explain(failure) + ".", failure);
    }

    /** The refusal for a file, or for several, as the message names them. */
    public static Refusal cannotWrite(Object what, IOException failure) {
        String reason = explain(failure);
        return new Refusal(
                "Cannot write " + what + ": "
                        + (reason.matches(".*(no space left|not enough space|quota).*")
                                ? "the disk is full. Free some space, or choose another disk."
                                : failure instanceof HeldFile.InUse
                                        ? "another program has it open. Close it there, or choose another name."
                                        : reason + ". Choose another place."),
                failure);
    }

    private static String explain(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "you do not have permission";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the system gave no reason" : reason.toLowerCase(Locale.ROOT);
    }
}
