package shopbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import shopbench.io.Exports;
import shopbench.io.cells.Csv;
import shopbench.io.cells.Sheet;
import shopbench.io.export.Format;
import shopbench.io.files.AtomicFile;
import shopbench.io.files.Json;
import shopbench.lab.Correlation;
import shopbench.lab.Landscape;
import shopbench.lab.LandscapeSampler;
import shopbench.learn.lessons.ValleyPlots;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.search.Request;
import shopbench.search.StopSignal;
import shopbench.solvers.Catalogue;
import tools.jackson.databind.node.ObjectNode;

/** {@code shopbench landscape}. */
@Command(
        name = "landscape",
        description = "Sample local optima, and test whether they form a big valley. Ctrl-C stops early.",
        footer = "  shopbench landscape ta011 --runs 500 --out valley.png")
final class LandscapeCommand implements Runnable {
    private static final String SEARCH = "msxf-ga";

    private final Cli.Interrupts interrupts;

    @Spec
    private CommandSpec spec;

    @Mixin
    private QueryOptions query;

    @Mixin
    private InputOptions reading;

    @Option(names = "--runs", paramLabel = "N", description = "Searches from random starts. Default: 2500.")
    private int runs = 2500;

    @Option(names = "--steps", paramLabel = "N", description = "Metropolis tests in each search. Default: 5000.")
    private int steps = 5000;

    @Option(names = "--temperature", paramLabel = "C", description = "Default: 5.")
    private double temperature = 5;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores. It does not change the result.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The plots as .png or .svg, the optima as .csv, or .json. Repeatable.")
    private List<Path> files = new ArrayList<>();

    LandscapeCommand(Cli.Interrupts interrupts) {
        this.interrupts = interrupts;
    }

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        Problem problem = reading.problemIn(reading.read(query.input, err));
        LandscapeSampler sampler = new LandscapeSampler(runs, steps, temperature, seed);
        Request.checkThreads(threads);
        checkSuits(problem);
        files.forEach(this::check);
        StopSignal stop = new StopSignal();
        interrupts.forwardTo(stop);
        ProgressBar bar = new ProgressBar(err, 0, runs, Help.Ansi.AUTO.enabled());
        Landscape landscape = sampler.sample(problem.shop(), threads, stop, () -> {
            synchronized (bar) {
                bar.advance();
            }
        });
        bar.finish();
        spec.commandLine().getOut().println(query.json.isAsked() ? asJson(landscape) : asText(landscape));
        for (Path file : files) {
            switch (Format.of(file)) {
                case CSV -> AtomicFile.write(file, out -> Csv.write(asSheet(landscape), out));
                case JSON -> AtomicFile.write(file, asJson(landscape) + "\n");
                default -> Exports.write(new ValleyPlots(landscape), file);
            }
            err.println("Wrote " + file);
        }
    }

    private static void checkSuits(Problem problem) {
        if (Catalogue.forProblem(problem).stream()
                .noneMatch(solver -> solver.spec().id().equals(SEARCH))) {
            throw new Refusal("A landscape is sampled with the moves of " + SEARCH + ", and "
                    + Catalogue.objection(SEARCH, problem)
                    + " Use a plain flow shop or job shop, such as ta011 or ta01.");
        }
    }

    private void check(Path file) {
        if (!file.toString().matches("(?is).*\\.(png|svg|csv|json)")) {
            throw new Refusal(
                    "A landscape cannot be written as " + file + ". End its name in .png, .svg, .csv or .json.");
        }
        Exports.check(file);
        OutputOptions.refuseIfInput(file, List.of(), query.input);
    }

    private static String asText(Landscape landscape) {
        Facts facts = new Facts()
                .add("Shop", Facts.describe(landscape.shop()))
                .add("Local optima", landscape.optima().size() + " distinct, from " + landscape.runs() + " runs")
                .add("Best makespan", landscape.shop().scale().format(landscape.best()));
        for (Landscape.View view : Landscape.View.values()) {
            Correlation correlation = landscape.correlation(view);
            facts.add(
                    "Correlation",
                    String.format(
                            Locale.ROOT,
                            "%s (p = %.3f): %s with %s",
                            correlation,
                            correlation.pValue(),
                            view.up.toLowerCase(Locale.ROOT),
                            view.across.toLowerCase(Locale.ROOT)));
        }
        return facts.toString();
    }

    private static String asJson(Landscape landscape) {
        ObjectNode json = Json.object()
                .put("name", landscape.shop().name())
                .put("runs", landscape.runs())
                .put("distinctOptima", landscape.optima().size())
                .put("best", landscape.shop().scale().toUnits(landscape.best()));
        List<String> keys = List.of(
                "meanDistanceCorrelation", "bestDistanceCorrelation", "positionCorrelation", "stepsCorrelation");
        List<Correlation> found =
                Stream.of(Landscape.View.values()).map(landscape::correlation).toList();
        IntStream.range(0, keys.size())
                .forEach(index -> json.put(
                        keys.get(index),
                        Optional.of(found.get(index).coefficient())
                                .filter(Double::isFinite)
                                .orElse(null)));
        return Json.text(
                json.put("pValue", Math.max(found.get(0).pValue(), found.get(1).pValue())));
    }

    private static Sheet asSheet(Landscape landscape) {
        return Sheet.ofText(
                "Optima",
                List.of("makespan", "meanDistance", "bestDistance", "positionDistance", "stepsToBest", "order"),
                landscape.optima().stream()
                        .map(optimum -> List.of(
                                landscape
                                        .shop()
                                        .scale()
                                        .toUnits(optimum.makespan())
                                        .toPlainString(),
                                String.format(Locale.ROOT, "%.3f", optimum.meanDistance()),
                                String.valueOf(optimum.bestDistance()),
                                String.valueOf(optimum.positionDistance()),
                                optimum.stepsToBest().isEmpty()
                                        ? ""
                                        : String.valueOf(optimum.stepsToBest().getAsInt()),
                                optimum.order().stream().map(String::valueOf).collect(Collectors.joining(" "))))
                        .toList());
    }
}
