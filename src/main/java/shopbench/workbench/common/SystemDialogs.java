package shopbench.workbench.common;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The real dialogs. Each of the system's file dialogs opens in the folder where the last one ended. */
public final class SystemDialogs implements Dialogs {
    private final Window owner;
    private final ObjectProperty<Path> folder =
            new SimpleObjectProperty<>(Path.of("").toAbsolutePath());

    public SystemDialogs(Window owner) {
        this.owner = owner;
    }

    public ObjectProperty<Path> folder() {
        return folder;
    }

    @Override
    public OptionalInt choose(String title, String question, List<String> answers) {
        Dialog<ButtonType> dialog = Views.dialog(owner, title);
        Label text = new Label(question);
        text.setMnemonicParsing(false);
        text.setWrapText(true);
        text.setMinHeight(Region.USE_PREF_SIZE);
        VBox content = new VBox(text);
        content.getStyleClass().add("question");
        List<Integer> chosen = new ArrayList<>();
        for (String answer : answers) {
            Button button = new Button(answer);
            button.setMaxWidth(Double.MAX_VALUE);
            button.setOnAction(event -> {
                chosen.add(answers.indexOf(answer));
                dialog.close();
            });
            content.getChildren().add(button);
        }
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().add(Views.CANCEL);
        dialog.showAndWait();
        return chosen.stream().mapToInt(Integer::intValue).findFirst();
    }

    @Override
    public <T> T waitFor(String doing, Work<T> work) {
        return Waiting.until(owner, doing, work);
    }

    @Override
    public List<Path> askToOpen() {
        return Objects.requireNonNullElse(chooser("Open").showOpenMultipleDialog(owner), List.<File>of()).stream()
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
        if (Files.isDirectory(folder.get())) {
            chooser.setInitialDirectory(folder.get().toFile());
        }
        return chooser;
    }

    private Optional<Path> remember(@Nullable File chosen) {
        Optional<Path> file = Optional.ofNullable(chosen).map(File::toPath);
        file.map(Path::getParent).ifPresent(folder::set);
        return file;
    }
}
