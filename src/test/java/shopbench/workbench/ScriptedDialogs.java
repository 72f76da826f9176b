package shopbench.workbench;

import java.nio.file.Path;
import java.util.Optional;
import shopbench.workbench.common.FileDialogs;

/** Answers the file dialogs with whatever file was set last. */
public final class ScriptedDialogs implements FileDialogs {
    private volatile Optional<Path> answer = Optional.empty();

    public void answer(Path file) {
        answer = Optional.of(file);
    }

    @Override
    public Optional<Path> askToOpen() {
        return answer;
    }

    @Override
    public Optional<Path> askToSave(String suggestedName, String ending) {
        return answer;
    }
}
