package shopbench.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import shopbench.workbench.common.Dialogs;
import shopbench.workbench.common.Work;

/** Answers the file dialogs with whatever file was set last. */
public final class ScriptedDialogs implements Dialogs {
    private volatile Optional<Path> answer = Optional.empty();

    public final List<String> asked = new CopyOnWriteArrayList<>();
    public volatile Unsaved whenUnsaved = Unsaved.DISCARD;

    public volatile OptionalInt choice = OptionalInt.empty();

    @Override
    public OptionalInt choose(String title, String question, List<String> answers) {
        asked.add(question + " " + answers);
        return choice;
    }

    @Override
    public <T> T waitFor(String doing, Work<T> work) {
        return work.run(share -> {});
    }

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
