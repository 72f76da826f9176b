package shopbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shopbench.io.Exports;
import shopbench.io.Report;
import shopbench.io.export.Format;
import shopbench.io.files.Json;
import shopbench.io.findings.Finding;
import shopbench.io.project.Project;
import shopbench.io.sheets.ReadingNotes;
import shopbench.io.tables.PutAway;
import shopbench.planner.Update;
import tools.jackson.databind.node.ObjectNode;

/** {@code shopbench update}. */
@Command(
        name = "update",
        description =
                "Take a newer order list, or reports of progress, into a project. Orders that the list lacks stay.",
        footer = {
            "  shopbench update plan.shop orders.xlsx --out plan.shop",
            "  shopbench update plan.shop progress.csv --now '2027-03-02 07:00' --out plan.shop"
        })
final class UpdateCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "A .shop file, or any other input.")
    private String input = "";

    @Parameters(index = "1", paramLabel = "LIST", description = "A workbook, a CSV file or a folder of those.")
    private Path list = Path.of("");

    @Option(
            names = "--remove-missing",
            description = "Remove the orders that the list lacks. Those that have started are put away.")
    private boolean removeMissing;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Write a .shop file, which may be the project itself, or any export. Repeatable.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private JsonOption json;

    @Mixin
    private ListOptions reading;

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        for (Path file : files) {
            Exports.check(file);
            OutputOptions.refuseIfInput(file, Exports.filesBeside(file), list.toString());
            if (Format.of(file) != Format.SHOP) {
                OutputOptions.refuseIfInput(file, Exports.filesBeside(file), input);
            }
        }
        Project project = reading.project(input);
        Update update = Update.of(
                project, reading.read(list, project, err), reading.options().tables(), job -> removeMissing);
        Finding.messagesOf(update.findings()).forEach(note -> err.println("Note: " + note));
        if (!update.missing().isEmpty() && !removeMissing) {
            err.println("Note: the list lacks " + ReadingNotes.some(update.missing())
                    + (update.missing().size() == 1 ? ", which stays" : ", which stay")
                    + ". --remove-missing removes such orders.");
        }
        spec.commandLine().getOut().println(json.isAsked() ? Json.text(jsonOf(update)) : textOf(update));
        spec.commandLine().getOut().flush();
        OutputOptions.write(Report.of(update.project()), files, err);
    }

    private static ObjectNode jsonOf(Update update) {
        ObjectNode json = Json.object();
        update.added().forEach(json.putArray("added")::add);
        update.missing().forEach(json.putArray("missing")::add);
        update.changed().keySet().forEach(json.putArray("changed")::add);
        return json;
    }

    private String textOf(Update update) {
        Facts facts = new Facts().add("Orders", update.summary());
        update.added().forEach(job -> facts.add("New", job));
        Set<String> away = PutAway.namesIn(update.project().tables());
        update.missing()
                .forEach(job -> facts.add(
                        "Missing",
                        job + (!removeMissing ? ", kept" : away.contains(job) ? ", put away" : ", removed")));
        update.changed()
                .forEach((job, changes) -> facts.add(
                        "Changed", job + ": " + String.join("; ", changes).replace("→", "->")));
        update.otherTables().forEach(change -> facts.add("Also", change.replace("→", "->")));
        return facts.toString();
    }
}
