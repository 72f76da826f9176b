package shopbench.workbench.common;

import java.nio.file.Path;
import java.util.function.Consumer;

/** Asks for a file, writes it in the background, and says how that went. */
public record Saver(FileDialogs dialogs, Messages messages, Background background) {
    public void save(String suggestedName, String ending, Consumer<Path> writer) {
        messages.attempt(() -> dialogs.askToSaveWithEnding(suggestedName, ending)
                .ifPresent(file -> background.run(
                        () -> {
                            writer.accept(file);
                            return file;
                        },
                        written -> {
                            messages.status().set("");
                            messages.tell("Wrote " + written);
                        },
                        thrown -> {
                            messages.status().set("");
                            messages.fail(thrown);
                        })));
    }
}
