package shopbench.workbench.common;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs, each opening in the folder where the last one ended. */
final class SystemFileDialogs implements FileDialogs {
    private final Window owner;
    private Path folder = Path.of("").toAbsolutePath();

    SystemFileDialogs(Window owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> askToOpen() {
        return remember(chooser("Open a shop").showOpenDialog(owner));
    }

    @Override
    public Optional<Path> askToSave(String suggestedName, String ending) {
        FileChooser chooser = chooser("Export");
        chooser.setInitialFileName(suggestedName + "." + ending);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(ending.toUpperCase(Locale.ROOT), "*." + ending));
        return remember(chooser.showSaveDialog(owner));
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        if (Files.isDirectory(folder)) {
            chooser.setInitialDirectory(folder.toFile());
        }
        return chooser;
    }

    private Optional<Path> remember(@Nullable File chosen) {
        Optional<Path> file = Optional.ofNullable(chosen).map(File::toPath);
        folder = file.map(Path::getParent).orElse(folder);
        return file;
    }
}
