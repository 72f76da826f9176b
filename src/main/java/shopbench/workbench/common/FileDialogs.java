package shopbench.workbench.common;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.Window;
import shopbench.model.Refusal;

/** Asks the user about files. The system's dialogs cannot be driven in tests, which answer these themselves. */
public interface FileDialogs {
    enum Unsaved {
        SAVE,
        DISCARD,
        CANCEL
    }

    /** Several files are the tables of one shop. */
    List<Path> askToOpen();

    Optional<Path> askForFolder();

    /** Asks for a file with that ending, such as "png". */
    Optional<Path> askToSave(String suggestedName, String ending);

    Unsaved askAboutUnsaved(String name);

    /** The dialog has asked about replacing the name as typed, and so not about that name with an ending added. */
    default Optional<Path> askToSaveWithEnding(String suggestedName, String ending) {
        return askToSave(suggestedName.replaceAll("[\\\\/:*?\"<>|]", "-"), ending)
                .map(chosen -> {
                    if (chosen.toString().toLowerCase(Locale.ROOT).endsWith("." + ending)) {
                        return chosen;
                    }
                    Path file = Path.of(chosen + "." + ending);
                    if (Files.exists(file)) {
                        throw new Refusal(file + " is already there. To replace it, give that full name.");
                    }
                    return file;
                });
    }

    static FileDialogs ownedBy(Window owner) {
        return new SystemFileDialogs(owner);
    }
}
