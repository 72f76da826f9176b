package shopbench.workbench.common;

import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.Window;

/** Asks the user for files. The system's dialogs cannot be driven in tests, which answer these themselves. */
public interface FileDialogs {
    Optional<Path> askToOpen();

    /** Asks for a file with that ending, such as "png". */
    Optional<Path> askToSave(String suggestedName, String ending);

    static FileDialogs ownedBy(Window owner) {
        return new SystemFileDialogs(owner);
    }
}
