package shopbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import shopbench.io.Exports;
import shopbench.io.Inputs;
import shopbench.io.Report;
import shopbench.io.ReportJson;
import shopbench.io.ShopFile;
import shopbench.io.ShopReader;
import shopbench.io.files.Json;
import shopbench.model.Refusal;

/** The options that say where a schedule goes. */
final class OutputOptions {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write a .csv, .xlsx, .png, .svg, .pdf, .html, .json or .shop file. Repeatable.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private JsonOption json;

    /** Refuses bad files before any work is done. */
    void check(String input) {
        for (Path file : files) {
            Exports.check(file);
            refuseIfInput(file, Exports.filesBeside(file), input);
        }
    }

    static void refuseIfInput(Path file, List<Path> beside, String input) {
        if (ShopReader.pathOf(input)
                .filter(read -> Inputs.wouldChange(read, file, beside))
                .isPresent()) {
            throw new Refusal("Writing " + file
                    + " would overwrite the input or add to its tables. Choose another name or folder.");
        }
    }

    /** Within the input's project, if it has one. Prints first, and tries every file, so that one failure does not lose the schedule. */
    void deliver(Report found, ShopFile input, PrintWriter out, PrintWriter err) {
        Report report =
                input.stored().map(stored -> found.within(stored.project())).orElse(found);
        out.println(json.isAsked() ? Json.text(ReportJson.of(report)) : ReportText.of(report));
        out.flush();
        write(report, files, err);
    }

    static void write(Report report, List<Path> files, PrintWriter err) {
        List<String> failures = new ArrayList<>();
        for (Path file : files) {
            try {
                Exports.write(report, file).forEach(written -> err.println("Wrote " + written));
                Exports.noteOn(report, file).ifPresent(note -> err.println("Note: " + note));
            } catch (Refusal refusal) {
                failures.add(refusal.getMessage());
            }
        }
        if (!failures.isEmpty()) {
            throw new Refusal(String.join(System.lineSeparator(), failures));
        }
    }
}
