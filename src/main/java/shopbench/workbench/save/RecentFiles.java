package shopbench.workbench.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import shopbench.io.AtomicFile;
import shopbench.model.Refusal;

/** The files last opened or saved, the newest first, kept as lines of a text file. They are a convenience, so faults are passed over. */
public final class RecentFiles {
    private static final int MOST = 8;

    private final Path list;
    private final ObservableList<Path> files = FXCollections.observableArrayList();

    RecentFiles(Path list) {
        this.list = list;
        files.setAll(read());
    }

    public ObservableList<Path> files() {
        return files;
    }

    /** Reads the list again first, since another window may have added to it. */
    public void add(Path file) {
        files.setAll(Stream.concat(Stream.of(file.toAbsolutePath().normalize()), read().stream())
                .distinct()
                .limit(MOST)
                .toList());
        try {
            Files.createDirectories(list.resolveSibling(""));
            AtomicFile.write(list, files.stream().map(Path::toString).collect(Collectors.joining("\n")));
        } catch (IOException | Refusal unwritable) {
            System.getLogger("shopbench")
                    .log(System.Logger.Level.DEBUG, "The recent files were not stored", unwritable);
        }
    }

    private List<Path> read() {
        try {
            return Files.readAllLines(list).stream()
                    .filter(line -> !line.isBlank())
                    .map(Path::of)
                    .filter(Files::exists)
                    .limit(MOST)
                    .toList();
        } catch (IOException | InvalidPathException missingOrDamaged) {
            return List.of();
        }
    }
}
