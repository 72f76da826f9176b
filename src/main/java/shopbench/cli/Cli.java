package shopbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine;
import shopbench.io.project.Project;
import shopbench.model.Refusal;
import shopbench.search.StopSignal;

/** Runs a command and turns its outcome into an exit code: 0 for success, 2 for a refusal, 1 for anything else. */
public final class Cli {
    private static final int REFUSED = 2;
    private static final int FAILED = 1;

    /** Opens the window, on a project if one was named, and returns when it closes. The file is where that is saved, or without a project a lesson. */
    public interface WindowOpener {
        void open(Optional<Project> project, Optional<Path> file);
    }

    /** Sets up whatever should stop a search, such as Ctrl-C. */
    public interface Interrupts {
        void forwardTo(StopSignal stop);
    }

    private final WindowOpener window;
    private final Interrupts interrupts;

    public Cli(WindowOpener window, Interrupts interrupts) {
        this.window = window;
        this.interrupts = interrupts;
    }

    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine commands = new CommandLine(new WindowCommand(window))
                .addSubcommand(new InfoCommand())
                .addSubcommand(new SolveCommand(interrupts))
                .addSubcommand(new EvaluateCommand())
                .addSubcommand(new BoundCommand())
                .addSubcommand(new SolversCommand())
                .addSubcommand(new LandscapeCommand(interrupts))
                .addSubcommand(new TemplateCommand())
                .addSubcommand(new CompareCommand(interrupts))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((problem, all) -> {
                    err.println("shopbench: " + explain(problem, all));
                    CommandLine.UnmatchedArgumentException.printSuggestions(problem, err);
                    err.println(
                            "See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return REFUSED;
                })
                .setExecutionExceptionHandler((problem, command, parsed) -> report(problem, err));
        try {
            return commands.execute(arguments);
        } catch (OutOfMemoryError full) {
            err.println("shopbench: Java ran out of memory. Give it more, such as JAVA_OPTS=-Xmx8g.");
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** A mistyped command is taken for the window's input, and the parser would then blame the word after it. */
    private static String explain(CommandLine.ParameterException problem, String[] arguments) {
        CommandLine command = problem.getCommandLine();
        if (command.getParent() == null
                && problem instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()) {
            return "'" + arguments[0] + "' is not a command. Use one of: "
                    + String.join(", ", command.getSubcommands().keySet()) + ".";
        }
        return String.valueOf(problem.getMessage());
    }

    private static int report(Exception problem, PrintWriter err) {
        if (problem instanceof Refusal refusal) {
            err.println("shopbench: " + refusal.getMessage());
            return REFUSED;
        }
        err.println("shopbench: something went wrong that should not have. Please report this:");
        problem.printStackTrace(err);
        return FAILED;
    }
}
