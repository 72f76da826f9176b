package shopbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import shopbench.io.Exports;
import shopbench.io.Json;
import shopbench.io.Report;
import shopbench.io.ReportJson;
import shopbench.model.Refusal;

/** The options that say where a schedule goes. */
final class OutputOptions {
    @Option(names = "--out", paramLabel = "FILE", description = "Write a .csv, .png, .svg or .json file. Repeatable.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON value and nothing else.")
    private boolean json;

    /** Refuses bad files before any work is done. */
    void check(String input) {
        for (Path file : files) {
            Exports.check(file);
            refuseIfInput(file, input);
        }
    }

    static void refuseIfInput(Path file, String input) {
        try {
            if (Files.exists(file) && Files.exists(Path.of(input)) && Files.isSameFile(file, Path.of(input))) {
                throw new Refusal("Writing " + file + " would overwrite the input. Choose another name.");
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Prints first, and tries every file, so that one failure does not lose the schedule. */
    void deliver(Report report, PrintWriter out, PrintWriter err) {
        out.println(json ? Json.text(ReportJson.of(report)) : ReportText.of(report));
        out.flush();
        List<String> failures = new ArrayList<>();
        for (Path file : files) {
            try {
                Exports.write(report, file);
                err.println("Wrote " + file);
            } catch (Refusal refusal) {
                failures.add(refusal.getMessage());
            }
        }
        if (!failures.isEmpty()) {
            throw new Refusal(String.join(System.lineSeparator(), failures));
        }
    }
}
