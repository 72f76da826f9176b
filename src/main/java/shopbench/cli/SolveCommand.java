package shopbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shopbench.io.Report;
import shopbench.io.ShopFile;
import shopbench.io.export.TraceFile;
import shopbench.io.project.Project;
import shopbench.model.LowerBound;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Schedule;
import shopbench.search.Request;
import shopbench.search.Result;
import shopbench.search.Solver;
import shopbench.solvers.Catalogue;
import shopbench.solvers.Kernels;

/** {@code shopbench solve}. */
@Command(
        name = "solve",
        description = "Search for a good schedule. Ctrl-C stops early and keeps the best.",
        footer = {
            "  shopbench solve orders.xlsx --out plan.pdf --out plan.shop",
            "  shopbench solve ta051 --time 5s --out plan.png --out plan.csv",
            "  shopbench solve ta021 --solver beam --set guide=g3 --objective flowtime --json"
        })
final class SolveCommand implements Runnable {
    private final Cli.Interrupts interrupts;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "INPUT", description = InputOptions.INPUT_HELP)
    private String input = "";

    @Option(names = "--solver", paramLabel = "ID", description = "See 'shopbench solvers'. Default: auto.")
    private String solverId = "auto";

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "One of the solver's parameters. Repeatable.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Mixin
    private BudgetOptions limits;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private @Nullable Integer threads;

    @Option(names = "--trace", paramLabel = "FILE", description = "Write the solver's events as JSON Lines.")
    private @Nullable Path traceFile;

    @Mixin
    private InputOptions reading;

    @Mixin
    private OutputOptions output;

    SolveCommand(Cli.Interrupts interrupts) {
        this.interrupts = interrupts;
    }

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        Kernels.prepareFor(solverId);
        ShopFile file = reading.read(input, err);
        Problem problem = reading.problemIn(file);
        Solver solver = Catalogue.find(solverId, problem);
        Optional<Schedule> own = file.stored()
                .filter(ShopFile.Stored::scheduled)
                .map(stored -> stored.project().schedule());
        own.ifPresent(schedule -> err.println("Note: the search starts from the schedule in " + file.name() + "."));
        Request usual = own.map(Request.of(problem)::startingFrom).orElse(Request.of(problem));
        Request request = usual.withParameters(solver.spec().settle(problem, parameters))
                .withBudget(limits.budget(problem))
                .withSeed(seed)
                .withThreads(Objects.requireNonNullElse(threads, usual.threads()));
        output.check(input);
        interrupts.forwardTo(request.stop());
        Consumer<Report> deliver =
                report -> output.deliver(report, file, spec.commandLine().getOut(), err);
        try (TraceFile trace = openTrace()) {
            Progress progress = new Progress(problem, err, trace);
            Result result;
            try {
                result = solver.solve(request.observedBy(progress));
            } catch (RuntimeException | OutOfMemoryError failure) {
                progress.bestSoFar()
                        .filter(best -> !(failure instanceof Refusal))
                        .ifPresent(best -> {
                            err.println("Note: the solver failed. This is its best schedule until then.");
                            deliver.accept(new Report(
                                    Project.of(Schedule.of(best), problem.objective()),
                                    LowerBound.of(problem),
                                    Optional.empty()));
                        });
                throw failure;
            }
            deliver.accept(Report.of(solver, request, result));
        }
    }

    private @Nullable TraceFile openTrace() {
        if (traceFile == null) {
            return null;
        }
        OutputOptions.refuseIfInput(traceFile, List.of(), input);
        return new TraceFile(traceFile);
    }
}
