package shopbench.io.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import shopbench.model.Refusal;

/** Writes a file whole or not at all: first under another name, then to the disk, and then moved into place. */
public final class AtomicFile {
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /**
     * Refuses a place that cannot be written, so that no long search ends in vain. It tries, because what a network share
     * says of its permissions need not be what it allows.
     */
    public static void checkWritable(Path file) {
        if (file.toAbsolutePath().getParent() == null || Files.isDirectory(file)) {
            throw new Refusal("Cannot write " + file + ": it is a folder. Give a file name.");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw readOnly(file);
        }
        try {
            Path target = targetOf(file);
            checkFolder(file, draftFor(target));
            if (Files.exists(target)) {
                HeldFile.open(target);
            }
        } catch (AccessDeniedException denied) {
            throw readOnly(file);
        } catch (IOException failure) {
            throw FileFaults.cannotWrite(file, failure);
        }
    }

    private static Refusal readOnly(Path file) {
        return new Refusal("Cannot write " + file + ": it is read-only, or no ordinary file. Choose another name.");
    }

    private static void checkFolder(Path file, Path draft) throws IOException {
        Path folder = draft.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw new Refusal("Cannot write " + file + ": there is no folder " + folder + ". Create it first.");
        }
        try {
            Files.createFile(draft);
        } catch (AccessDeniedException denied) {
            throw new Refusal(
                    "Cannot write " + file + ": you may not write in " + folder + ". Choose another folder.", denied);
        }
        discard(draft);
    }

    /** Through a link, the file that it points to is replaced. */
    private static Path targetOf(Path file) throws IOException {
        return Files.isSymbolicLink(file) && Files.exists(file) ? file.toRealPath() : file;
    }

    private static Path draftFor(Path target) {
        return target.resolveSibling(".shopbench-" + UUID.randomUUID() + ".part");
    }

    private static void discard(Path draft) {
        try {
            Files.deleteIfExists(draft);
        } catch (IOException held) {
            // A stray draft harms nothing, and must not hide how the write went.
        }
    }

    public static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw FileFaults.cannotWrite(folder, failure);
        }
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) {
        write(Map.of(file, content));
    }

    /** None is moved into place before all are written. */
    public static void write(Map<Path, Content> files) {
        files.keySet().forEach(AtomicFile::checkWritable);
        Map<Path, Path> drafts = new LinkedHashMap<>();
        try {
            for (Map.Entry<Path, Content> file : files.entrySet()) {
                Path target = targetOf(file.getKey());
                Path draft = draftFor(target);
                drafts.put(draft, target);
                writeDraft(draft, target, file.getValue());
            }
            Cancellation.check();
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                HeldFile.replace(draft.getValue(), draft.getKey());
            }
        } catch (IOException failure) {
            throw FileFaults.cannotWrite(
                    files.keySet().stream().map(Path::toString).collect(Collectors.joining(", ")), failure);
        } finally {
            drafts.keySet().forEach(AtomicFile::discard);
        }
    }

    private static void writeDraft(Path draft, Path target, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
            content.writeTo(out);
        } catch (UncheckedIOException wrapped) {
            throw wrapped.getCause();
        }
        // Without this, a power cut can leave the new name on an empty file.
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        if (Files.exists(target)) {
            FileAccess.copy(target, draft);
        }
    }
}
