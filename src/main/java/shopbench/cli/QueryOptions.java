package shopbench.cli;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The input and the --json flag of the commands that answer a question about one shop. */
final class QueryOptions {
    @Parameters(paramLabel = "INPUT", description = InputOptions.INPUT_HELP)
    String input = "";

    @Mixin
    JsonOption json;
}
