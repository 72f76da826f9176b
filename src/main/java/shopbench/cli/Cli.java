package shopbench.cli;

import java.io.PrintWriter;
import picocli.CommandLine;
import shopbench.io.Opening;
import shopbench.io.files.ErrorLog;
import shopbench.model.Refusal;
import shopbench.search.StopSignal;

/** Runs a command and turns its outcome into an exit code: 0 for success, 2 for a refusal, 1 for anything else. */
public final class Cli {
    private static final int REFUSED = 2;
    private static final int FAILED = 1;

    /** Opens the window, and returns when it closes. */
    public interface WindowOpener {
        void open(Opening opening);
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
                .addSubcommand(new UpdateCommand())
                .addSubcommand(new PromiseCommand())
                .addSubcommand(new BoundCommand())
                .addSubcommand(new SolversCommand())
                .addSubcommand(new LandscapeCommand(interrupts))
                .addSubcommand(new TemplateCommand())
                .addSubcommand(new CompareCommand(interrupts))
                .addSubcommand(new CompletionCommand())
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
            int code = commands.execute(arguments);
            return code == 0 && out.checkError()
                    ? report(
                            new Refusal("The output could not be written: the disk is full, or the pipe was closed."),
                            err)
                    : code;
        } catch (Error thrown) {
            return report(thrown, err);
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

    /** Tells what went wrong, and returns the exit code for it. */
    public static int report(Throwable thrown, PrintWriter err) {
        err.println("shopbench: " + ErrorLog.explain(thrown));
        return thrown instanceof Refusal ? REFUSED : FAILED;
    }
}
