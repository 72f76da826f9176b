package shopbench.cli;

import picocli.CommandLine.Option;

/** The flag of every command whose result a program may read. */
final class JsonOption {
    @Option(names = "--json", description = "Print one JSON value and nothing else.")
    private boolean asked;

    boolean isAsked() {
        return asked;
    }
}
