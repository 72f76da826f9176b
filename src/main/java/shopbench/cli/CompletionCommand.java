package shopbench.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import shopbench.io.Layout;
import shopbench.io.tables.Notation;
import shopbench.model.Keyword;
import shopbench.model.Objective;
import shopbench.model.ShopKind;
import shopbench.solvers.Catalogue;

/** {@code shopbench completion}. */
@Command(
        name = "completion",
        description = "Print a script that completes commands and options in Bash and Zsh.",
        footer = "  source <(shopbench completion)")
final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    /** The choices are added only here, since loading every solver would slow each start. */
    @Override
    public void run() {
        Map<String, List<String>> choices = Map.of(
                "--solver",
                        Catalogue.all().stream()
                                .map(solver -> solver.spec().id())
                                .distinct()
                                .toList(),
                "--shop", idsOf(ShopKind.values()),
                "--objective", idsOf(Objective.values()),
                "--layout", idsOf(Layout.values()),
                "--dates", idsOf(Notation.DateOrder.values()),
                "--decimal", idsOf(Notation.Decimal.values()));
        CommandLine root = spec.root().commandLine();
        for (CommandLine command : root.getSubcommands().values()) {
            CommandSpec options = command.getCommandSpec();
            choices.forEach((name, words) -> Optional.ofNullable(options.findOption(name))
                    .ifPresent(option -> options.remove(option)
                            .addOption(option.toBuilder()
                                    .completionCandidates(words)
                                    .build())));
        }
        spec.commandLine().getOut().print(AutoComplete.bash(root.getCommandName(), root));
    }

    private static List<String> idsOf(Keyword[] keywords) {
        return Stream.of(keywords).map(Keyword::id).toList();
    }
}
