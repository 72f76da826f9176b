package shopbench.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import shopbench.io.Layout;
import shopbench.io.ReadOptions;
import shopbench.io.ShopFile;
import shopbench.io.ShopReader;
import shopbench.model.Keyword;
import shopbench.model.Objective;
import shopbench.model.Problem;
import shopbench.model.Refusal;
import shopbench.model.Shop;
import shopbench.model.ShopKind;

/** The options that say how to read an input. */
final class InputOptions {
    static final String INPUT_HELP = "A file, or a built-in name: ta001 to ta120, ta01 to ta80, example-flow,"
            + " example-no-wait, example-job.";

    @Option(names = "--instance", paramLabel = "NAME|NUMBER", description = "One of a file's many instances.")
    private @Nullable String instance;

    @Option(names = "--shop", paramLabel = "KIND", description = "permutation, no-wait or job. Default: by the routes.")
    private @Nullable String shop;

    @Option(names = "--objective", paramLabel = "NAME", description = "makespan (default) or flowtime.")
    private String objective = Objective.MAKESPAN.id();

    @Option(
            names = "--layout",
            paramLabel = "NAME",
            description = "pairs, two-block, machine-rows or job-rows. Default: by the content.")
    private @Nullable String layout;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250. Default: by the content.")
    private @Nullable String encoding;

    ShopFile read(String input, PrintWriter err) {
        ReadOptions options = new ReadOptions(
                Optional.ofNullable(layout).map(word -> Keyword.parse(Layout.class, "--layout", word)),
                Optional.ofNullable(encoding).map(InputOptions::charset));
        ShopFile file = ShopReader.open(input, options);
        file.notes().forEach(note -> err.println("Note: " + note));
        return file;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal(
                    "--encoding cannot be '" + name + "'. Give a name such as utf-8 or windows-1250.", unknown);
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
        return problemOf(instance == null ? file.first() : file.pick(instance));
    }

    /** The instance asked for, or else all. */
    List<Problem> problemsIn(ShopFile file) {
        return instance == null ? file.shops().stream().map(this::problemOf).toList() : List.of(problemOrFirstIn(file));
    }

    private Problem problemOf(Shop picked) {
        return new Problem(
                shop == null ? picked : picked.as(Keyword.parse(ShopKind.class, "--shop", shop)),
                Keyword.parse(Objective.class, "--objective", objective));
    }
}
