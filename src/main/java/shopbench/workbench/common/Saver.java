package shopbench.workbench.common;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shopbench.io.Inputs;

/** Asks for a file, writes it while the user waits, and says how that went. It replaces nothing unasked. */
public final class Saver {
    private final Dialogs dialogs;
    private final Messages messages;
    private List<Path> inputs = List.of();

    Saver(Dialogs dialogs, Messages messages) {
        this.dialogs = dialogs;
        this.messages = messages;
    }

    /** Says which files or folder the open shop was read from. */
    public void protect(List<Path> read) {
        inputs = List.copyOf(read);
    }

    public void protectToo(List<Path> read) {
        protect(Stream.concat(inputs.stream(), read.stream()).toList());
    }

    public void save(String suggestedName, String ending, Consumer<Path> writer) {
        save(suggestedName, ending, file -> List.of(), file -> progress -> {
            writer.accept(file);
            return "Wrote " + file;
        });
    }

    /**
     * For work that tells its progress, or writes more than the one file.
     *
     * @param beside the further files that it may write
     * @param writer returns what to tell the user; a second line is a warning
     */
    public void save(
            String suggestedName,
            String ending,
            Function<Path, List<Path>> beside,
            Function<Path, Work<String>> writer) {
        messages.attempt(() -> dialogs.askToSaveWithEnding(suggestedName, ending)
                .filter(file -> mayWrite(file, beside.apply(file)))
                .map(file -> dialogs.waitFor("Writing " + file.getFileName(), writer.apply(file)))
                .ifPresent(outcome -> {
                    if (outcome.contains("\n")) {
                        messages.warn(outcome);
                    } else {
                        messages.tell(outcome);
                    }
                }));
    }

    private boolean mayWrite(Path file, List<Path> beside) {
        if (inputs.stream().anyMatch(input -> Inputs.wouldChange(input, file, beside))) {
            return agrees("Writing " + file.getFileName() + " would change the files that this shop was read from.");
        }
        String others = beside.stream()
                .filter(Files::exists)
                .map(other -> String.valueOf(other.getFileName()))
                .collect(Collectors.joining(", "));
        return others.isEmpty()
                || agrees("The shop's other tables go beside " + file.getFileName() + ", and may replace " + others
                        + ".");
    }

    private boolean agrees(String consequence) {
        return dialogs.choose("Replace files", consequence, List.of("Write it anyway"))
                .isPresent();
    }
}
