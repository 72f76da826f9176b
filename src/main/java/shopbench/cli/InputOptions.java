package shopbench.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import shopbench.io.Import;
import shopbench.io.Layout;
import shopbench.io.Library;
import shopbench.io.ReadOptions;
import shopbench.io.ShopFile;
import shopbench.io.ShopReader;
import shopbench.io.findings.FileRefusal;
import shopbench.io.findings.Finding;
import shopbench.io.tables.ShopSetting;
import shopbench.model.Keyword;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

/** The options that say how to read an input. */
final class InputOptions {
    static final String INPUT_HELP = "A file, a folder of CSV tables, or a built-in name: " + Library.NAMES + ".";

    @Option(names = "--instance", paramLabel = "NAME|NUMBER", description = "One of a file's many instances.")
    private @Nullable String instance;

    @Option(names = "--shop", paramLabel = "KIND", description = "permutation, no-wait or job. Default: by the routes.")
    private @Nullable String shop;

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description =
                    "makespan, flowtime, tardiness, late-jobs or max-lateness. Default: tardiness if there are due dates.")
    private @Nullable String objective;

    @Option(
            names = "--layout",
            paramLabel = "NAME",
            description =
                    "pairs, two-block, machine-rows, job-rows, fjs, operation-rows, routes or two-sheets. Default: by the content.")
    private @Nullable String layout;

    @Mixin
    private ListOptions list;

    ReadOptions options() {
        ReadOptions written = list.options();
        return new ReadOptions(
                Optional.ofNullable(layout).map(word -> Keyword.parse(Layout.class, "--layout", word)),
                written.encoding(),
                written.tables()
                        .with(
                                ShopSetting.SHOP,
                                shop == null
                                        ? ""
                                        : Keyword.parse(ShopKind.class, "--shop", shop)
                                                .id()));
    }

    ShopFile read(String input, PrintWriter err) {
        return importOf(input, err).file();
    }

    Import importOf(String input, PrintWriter err) {
        Import read = ShopReader.importOf(input, options());
        read.file().notes().forEach(note -> err.println("Note: " + note));
        return read;
    }

    /** Nothing, if the preview should put a question or a warning first. That cannot be told an objective, so with one the command's own rules hold. */
    Optional<ShopFile> readUnlessItAsks(String input, PrintWriter err) {
        boolean mayAsk = objective == null && ShopReader.pathOf(input).isPresent();
        try {
            Import read = importOf(input, err);
            return Optional.of(read.file())
                    .filter(file -> !mayAsk
                            || read.findings().stream().noneMatch(finding -> finding.kind() != Finding.Kind.NOTE));
        } catch (FileRefusal refusal) {
            if (mayAsk && FileRefusal.findingsOf(refusal).stream().anyMatch(Finding::asks)) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    /** The instance asked for. Where the file holds several, one must have been. */
    Problem problemIn(ShopFile file) {
        if (instance == null && file.shops().size() > 1) {
            throw new Refusal(file.name() + " holds " + file.shops().size() + " instances. Say which with --instance,"
                    + " by " + file.choices() + ".");
        }
        return problemOrFirstIn(file);
    }

    Problem problemOrFirstIn(ShopFile file) {
        return problemOf(file, instance == null ? file.first() : file.pick(instance));
    }

    /** The instance asked for, or else all. */
    List<Problem> problemsIn(ShopFile file) {
        return instance == null
                ? file.shops().stream().map(each -> problemOf(file, each)).toList()
                : List.of(problemOrFirstIn(file));
    }

    private Problem problemOf(ShopFile file, Shop picked) {
        return new Problem(
                shop == null ? picked : picked.as(Keyword.parse(ShopKind.class, "--shop", shop)),
                objective != null
                        ? Keyword.parse(Objective.class, "--objective", objective)
                        : file.stored()
                                .map(stored -> stored.project().objective())
                                .orElseGet(() -> Objective.usualFor(picked)));
    }
}
