package shopbench.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import shopbench.model.Refusal;

/** Writes a file whole or not at all: first under another name, and then moved into place. */
public final class AtomicFile {
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Refuses a place that plainly cannot be written, so that no long search ends in vain. */
    static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new Refusal("Cannot write " + file + ": it is a folder. Give a file name.");
        }
        if (!Files.isDirectory(folder)) {
            throw new Refusal("Cannot write " + file + ": there is no folder " + folder + ". Create it first.");
        }
        if (!Files.isWritable(folder)) {
            throw new Refusal("Cannot write " + file + ": you may not write in " + folder + ". Choose another folder.");
        }
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) {
        checkWritable(file);
        Path draft = file.resolveSibling(".shopbench-" + UUID.randomUUID() + ".part");
        try {
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                    content.writeTo(out);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new Refusal(
                    "Cannot write " + file + ": " + FileFaults.explain(failure) + ". Choose another place.", failure);
        }
    }
}
