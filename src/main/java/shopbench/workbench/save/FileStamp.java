package shopbench.workbench.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;

/** Tells one version of a file from another. A save makes a new file, so the key changes even where the clock is too coarse. */
public record FileStamp(FileTime modified, long size, String key) {
    /** Nothing, if the file is not there. */
    public static Optional<FileStamp> of(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(new FileStamp(facts.lastModifiedTime(), facts.size(), String.valueOf(facts.fileKey())));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
