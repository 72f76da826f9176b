package shopbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shopbench.io.BestKnown;
import shopbench.io.files.Json;
import shopbench.lab.Comparison;
import shopbench.lab.Contender;
import shopbench.lab.Pairing;
import shopbench.lab.ResultsFolder;
import shopbench.lab.Shard;
import shopbench.lab.Standings;
import shopbench.lab.Trial;
import shopbench.lab.TrialRunner;
import shopbench.model.Problem;
import shopbench.search.Budget;
import shopbench.search.Request;
import shopbench.search.StopSignal;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code shopbench compare}. */
@Command(
        name = "compare",
        description = "Run solvers on instances and seeds, and write a report. Run it again to resume.",
        footer = "  shopbench compare ta001 ta011 --solver beam --solver tsa --seeds 5 --time 1s --out results")
final class CompareCommand implements Runnable {
    private final Cli.Interrupts interrupts;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = InputOptions.INPUT_HELP)
    private List<String> inputs = new ArrayList<>();

    @Option(names = "--solver", paramLabel = "ID[:KEY=VALUE,...]", required = true, description = "Repeatable.")
    private List<String> solvers = new ArrayList<>();

    @Option(names = "--seeds", paramLabel = "N", description = "Run with seeds 1 to N. Default: 1.")
    private int seeds = 1;

    @Mixin
    private BudgetOptions limits;

    @Option(names = "--until-best-known", description = "End each run when it reaches the best-known value.")
    private boolean untilBestKnown;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Runs at once, each on one thread. Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--shard", paramLabel = "K/N", description = "Run only part K, from 1, of N.")
    private @Nullable String shard;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Gets runs.csv and report.html.")
    private Path folder = Path.of("");

    @Mixin
    private JsonOption json;

    @Mixin
    private InputOptions reading;

    CompareCommand(Cli.Interrupts interrupts) {
        this.interrupts = interrupts;
    }

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        Request.checkThreads(threads);
        List<Problem> problems = inputs.stream()
                .flatMap(input -> reading.problemsIn(reading.read(input, err)).stream())
                .toList();
        Comparison comparison =
                Comparison.of(problems, solvers.stream().map(Contender::parse).toList(), seeds, this::budget);
        comparison.notes().forEach(note -> err.println("Note: " + note));
        List<Trial> own = (shard == null ? Shard.WHOLE : Shard.parse(shard)).of(comparison.trials());
        ResultsFolder results = new ResultsFolder(folder);
        List<Trial> waiting = own.stream().filter(trial -> !results.has(trial)).toList();

        StopSignal stop = new StopSignal();
        interrupts.forwardTo(stop);
        ProgressBar bar = new ProgressBar(err, own.size() - waiting.size(), own.size(), Help.Ansi.AUTO.enabled());
        bar.draw();
        TrialRunner.run(waiting, threads, results, stop, trial -> bar.advance());
        bar.finish();

        Standings standings = results.report(comparison);
        spec.commandLine().getOut().println(json.isAsked() ? asJson(standings) : asText(standings.rows()));
        standings.conclusions().forEach(err::println);
        err.println("Wrote " + folder.resolve("runs.csv") + " and " + folder.resolve("report.html"));
        if (standings.missing() > 0) {
            err.println("Note: " + standings.missing()
                    + " runs are still to do. The same command, or the other shards, will add them.");
        }
    }

    private Budget budget(Problem problem) {
        Budget budget = limits.budget(problem);
        return BestKnown.of(problem)
                .filter(known -> untilBestKnown)
                .map(known -> budget.withTarget(known.value()))
                .orElse(budget);
    }

    private static String asText(List<Standings.Row> rows) {
        int width = rows.stream().mapToInt(row -> row.solver().length()).reduce("Solver".length(), Math::max);
        String format = "%-20s  %-" + width + "s  %5s  %8s  %8s  %8s";
        StringJoiner lines = new StringJoiner(System.lineSeparator());
        lines.add(String.format(Locale.ROOT, format, "Group", "Solver", "Runs", "Best gap", "Mean gap", "Seconds"));
        for (Standings.Row row : rows) {
            lines.add(String.format(
                    Locale.ROOT,
                    format,
                    row.group(),
                    row.solver(),
                    row.gap().count(),
                    twoPlaces(row.gap().best()) + "%",
                    twoPlaces(row.gap().mean()) + "%",
                    twoPlaces(row.meanSeconds())));
        }
        return lines.toString();
    }

    private static String twoPlaces(double number) {
        return String.format(Locale.ROOT, "%.2f", number);
    }

    private static String asJson(Standings standings) {
        ObjectNode report = Json.object().put("missing", standings.missing());
        ArrayNode groups = report.putArray("groups");
        for (Standings.Row row : standings.rows()) {
            groups.addObject()
                    .put("group", row.group())
                    .put("solver", row.solver())
                    .put("runs", row.gap().count())
                    .put("bestGap", row.gap().best())
                    .put("meanGap", row.gap().mean())
                    .put("meanSeconds", row.meanSeconds());
        }
        ArrayNode pairs = report.putArray("pairs");
        for (Pairing pairing : standings.pairings()) {
            pairs.addObject()
                    .put("solver", pairing.first())
                    .put("against", pairing.second())
                    .put("pairedBy", pairing.isByInstance() ? "instance" : "run")
                    .put("wins", pairing.wins())
                    .put("ties", pairing.ties())
                    .put("losses", pairing.losses())
                    .put("meanLead", pairing.meanLead())
                    .put("pValue", pairing.pValue())
                    .put("conclusion", pairing.conclusion());
        }
        return Json.text(report);
    }
}
