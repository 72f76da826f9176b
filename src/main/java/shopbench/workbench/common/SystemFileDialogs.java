package shopbench.workbench.common;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.stage.DirectoryChooser;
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
    public List<Path> askToOpen() {
        return Objects.requireNonNullElse(chooser("Open a shop").showOpenMultipleDialog(owner), List.<File>of())
                .stream()
                .flatMap(file -> remember(file).stream())
                .toList();
    }

    @Override
    public Optional<Path> askForFolder() {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("Open a folder of CSV tables");
        chooser.setInitialDirectory(chooser("").getInitialDirectory());
        return remember(chooser.showDialog(owner));
    }

    @Override
    public Unsaved askAboutUnsaved(String name) {
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("Don't save", ButtonBar.ButtonData.NO);
        Dialog<ButtonType> dialog = Views.dialog(owner, "Unsaved changes");
        dialog.setContentText("Save the changes to " + name + "?");
        dialog.getDialogPane().getButtonTypes().addAll(save, discard, Views.CANCEL);
        ButtonType answer = dialog.showAndWait().orElse(Views.CANCEL);
        return answer.equals(save) ? Unsaved.SAVE : answer.equals(discard) ? Unsaved.DISCARD : Unsaved.CANCEL;
    }

    @Override
    public Optional<Path> askToSave(String suggestedName, String ending) {
        FileChooser chooser = chooser("Save");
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
