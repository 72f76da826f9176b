package shopbench.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import shopbench.workbench.common.FileDialogs;

/** Answers the file dialogs with whatever file was set last. */
public final class ScriptedDialogs implements FileDialogs {
    private volatile Optional<Path> answer = Optional.empty();

    public final List<String> asked = new CopyOnWriteArrayList<>();
    public volatile Unsaved whenUnsaved = Unsaved.DISCARD;

    public void answer(Path file) {
        answer = Optional.of(file);
    }

    @Override
    public List<Path> askToOpen() {
        return answer.stream().toList();
    }

    @Override
    public Unsaved askAboutUnsaved(String name) {
        asked.add(name);
        return whenUnsaved;
    }

    @Override
    public Optional<Path> askForFolder() {
        return answer;
    }

    @Override
    public Optional<Path> askToSave(String suggestedName, String ending) {
        return answer;
    }
}
