package shopbench.workbench.common;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import shopbench.model.Refusal;

/** Everything that holds the user up: questions, and waiting. Tests answer these themselves. */
public interface Dialogs {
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

    /** Returns the index of the answer, or nothing if the user cancels. */
    OptionalInt choose(String title, String question, List<String> answers);

    /** Does the work on another thread, and shows progress if it takes more than a moment. If the user cancels, it is refused. */
    <T> T waitFor(String doing, Work<T> work);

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
}
